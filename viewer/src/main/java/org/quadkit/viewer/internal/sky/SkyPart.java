package org.quadkit.viewer.internal.sky;

import java.util.List;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Stage;

/** A piece of a sky, around an eye at the origin. */
public record SkyPart(Mesh mesh, Material material) {
    static SkyPart of(Mesh mesh, List<Stage> stages) {
        return new SkyPart(
                mesh,
                Material.builder("sky")
                        .stages(stages)
                        .sides(Material.Sides.BOTH)
                        .sort(Material.SORT_SKY)
                        .build());
    }

    /** One that is drawn over the parts before it. */
    static SkyPart over(Mesh mesh, Stage stage) {
        return of(mesh, List.of(stage.withTests(stage.alphaTest(), false, false)));
    }
}
