package org.quadkit.converters.internal.tool.overview;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** A black sheet below a map. It takes no light, so that false colour does not take the void for a pitch-dark floor. */
final class Backdrop {
    /** In sizes of the map: far enough for a wide picture or a wide lens. */
    private static final float REACH = 32;

    private static final float DROP = 64;
    private static final Material BLACK = Material.of(
            "void",
            Material.SORT_OPAQUE,
            List.of(Stage.of(new Paint.White(), Blend.REPLACE).withColor(RgbGen.grey(0), AlphaGen.OPAQUE)));

    private Backdrop() {}

    static World below(Bounds floors, World world) {
        float reach = REACH * Math.max(floors.maxX() - floors.minX(), floors.maxY() - floors.minY());
        float[] vertices = new float[4 * Mesh.STRIDE];
        for (int corner = 0; corner < 4; corner++) {
            int at = corner * Mesh.STRIDE;
            vertices[at + Mesh.POSITION] = corner < 2 ? -reach : reach;
            vertices[at + Mesh.POSITION + 1] = corner % 3 == 0 ? -reach : reach;
            vertices[at + Mesh.NORMAL + 2] = 1;
        }
        var sheet = new Mesh(vertices, new int[4], new int[] {0, 1, 2, 3}, new int[] {0, 4});
        var origin = new Vector3f(floors.minX(), floors.minY(), floors.minZ() - DROP);
        return world.toBuilder()
                .materials(plus(world.materials(), BLACK))
                .surfaces(plus(world.surfaces(), new Surface(world.materials().size(), sheet, null, Surface.NO_FOG)))
                // Last, so that the others keep their numbers.
                .instances(plus(
                        world.instances(), new BrushInstance(world.surfaces().size(), 1, origin, 0)))
                .build();
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return ImmutableList.<T>builder().addAll(list).add(last).build();
    }
}
