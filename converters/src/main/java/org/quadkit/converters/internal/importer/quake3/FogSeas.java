package org.quadkit.converters.internal.importer.quake3;

import com.google.common.collect.Table;
import com.google.common.collect.TreeBasedTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

/**
 * Finds the skies that stand in a sea of fog. The engine fogs whole cells of the clouds around each fogged sky surface,
 * so such a sea reaches the horizon, over the sky surfaces above it too.
 */
final class FogSeas {
    /** The share of a sky's width and depth that a fog must span. */
    private static final float MIN_SPAN = 0.9f;

    private FogSeas() {}

    /** By the map's shader number, the map's fog that all of that sky is to have. */
    static Map<Integer, Integer> of(Quake3Bsp bsp, List<Quake3Bsp.Surface> skySurfaces) {
        Map<Integer, Bounds> whole = new HashMap<>();
        Table<Integer, Integer, Bounds> fogged = TreeBasedTable.create();
        for (Quake3Bsp.Surface surface : skySurfaces) {
            Bounds box = Bounds.EMPTY;
            for (Quake3Bsp.Vertex vertex : surface.vertices().of(bsp.vertices())) {
                box = box.including(
                        vertex.position().x(),
                        vertex.position().y(),
                        vertex.position().z());
            }
            whole.merge(surface.shader(), box, Bounds::union);
            if (surface.fog() >= 0) {
                fogged.row(surface.shader()).merge(surface.fog(), box, Bounds::union);
            }
        }
        Map<Integer, Integer> seas = new HashMap<>();
        whole.forEach((shader, sky) -> fogged.row(shader).forEach((fog, part) -> {
            if (part.size().x >= MIN_SPAN * sky.size().x && part.size().y >= MIN_SPAN * sky.size().y) {
                seas.putIfAbsent(shader, fog);
            }
        }));
        return seas;
    }
}
