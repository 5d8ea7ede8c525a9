package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.model.ModelEnvironment;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;

/** What a Quake III map holds for the models in it: their light and their fog. */
final class GridEnvironment implements ModelEnvironment {
    private final Quake3Bsp bsp;
    private final LightGrid grid;
    /** Those that the world has a volume for, in its order. */
    private final List<Quake3Bsp.Fog> fogs;

    GridEnvironment(String file, Quake3Bsp bsp, List<Entity> entities, List<Quake3Bsp.Fog> fogs, Warnings warnings) {
        this.bsp = bsp;
        this.fogs = fogs;
        float[] cellSize = EntityKeys.worldspawn(entities).vector("gridsize");
        grid = new LightGrid(bsp.lightGrid(), bsp.models().get(0).bounds(), cellSize);
        if (grid.isMisfit()) {
            warnings.warn(file, "the light grid does not fit the map; models get an even light");
        }
    }

    @Override
    public ModelLight light(Vector3fc point) {
        return grid.at(point);
    }

    @Override
    public int fog(Vector3fc point) {
        return IntStream.range(0, fogs.size())
                .filter(fog -> holds(fogs.get(fog).brush(), point))
                .findFirst()
                .orElse(Surface.NO_FOG);
    }

    private boolean holds(int brush, Vector3fc point) {
        // Fog without a brush fills the map.
        return brush < 0
                || bsp.brushes().get(brush).sides().of(bsp.brushSides()).stream()
                        .map(side -> bsp.planes().get(side.plane()))
                        .allMatch(plane -> point.dot(
                                        plane.normal().x(),
                                        plane.normal().y(),
                                        plane.normal().z())
                                <= plane.distance());
    }
}
