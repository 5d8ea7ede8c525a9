package org.quadkit.viewer.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Noise;
import org.quadkit.converters.internal.scene.Wave;

class DeformerTest {
    private static final View VIEW = View.looking(new Vector3d(), 0, 90, Projection.of(64, 64, 90));
    private static final Wave RAMP = new Wave(Wave.Shape.SAWTOOTH, 1, 8, 0, 0.5f);

    /** 4 wide along y and 20 tall, at x = 10, facing -x. */
    private final Mesh quad = new Mesh(
            new float[] {
                10, 2, 20, -1, 0, 0, 0.5f, 0, 0, 0,
                10, -2, 20, -1, 0, 0, 1, 0, 0, 0,
                10, -2, 0, -1, 0, 0, 1, 1, 0, 0,
                10, 2, 0, -1, 0, 0, 0, 1, 0, 0
            },
            new int[4],
            new int[] {0, 1, 3, 3, 1, 2},
            new int[] {0, 3, 6});

    @Test
    void aSwellMovesAlongTheNormalWithAPhaseFromThePosition() {
        // The phase is 32 / 128 + 0.5 * 0.5.
        assertAt(deformed(new Deform.Swell(RAMP, 1 / 128f)), 0, 10 - 5, 2, 20);
        assertAt(deformed(new Deform.Swell(new Wave(Wave.Shape.SAWTOOTH, 1, 8, 0, 0), 1 / 128f)), 0, 10 - 1, 2, 20);
    }

    @Test
    void aMoveShiftsEveryVertexAlike() {
        assertAt(deformed(new Deform.Move(new Vector3f(0, 1, -2), RAMP)), 2, 10, -2 + 3, -6);
    }

    @Test
    void aBulgeFollowsTheTextureCoordinate() {
        assertAt(deformed(new Deform.Bulge(2, 3, 1)), 0, 10 - 3 * Math.sin(0.5 * 2 + 0.5), 2, 20);
    }

    @Test
    void shakenNormalsGainNoiseAndStayUnitVectors() {
        Mesh shaken = deformed(new Deform.Normals(0.5f, 4));

        var expected = new Vector3f(-1, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            expected.setComponent(axis, expected.get(axis) + 0.5f * (float) Noise.at(9.8 + 100 * axis, 1.96, 19.6, 2));
        }
        assertThat(shaken.vector(0, Mesh.NORMAL).distance(expected.normalize())).isLessThan(1e-4f);
        assertAt(shaken, 0, 10, 2, 20);
    }

    @Test
    void aSpriteBecomesAnUprightSquareThatFacesTheScreen() {
        Mesh sprite = deformed(new Deform.Sprite());

        double half = Math.sqrt((2 * 2 + 10 * 10) / 2.0);
        assertAt(sprite, 0, 10 - half, 0, 10 + half);
        assertAt(sprite, 2, 10 + half, 0, 10 - half);
        assertThat(sprite.vertices()[Mesh.TEXTURE]).isZero();
        assertThat(sprite.cross(0, 1, 3).y).isNegative();
    }

    @Test
    void aBeamTurnsAboutItsLongAxis() {
        Mesh beam = deformed(new Deform.Beam());

        assertAt(beam, 0, 8, 0, 20);
        assertAt(beam, 2, 12, 0, 0);
        assertThat(beam.cross(0, 1, 3).y).isNegative();
    }

    private Mesh deformed(Deform deform) {
        float[] copy = quad.vertices().clone();
        new Deformer().apply(List.of(deform), quad, copy, 0, VIEW, 0.5);
        return new Mesh(copy, quad.colors(), quad.corners(), quad.polygonStarts());
    }

    private static void assertAt(Mesh mesh, int vertex, double x, double y, double z) {
        Vector3f at = mesh.vector(vertex, Mesh.POSITION);
        assertThat(new double[] {at.x, at.y, at.z}).containsExactly(new double[] {x, y, z}, within(1e-3));
    }
}
