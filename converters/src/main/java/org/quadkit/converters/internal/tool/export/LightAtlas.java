package org.quadkit.converters.internal.tool.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;

/** Lightmaps packed into pages, with every style as it is when the clock is at 0. */
final class LightAtlas {
    /** Copies of a lightmap's edge, so that filtering never reaches its neighbour. */
    static final int PADDING = 2;

    private static final int LARGEST_SIDE = 4096;

    private final Map<Lightmap, Tile> tiles = new HashMap<>();

    /** A lightmap whose first sample is at {@code left} and {@code top} of a page. */
    record Tile(Lightmap lightmap, Texture page, int left, int top) {
        Vector2f coordinates(ExportVertex corner) {
            Vector2f place = within(grid(corner));
            return place.add(left + 0.5f, top + 0.5f).div(page.width(), page.height());
        }

        /** Where the corner lies among the lightmap's samples. */
        Vector2f grid(ExportVertex corner) {
            Lightmap.Mapping to = lightmap.mapping();
            return new Vector2f(
                    corner.lightS() * to.scaleS() + to.offsetS(), corner.lightT() * to.scaleT() + to.offsetT());
        }

        Vector3f lightAt(Vector2f grid) {
            Vector2f place = within(grid).add(left, top);
            int x = (int) place.x;
            int y = (int) place.y;
            int at = y * page.width() + x;
            return across(at, place.x - x).lerp(across(at + page.width(), place.x - x), place.y - y);
        }

        private Vector3f across(int at, float share) {
            return Colors.of(page.argb()[at]).lerp(Colors.of(page.argb()[at + 1]), share);
        }

        private Vector2f within(Vector2f grid) {
            return new Vector2f(within(grid.x, lightmap.width()), within(grid.y, lightmap.height()));
        }

        private static float within(float place, int samples) {
            return place > -1 ? Math.min(place, samples) : -1;
        }
    }

    private record Slot(Lightmap lightmap, int x, int y) {}

    LightAtlas(Stream<Lightmap> lightmaps, LightStyles styles) {
        List<Lightmap> tallestFirst = lightmaps
                .distinct()
                .sorted(Comparator.comparingInt(Lightmap::height).reversed())
                .toList();
        int width = pageWidth(tallestFirst);
        List<Slot> slots = new ArrayList<>();
        int pages = 0;
        int x = 0;
        int y = 0;
        int bottom = 0;
        for (Lightmap lightmap : tallestFirst) {
            if (x + padded(lightmap.width()) > width) {
                x = 0;
                y = bottom;
            }
            if (y > 0 && y + padded(lightmap.height()) > LARGEST_SIDE) {
                fill(pages++, slots, width, bottom, styles);
                slots.clear();
                x = 0;
                y = 0;
                bottom = 0;
            }
            slots.add(new Slot(lightmap, x, y));
            x += padded(lightmap.width());
            bottom = Math.max(bottom, y + padded(lightmap.height()));
        }
        fill(pages, slots, width, bottom, styles);
    }

    /** Null if the surface has no lightmap here. */
    @Nullable
    Tile tile(Surface surface) {
        return tiles.get(surface.lightmap());
    }

    private static int pageWidth(List<Lightmap> lightmaps) {
        long area = lightmaps.stream()
                .mapToLong(each -> (long) padded(each.width()) * padded(each.height()))
                .sum();
        int widest =
                lightmaps.stream().mapToInt(each -> padded(each.width())).max().orElse(1);
        int width = 1;
        while (width < widest || (width < LARGEST_SIDE && (long) width * width < area)) {
            width *= 2;
        }
        return width;
    }

    private static int padded(int side) {
        return side + 2 * PADDING;
    }

    private void fill(int number, List<Slot> slots, int width, int height, LightStyles styles) {
        int[] argb = new int[width * height];
        Arrays.fill(argb, 0xff000000);
        var page = new Texture("lightmap " + number, width, height, argb, null, false, false);
        for (Slot slot : slots) {
            Lightmap lightmap = slot.lightmap;
            for (int y = 0; y < padded(lightmap.height()); y++) {
                int row = Math.max(0, Math.min(lightmap.height() - 1, y - PADDING));
                for (int x = 0; x < padded(lightmap.width()); x++) {
                    int column = Math.max(0, Math.min(lightmap.width() - 1, x - PADDING));
                    argb[(slot.y + y) * width + slot.x + x] = sample(lightmap, row * lightmap.width() + column, styles);
                }
            }
            tiles.put(lightmap, new Tile(lightmap, page, slot.x + PADDING, slot.y + PADDING));
        }
    }

    private static int sample(Lightmap lightmap, int index, LightStyles styles) {
        Vector3f sum = new Vector3f();
        for (int layer = 0; layer < lightmap.styles().length; layer++) {
            float value = styles.value(lightmap.styles()[layer], 0) / (255f * LightStyles.NORMAL);
            int at = (layer * lightmap.width() * lightmap.height() + index) * lightmap.channels();
            for (int channel = 0; channel < 3; channel++) {
                int level = Byte.toUnsignedInt(lightmap.samples()[at + channel % lightmap.channels()]);
                sum.setComponent(channel, sum.get(channel) + level * value);
            }
        }
        if (lightmap.overflow() == Lightmap.Overflow.KEEP_HUE) {
            sum.div(Math.max(1, Colors.brightest(sum)));
        }
        return Colors.argb(sum, 1);
    }
}
