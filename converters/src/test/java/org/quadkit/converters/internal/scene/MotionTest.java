package org.quadkit.converters.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionTest {
    @ParameterizedTest
    @CsvSource({
        "SINE, 0.125, 0.70711", "SINE, 0.75, -1", "TRIANGLE, 0.125, 0.5", "TRIANGLE, 0.375, 0.5",
        "TRIANGLE, 0.625, -0.5", "TRIANGLE, 0.875, -0.5", "SQUARE, 0.49, 1", "SQUARE, 0.51, -1",
        "SAWTOOTH, 0.3, 0.3", "INVERSE_SAWTOOTH, 0.3, 0.7", "SAWTOOTH, -4.25, 0.75"
    })
    void wavesFollowTheirShape(Wave.Shape shape, double turns, double level) {
        // With phase 0.25 and two turns a second.
        assertThat(new Wave(shape, 3, 2, 0.25f, 2).at((turns - 0.25) / 2)).isCloseTo(3 + 2 * level, within(1e-4));
    }

    @Test
    void noiseIsLinearBetweenWholeStepsAndFillsItsRange() {
        var noise = new Wave(Wave.Shape.NOISE, 0, 1, 0.5f, 2);

        assertThat(noise.at(0.625)).isCloseTo(0.75 * noise.at(0.5) + 0.25 * noise.at(1), within(1e-9));
        assertThat(noise.at(0.5)).isEqualTo(Noise.at(0, 0, 0, 2));
        var values = IntStream.range(0, 500).mapToDouble(noise::at).summaryStatistics();
        assertThat(values.getMin()).isBetween(-1.0, -0.9);
        assertThat(values.getMax()).isBetween(0.9, 1.0);
        assertThat(values.getAverage()).isCloseTo(0, within(0.1));
    }

    @Test
    void scrollKeepsOnlyTheFraction() {
        assertMoves(new TcMod.Scroll(0.5f, -0.25f), 1_000_001, 2.5, 3.75);
    }

    @Test
    void scaleMultiplies() {
        assertMoves(TcMod.Transform.scale(2, -3), 0, 4, -9);
    }

    @Test
    void transformIsAMatrixByColumns() {
        assertMoves(new TcMod.Transform(1, 2, 3, 4, 5, 6), 0, 2 + 9 + 5, 4 + 12 + 6);
    }

    @Test
    void rotateTurnsBackwardsAboutTheCentre() {
        // (1.5, 2.5) from the centre, by -30 degrees.
        double cos = Math.sqrt(0.75);
        assertMoves(new TcMod.Rotate(15), 2, 0.5 + 1.5 * cos + 2.5 * 0.5, 0.5 - 1.5 * 0.5 + 2.5 * cos);
    }

    @Test
    void stretchDividesAboutTheCentreAndSurvivesZero() {
        assertMoves(new TcMod.Stretch(new Wave(Wave.Shape.SQUARE, 1, 1, 0, 1)), 0.25, 1.25, 1.75);
        var matrix = new Matrix3x2d();
        new TcMod.Stretch(new Wave(Wave.Shape.SINE, 0, 0, 0, 0)).appendTo(matrix, 0);
        assertThat(matrix.isFinite()).isTrue();
    }

    @Test
    void changesApplyInTheirOrder() {
        var matrix = new Matrix3x2d();
        new TcMod.Scroll(0.5f, 0).appendTo(matrix, 1);
        TcMod.Transform.scale(4, 1).appendTo(matrix, 1);

        assertThat(matrix.m20).isEqualTo(2);
    }

    @Test
    void turbulenceIsASineOfPositionAndTime() {
        // 128 / 1024 + 0.25 + 0.5 * 0.75 is three quarters of a turn.
        assertThat(new TcMod.Turbulence(0.2f, 0.25f, 0.75f).offset(128, 0.5)).isCloseTo(-0.2, within(1e-6));
    }

    @Test
    void framesFollowTheClockBothWays() {
        var frames = new Paint.Frames(Collections.nCopies(3, Texture.placeholder("")), 5);

        assertThat(Stream.of(0.19, 0.21, 0.61, -0.1).map(frames::frameAt)).containsExactly(0, 1, 0, 2);
    }

    /** Checks where (2, 3) goes. */
    private static void assertMoves(TcMod.Linear mod, double seconds, double s, double t) {
        var matrix = new Matrix3x2d();
        mod.appendTo(matrix, seconds);
        var moved = matrix.transformPosition(new org.joml.Vector2d(2, 3));
        assertThat(new double[] {moved.x, moved.y}).containsExactly(new double[] {s, t}, within(1e-5));
    }
}
