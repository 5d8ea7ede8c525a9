package org.quadkit.converters.internal.tool.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Texture;

class SkyCubeTest {
    @Test
    void theNearBoxCoversTheFarOneButForItsHoles() {
        var sky = new Sky(box(1, 0xff0000ff), box(2, 0, 0, 0xff00ff00, 0xff00ff00), 512, false, false);
        var cube = new SkyCube(Material.builder("sky").sky(sky).build(), sky, 1);

        assertThat(cube.mesh(100, new ExportOptions(1, ExportOptions.Light.NONE, true)))
                .hasSize(6)
                .allSatisfy(side -> assertThat(side.exportMaterial().color().argb())
                        .containsExactly(0xff0000ff, 0xff0000ff, 0xff00ff00, 0xff00ff00));
    }

    private static List<Texture> box(int side, int... argb) {
        return Collections.nCopies(6, new Texture("face", side, side, argb, null, false, false));
    }
}
