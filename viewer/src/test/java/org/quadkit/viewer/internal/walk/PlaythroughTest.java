package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

/** Walks LibreQuake's lq_e0m1 from its start to its exit, by nothing but the keys and the view. */
class PlaythroughTest {
    private static final Duration FRAME = Duration.ofMillis(16);
    private static final MoveInput STILL = new MoveInput(0, 0, 0, false, 0, 0);
    private static final int RUN_UP_FRAMES = 6;
    private static final int MAX_FRAMES = 1000;

    private static final String FIRST_DOOR = "*15";
    private static final String BUTTON = "*2";
    private static final String DOOR_OF_THE_KEY = "*3";
    private static final String LIFT = "*1";
    private static final String LAST_DOOR = "*6";

    private final List<GameEvent> events = new ArrayList<>();
    private Scene scene;
    private World world;
    private Walker walker;

    @BeforeEach
    void start() throws IOException {
        try (GameSource source =
                GameSource.open(RealData.shared("samples/lighting/maps/lq_e0m1.bsp"), Warnings.IGNORE)) {
            scene = source.load(SceneOptions.defaults().withModels(false));
            world = SceneAccess.world(scene);
        }
        walker = new Walker(
                new WorldRun(world), new Vector3d(world.spawns().get(0).eye()));
    }

    @Test
    void theExitIsReachedThroughDoorsOverAButtonAndUpALift() {
        walk(1192, 1903, 1015, 1186);
        assertThat(hasMoved(FIRST_DOOR)).isFalse();
        walk(651, 946, 583, 654);
        assertThat(hasMoved(FIRST_DOOR)).isTrue();
        walk(181, 528, -130, -78, -573, -438, -479, -705, 2, -949, 433, -1028);

        // The button is a stepping stone in the slime, which sinks under whoever lands on it.
        jump(504, -958);
        walk(580, -882);
        jump(580, -782);
        walk(580, -699);
        assertThat(hasMoved(BUTTON)).isFalse();
        jump(412, -699);
        walk(383, -670);
        assertThat(hasMoved(BUTTON)).isTrue();
        assertThat(hasMoved(DOOR_OF_THE_KEY)).isFalse();
        jump(190, -670);
        walk(160, -670, 185, -650);
        assertThat(hasMoved(DOOR_OF_THE_KEY)).isTrue();
        rest(2);
        jump(358, -650);
        walk(420, -650);
        jump(580, -650);
        walk(668, -540, 668, -460, 252, -22);

        rest(3);
        assertThat(hasMoved(LIFT)).isTrue();
        walk(256, 128);
        assertThat(walker.position().z()).isLessThan(-150);
        rest(3);
        assertThat(walker.position().z()).isCloseTo(46, within(0.1));

        assertThat(hasMoved(LAST_DOOR)).isFalse();
        walk(-361, 205, -900, 28, -1040, 28, -1162, -326, -1139, -681, -1075, -743, -814, -811, -668, -784);
        assertThat(hasMoved(LAST_DOOR)).isTrue();
        walk(-235, -243, -240, 244, -318, 670, -798, 890, -868, 890);
        assertThat(events).noneMatch(GameEvent.Exit.class::isInstance);
        walk(-868, 720);

        assertThat(events).endsWith(new GameEvent.Exit("lq_e0m2", ""));
        assertThat(walker.restarts()).isZero();
        assertThat(walker.isFlying()).isFalse();
    }

    @Test
    void slimeTintsTheViewOfAnEyeUnderIt() {
        assertThat(world.collision().tintAt(new Vector3d(351, -829, -386))).isEqualTo(0x96001905);
        assertThat(world.collision().tintAt(new Vector3d(351, -829, -200))).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void theTintIsBlendedOverTheFrame(ColorFormat color) {
        int clear = pixelUnderSlime(
                SceneAccess.reshaped(
                        scene, world.toBuilder().collision(CollisionWorld.NONE).build()),
                color);
        int tinted = pixelUnderSlime(scene, color);

        assertThat((double) Srgb.red(tinted)).isCloseTo(Srgb.red(clear) * 105 / 255.0, within(0.5));
        assertThat((double) Srgb.green(tinted)).isCloseTo((Srgb.green(clear) * 105 + 25 * 150) / 255.0, within(0.5));
        assertThat(tinted).isNotEqualTo(clear);
    }

    private static int pixelUnderSlime(Scene shown, ColorFormat color) {
        var frame = new Frame(8, 8);
        try (var renderer = new Renderer(shown, RenderOptions.defaults().withColor(color))) {
            renderer.render(new Camera(351, -829, -386, 0, 90, 90), 0, frame);
        }
        return frame.rgb(4, 4);
    }

    private void walk(int... xy) {
        for (int at = 0; at < xy.length; at += 2) {
            go(xy[at], xy[at + 1], false);
        }
    }

    private void jump(int x, int y) {
        go(x, y, true);
    }

    /** Heads for a point, and comes to rest there. */
    private void go(int x, int y, boolean jumps) {
        for (int frame = 0;
                Math.hypot(x - walker.position().x(), y - walker.position().y()) > 6;
                frame++) {
            assertThat(frame)
                    .as("stuck at %s on the way to %s, %s", walker.position(), x, y)
                    .isLessThan(MAX_FRAMES);
            double yaw = Math.toDegrees(
                    Math.atan2(y - walker.position().y(), x - walker.position().x()));
            walker.advance(new MoveInput(1, 0, jumps && frame == RUN_UP_FRAMES ? 1 : 0, false, 0, yaw), FRAME);
        }
        rest(0.1);
    }

    private void rest(double seconds) {
        walker.advance(STILL, Duration.ofMillis(Math.round(1000 * seconds)));
        events.addAll(walker.run().game().takeEvents());
    }

    private boolean hasMoved(String model) {
        int instance = Iterables.indexOf(
                world.instances(),
                each -> world.entities().get(each.entity()).value("model").equals(model));
        return walker.run().state().isMoved(instance);
    }
}
