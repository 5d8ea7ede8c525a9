package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;
import static org.quadkit.viewer.TestWorld.assertLooks;
import static org.quadkit.viewer.TestWorld.draw;
import static org.quadkit.viewer.TestWorld.flat;
import static org.quadkit.viewer.TestWorld.light;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.pixels;
import static org.quadkit.viewer.TestWorld.polygon;
import static org.quadkit.viewer.TestWorld.stage;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;

class PropTest {
    private static final int RED = 0xff0000;
    private static final Matrix3fc TURNED_ROUND = new Matrix3f().rotationZ((float) Math.PI);

    @Test
    void aSmoothAnimationMovesBetweenPosesAndLoops() {
        Scene scene = new TestWorld()
                .addProp(flat(RED), rising(true, Model.Facing.FIXED), TURNED_ROUND, 0, ModelLight.NEUTRAL)
                .scene();

        assertThat(Stream.of(0.0, 0.5, 1.0, 2.0, 3.0, -2.5).map(time -> topRow(scene, AHEAD, time)))
                .containsExactly(24, 16, 8, 16, 24, 16);
    }

    @Test
    void aSteppedAnimationHoldsEachPose() {
        Scene scene = new TestWorld()
                .addProp(flat(RED), rising(false, Model.Facing.FIXED), TURNED_ROUND, 0, ModelLight.NEUTRAL)
                .scene();

        assertThat(Stream.of(0.9, 1.1, 2.9).map(time -> topRow(scene, AHEAD, time)))
                .containsExactly(24, 8, 8);
    }

    @Test
    void theViewAndNotTheClockPicksADirectionalPose() {
        Model timed = rising(false, Model.Facing.SCREEN);
        var model = new Model(
                "angled", timed.parts(), List.of(timed.animations().get(0).asDirectional()), timed.facing());
        Scene scene = new TestWorld()
                .addProp(flat(RED), model, new Matrix3f(), 0, ModelLight.NEUTRAL)
                .scene();
        var facingIt = new Camera(200, 0, 0, 0, 180, 90);

        assertThat(Stream.of(0.5, 2.0).map(time -> topRow(scene, facingIt, time)))
                .containsExactly(24, 24);
        assertThat(Stream.of(0.5, 2.0).map(time -> topRow(scene, AHEAD, time))).containsExactly(8, 8);
    }

    @Test
    void aSpinningPropShowsItsFrontForHalfOfEachTurn() {
        Scene scene = new TestWorld()
                .addProp(flat(RED), rising(false, Model.Facing.FIXED), new Matrix3f(), 360, ModelLight.NEUTRAL)
                .scene();

        assertThat(Stream.of(0.1, 0.5, 0.9).map(time -> topRow(scene, AHEAD, time)))
                .containsExactly(-1, 24, -1);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCREEN", "UPRIGHT_TO_SCREEN", "UPRIGHT_TO_EYE"})
    void aSpriteLooksTheSameFromEverySide(Model.Facing facing) {
        Scene scene = new TestWorld()
                .addProp(flat(RED), rising(false, facing), new Matrix3f(), 0, ModelLight.NEUTRAL)
                .scene();

        assertThat(pixels(draw(scene, TRUE_COLOR, new Camera(100, 100, 0, 0, -90, 90), 0, 64, 64)))
                .contains(RED)
                .isEqualTo(pixels(draw(scene, TRUE_COLOR, AHEAD, 0, 64, 64)));
        assertThat(topRow(scene, new Camera(100, 0, 100, 90, 0, 90), 0))
                .isEqualTo(facing == Model.Facing.SCREEN ? 24 : -1);
    }

    @ParameterizedTest
    @MethodSource("org.quadkit.viewer.ShadingTest#looks")
    void lightFallsByTheTurnedNormalAndRunsWithItsStyle(RenderOptions options) {
        var light = new ModelLight(
                List.of(new ModelLight.Share(0, 0x202020, 0x505050), new ModelLight.Share(1, 0x404040, 0)),
                new Vector3f(-0.8f, 0.6f, 0));
        Material skin = opaque(stage(0xffc08040, Blend.REPLACE), Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
        var world = new TestWorld().addProp(skin, rising(false, Model.Facing.FIXED), TURNED_ROUND, 0, light);
        world.styles = new LightStyles(List.of(new int[0], new int[] {0, 128}));

        // 32 + 0.8 * 80 is three quarters of neutral, and half of 64 more is all of it.
        assertLooks(draw(world.scene(), options, AHEAD, 0, 64, 64), 34, 26, 0x906030, 4);
        assertLooks(draw(world.scene(), options, AHEAD, 0.15, 64, 64), 34, 26, 0xc08040, 4);
    }

    /** A triangle that faces +x with its top at z = 25, which rises by 50 in one second and sinks in two. */
    private static Model rising(boolean smooth, Model.Facing facing) {
        float[] low = {0, -25, 25, 1, 0, 0, 0, 50, 25, 1, 0, 0, 0, 50, -50, 1, 0, 0};
        float[] high = low.clone();
        IntStream.of(2, 8, 14).forEach(at -> high[at] += 50);
        var part = new Model.Part(polygon(0, -25, 25, 0, 0, 0, 50, 25, 0, 0, 0, 50, -50, 0, 0), List.of(low, high));
        var animation = new Model.Animation("rise", new int[] {0, 1}, new float[] {1, 3}, smooth);
        return new Model("test", List.of(part), List.of(animation), facing);
    }

    private static int topRow(Scene scene, Camera camera, double seconds) {
        int first = Ints.indexOf(pixels(draw(scene, TRUE_COLOR, camera, seconds, 64, 64)), RED);
        return first < 0 ? -1 : first / 64;
    }
}
