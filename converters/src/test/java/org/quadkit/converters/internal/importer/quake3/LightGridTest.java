package org.quadkit.converters.internal.importer.quake3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.formats.Box;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class LightGridTest {
    /** Rounded inward, it has room for samples at x = 0, 64 and 128. */
    private static final Box WORLD = new Box(new Vec3(-10, -10, -10), new Vec3(140, 10, 10));

    private static final byte[] CELLS = QuakeMapBuilder.bytes(
            10, 10, 10, 20, 20, 20, 64, 64, 30, 30, 30, 200, 100, 0, 64, 64, 0, 0, 0, 9, 9, 9, 0, 0);

    private final LightGrid grid = new LightGrid(ByteBuffer.wrap(CELLS), WORLD, new float[3]);

    @Test
    void samplesAreDoubledAndMixedAndTheAmbientIsScaledAndRaised() {
        ModelLight light = grid.at(new Vector3f(16, 0, 0));

        // Ambient: 0.6 * 30 + 16. The second sample's directed light overflows, to (255, 127, 0).
        assertThat(light.shares()).containsExactly(new ModelLight.Share(LightStyles.NO_STYLE, 0x222222, 0x5e3e1e));
        assertThat(light.direction().y()).isCloseTo(1, within(1e-4f));
    }

    @Test
    void aSampleInAWallDoesNotCount() {
        assertThat(grid.at(new Vector3f(96, 0, 0)).shares())
                .containsExactly(new ModelLight.Share(LightStyles.NO_STYLE, 0x343434, 0xff7f00));
    }

    @Test
    void aGridOfTheWrongLengthGivesAnEvenLight() {
        var misfit = new LightGrid(ByteBuffer.wrap(CELLS), WORLD, new float[] {32, 64, 128});

        assertThat(misfit.isMisfit()).isTrue();
        assertThat(misfit.at(new Vector3f()).shares())
                .containsExactly(new ModelLight.Share(LightStyles.NO_STYLE, 0x5b5b5b, 0x4b4b4b));
    }
}
