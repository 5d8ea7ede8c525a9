package org.quadkit.converters.internal.importer.quake3;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.shader.Lighting;
import org.quadkit.converters.internal.importer.shader.Overbright;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

/**
 * A map's pages of light, from its own lump or else from pictures beside it. Surfaces name their pages by number, so
 * the pages of light directions that a deluxemap puts between them are never touched.
 */
final class Lightmaps {
    private static final int CHANNELS = 3;
    private static final int[] STEADY_STYLE = {0};
    private static final int INDEX_NONE = -1;
    private static final int INDEX_WHITE = -2;
    private static final int FIRST_NAMED = -16;
    /** Crops overlap. Past this many bytes, or this multiple of the pages' size, surfaces share whole pages. */
    private static final long MAX_CROPPED_BYTES = 96L << 20;

    private static final int MAX_COPIES = 8;

    private final Map<Integer, Lightmap> pages = new HashMap<>();
    /** The pages that shaders name are numbered down from {@link #FIRST_NAMED}. */
    private final Map<String, Integer> named = new HashMap<>();

    private final Map<Integer, Texture> textures = new HashMap<>();
    private long bytesLeft;

    /** Loads the pages of these numbers, and those that shaders name. {@code folder} is where external ones would lie. */
    Lightmaps(Quake3Bsp bsp, IntStream numbers, List<String> names, String folder, PictureLoader loader) {
        int[] wanted = numbers.filter(number -> number >= 0).distinct().sorted().toArray();
        ByteBuffer lump = bsp.lightmaps();
        int inLump = lump.limit() / Quake3Bsp.PAGE_BYTES;
        Map<String, Texture> pictures = inLump > 0
                ? Map.of()
                : loader.load(IntStream.of(wanted)
                        .mapToObj(number -> externalName(folder, number))
                        .toList());
        for (int number : wanted) {
            if (number < inLump) {
                pages.put(number, page(Quake3Bsp.PAGE_SIDE, Quake3Bsp.PAGE_SIDE, shifted(colors(lump, number))));
            }
            Optional.ofNullable(pictures.get(externalName(folder, number)))
                    .ifPresent(picture ->
                            pages.put(number, page(picture.width(), picture.height(), shifted(picture.argb()))));
        }
        // The engine loads these as it does any texture, so they get no overbright shift.
        new TreeMap<>(loader.load(names)).forEach((name, picture) -> {
            int number = FIRST_NAMED - named.size();
            named.put(name, number);
            pages.put(number, page(picture.width(), picture.height(), picture.argb()));
        });
        bytesLeft = Math.min(
                MAX_CROPPED_BYTES,
                MAX_COPIES
                        * pages.values().stream()
                                .mapToLong(page -> page.samples().length)
                                .sum());
    }

    Lighting lightingOf(Quake3Bsp.Surface surface) {
        if (surface.kind() == Quake3Bsp.Surface.Kind.MESH) {
            return Lighting.VERTEX;
        }
        return switch (surface.lightmap()) {
            case INDEX_NONE -> Lighting.NONE;
            case INDEX_WHITE -> Lighting.WHITE;
            default ->
                surface.lightmap() >= 0 && pages.containsKey(surface.lightmap()) ? Lighting.LIGHTMAP : Lighting.VERTEX;
        };
    }

    /** The number of the page in a picture that a shader names, if that could be loaded. */
    Optional<Integer> numberOf(String picture) {
        return Optional.ofNullable(named.get(picture));
    }

    /** A whole page, for a stage that reads it anywhere. */
    Optional<Texture> texture(int number) {
        return Optional.ofNullable(pages.get(number))
                .map(page -> textures.computeIfAbsent(number, unused -> {
                    byte[] rgb = page.samples();
                    int[] argb = IntStream.range(0, rgb.length / CHANNELS)
                            .map(i -> Ints.fromBytes(
                                    (byte) 0xff, rgb[i * CHANNELS], rgb[i * CHANNELS + 1], rgb[i * CHANNELS + 2]))
                            .toArray();
                    return new Texture("$lightmap" + number, page.width(), page.height(), argb, null, false, false);
                }));
    }

    /** The longer side of a page, in samples. */
    int side(int number) {
        Lightmap page = pages.get(number);
        return page == null ? Quake3Bsp.PAGE_SIDE : Math.max(page.width(), page.height());
    }

    /** The part of a page that bilinear filtering reads for a mesh. */
    Optional<Lightmap> crop(int number, Mesh mesh) {
        Lightmap page = pages.get(number);
        if (page == null || mesh.vertexCount() == 0) {
            return Optional.empty();
        }
        Span columns = Span.read(mesh, Mesh.LIGHT, page.width());
        Span rows = Span.read(mesh, Mesh.LIGHT + 1, page.height());
        int rowBytes = columns.count * CHANNELS;
        if ((long) rowBytes * rows.count > bytesLeft) {
            return Optional.of(page);
        }
        byte[] samples = new byte[rowBytes * rows.count];
        bytesLeft -= samples.length;
        for (int row = 0; row < rows.count; row++) {
            int from = ((rows.first + row) * page.width() + columns.first) * CHANNELS;
            System.arraycopy(page.samples(), from, samples, row * rowBytes, rowBytes);
        }
        Lightmap.Mapping whole = page.mapping();
        var mapping = new Lightmap.Mapping(
                whole.scaleS(), whole.offsetS() - columns.first, whole.scaleT(), whole.offsetT() - rows.first);
        return Optional.of(new Lightmap(columns.count, rows.count, STEADY_STYLE, CHANNELS, samples, mapping));
    }

    /** Samples along one axis of a page. */
    private record Span(int first, int count) {
        static Span read(Mesh mesh, int coordinate, int side) {
            double low = side - 1;
            double high = 0;
            for (int at = coordinate; at < mesh.vertices().length; at += Mesh.STRIDE) {
                double place = Math.max(0, Math.min(side - 1, mesh.vertices()[at] * (double) side - 0.5));
                low = Math.min(low, place);
                high = Math.max(high, place);
            }
            return new Span((int) low, (int) Math.ceil(high) - (int) low + 1);
        }
    }

    private static String externalName(String folder, int number) {
        return String.format(Locale.ROOT, "%s/lm_%04d.tga", folder, number);
    }

    private static int[] colors(ByteBuffer lump, int number) {
        return IntStream.range(0, Quake3Bsp.PAGE_BYTES / CHANNELS)
                .map(sample -> number * Quake3Bsp.PAGE_BYTES + sample * CHANNELS)
                .map(at -> (lump.get(at) & 0xff) << 16 | (lump.get(at + 1) & 0xff) << 8 | (lump.get(at + 2) & 0xff))
                .toArray();
    }

    private static int[] shifted(int[] colors) {
        return IntStream.of(colors).map(Overbright::shift).toArray();
    }

    private static Lightmap page(int width, int height, int[] colors) {
        byte[] samples = new byte[colors.length * CHANNELS];
        for (int i = 0; i < colors.length; i++) {
            int rgb = colors[i];
            samples[i * CHANNELS] = (byte) (rgb >> 16);
            samples[i * CHANNELS + 1] = (byte) (rgb >> 8);
            samples[i * CHANNELS + 2] = (byte) rgb;
        }
        // A sample lies in the middle of its square.
        var mapping = new Lightmap.Mapping(width, -0.5f, height, -0.5f);
        return new Lightmap(width, height, STEADY_STYLE, CHANNELS, samples, mapping);
    }
}
