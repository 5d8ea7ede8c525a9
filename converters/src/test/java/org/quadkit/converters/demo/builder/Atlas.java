package org.quadkit.converters.demo.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/** Packs each lit surface's part of its chart into lightmap pages. */
final class Atlas {
    static final int PAGE = 128;

    /** The samples {@code window} of a chart lie on a page from (x, y). */
    record Place(int page, int x, int y, Box window) {
        static final Place NONE = new Place(-1, 0, 0, new Box(Vec.ZERO, Vec.ZERO));

        int width() {
            return (int) window.size().x() + 1;
        }

        int height() {
            return (int) window.size().y() + 1;
        }

        Vec coordinates(Vec sample) {
            Vec onPage = sample.minus(window.min()).plus(new Vec(x + 0.5, y + 0.5, 0));
            return page < 0 ? Vec.ZERO : onPage.times(1.0 / PAGE);
        }
    }

    private final List<Surface> lit;
    private final IdentityHashMap<Surface, Place> places = new IdentityHashMap<>();
    /** For each page, the rows in use in each column. */
    private final List<int[]> skylines = new ArrayList<>();

    Atlas(List<Surface> surfaces) {
        lit = surfaces.stream()
                .filter(surface -> surface.shader().isLit())
                .sorted(Comparator.comparingDouble(
                        surface -> -window(surface).size().y()))
                .toList();
        lit.forEach(surface -> places.put(surface, allocate(window(surface))));
    }

    static Box wholeSamples(Box covered) {
        return Box.of(
                Math.floor(covered.min().x() + 1e-6),
                Math.ceil(covered.max().x() - 1e-6),
                Math.floor(covered.min().y() + 1e-6),
                Math.ceil(covered.max().y() - 1e-6),
                0,
                0);
    }

    private static Box window(Surface surface) {
        return wholeSamples(Box.around(surface.vertices().stream().map(Surface.Vertex::sample)));
    }

    private Place allocate(Box window) {
        if (window.size().largest() >= PAGE) {
            throw new IllegalArgumentException("a lightmap of " + window.size().text() + " does not fit a page");
        }
        int width = (int) window.size().x() + 1;
        for (int page = 0; ; page++) {
            if (page == skylines.size()) {
                skylines.add(new int[PAGE]);
            }
            Place place = lowest(page, width, window);
            if (place.y + place.height() <= PAGE) {
                Arrays.fill(skylines.get(page), place.x, place.x + width, place.y + place.height());
                return place;
            }
        }
    }

    private Place lowest(int page, int width, Box window) {
        int[] skyline = skylines.get(page);
        Place best = new Place(page, 0, PAGE, window);
        for (int x = 0; x + width <= PAGE; x++) {
            int y = 0;
            for (int i = x; i < x + width && y < best.y; i++) {
                y = Math.max(y, skyline[i]);
            }
            best = y < best.y ? new Place(page, x, y, window) : best;
        }
        return best;
    }

    Place placeOf(Surface surface) {
        return places.getOrDefault(surface, Place.NONE);
    }

    byte[] pages(Light light) {
        byte[] pages = new byte[skylines.size() * PAGE * PAGE * 3];
        for (Surface surface : lit) {
            Place place = placeOf(surface);
            for (int y = 0; y < place.height(); y++) {
                for (int x = 0; x < place.width(); x++) {
                    Vec level = light.on(surface.chart(), place.window.min().plus(new Vec(x, y, 0)));
                    int at = ((place.page * PAGE + place.y + y) * PAGE + place.x + x) * 3;
                    System.arraycopy(Light.bytes(level), 0, pages, at, 3);
                }
            }
        }
        return pages;
    }
}
