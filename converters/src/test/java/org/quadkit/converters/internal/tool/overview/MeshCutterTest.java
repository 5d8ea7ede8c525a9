package org.quadkit.converters.internal.tool.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Mesh;

class MeshCutterTest {
    /** An upright triangle, 8 wide and 8 high, whose t and alpha rise with it. */
    private static final Mesh GABLE = new Mesh(
            new float[] {0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 4, 0, 8, 0, 1, 0, 0, 1, 0, 0, 8, 0, 0, 0, 1, 0, 0, 0, 0, 0},
            new int[] {0x00102030, 0xc8102030, 0x00102030},
            new int[] {0, 1, 2},
            new int[] {0, 3});

    @Test
    void keepsWhatIsBelowWithItsCoordinatesAndColours() {
        Mesh cut = MeshCutter.below(GABLE, 4, polygon -> true);

        assertThat(cut.area()).isEqualTo(24);
        assertThat(Arrays.stream(cut.corners()).map(vertex -> cut.colors()[vertex]))
                .containsExactly(0x00102030, 0x64102030, 0x64102030, 0x00102030);
        assertThat(cut.vertices()[cut.corners()[1] * Mesh.STRIDE + Mesh.TEXTURE + 1])
                .isEqualTo(0.5f);
    }

    @Test
    void leavesNoSliverOfWhatOnlyTouchesTheCut() {
        assertThat(MeshCutter.below(GABLE, 0, polygon -> true).polygonCount()).isZero();
    }
}
