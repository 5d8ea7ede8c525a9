package org.quadkit.converters.internal.importer.halflife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.game.TestLevel;
import org.quadkit.converters.internal.scene.GameEvent;

class HalfLifeStockRulesTest {
    /** Its brush is 64 units each way. */
    private static final String BOX = " box -33,-33,-33,33,33,33";

    private static TestLevel level(String... entities) {
        return new TestLevel(HalfLifeProfile.ID, entities);
    }

    private static String firing(String target, double delay) {
        return "trigger_auto triggerstate 2 target " + target + " delay " + (delay - 0.1);
    }

    private static void assertAt(TestLevel level, int entity, double x, double y, double z) {
        assertThat(level.origin(entity).distance((float) x, (float) y, (float) z))
                .as("%s", level.origin(entity))
                .isLessThan(0.3f);
    }

    /** From -180 to 180. */
    private static double yaw(TestLevel level, int entity) {
        Vector3f forward = level.transform(entity).directionToWorld(new Vector3f(1, 0, 0));
        return Math.toDegrees(Math.atan2(forward.y, forward.x));
    }

    @Test
    void anExitNamesItsLandmark() {
        TestLevel level = level("trigger_changelevel map c1a1 landmark gate" + BOX);

        assertThat(level.touch(0, 0, 46).run.takeEvents()).containsExactly(new GameEvent.Exit("c1a1", "gate"));
    }

    @Test
    void aDoorSlidesByItsSizeAndFiresAtBothEnds() {
        TestLevel level =
                level("func_door angle 90 lip 4 speed 60 wait 2 target w" + BOX, "func_wall_toggle targetname w");
        level.run.bump(0);

        assertAt(level.at(0.5), 0, 0, 30, 0);
        assertThat(level.isPresent(1)).isTrue();
        assertAt(level.at(2.9), 0, 0, 60, 0);
        assertThat(level.isPresent(1)).isFalse();
        assertAt(level.at(3.5), 0, 0, 30, 0);
        assertThat(level.at(4.1).isPresent(1)).isTrue();
    }

    @Test
    void aNamedDoorIgnoresATouchAndAModsDoorStaysOpen() {
        TestLevel level = level(
                "func_door targetname a" + BOX,
                "func_door_nzp angles -90,0,0 lip 8 wait 4 spawnflags 40" + BOX,
                "func_water spawnflags 1 angle -2 skin -3" + BOX);
        level.run.bump(0);
        level.run.bump(1);

        assertAt(level.at(60), 0, 0, 0, 0);
        assertAt(level, 1, 0, 0, 56);
        assertAt(level, 2, 0, 0, -64);
    }

    @Test
    void aRotatingDoorSwingsAwayFromThePlayer() {
        for (int side : new int[] {-1, 1}) {
            TestLevel level = level("func_door_rotating distance 90 speed 45 wait -1" + BOX);
            level.touch(-50, 20 * side, 0).run.bump(0);

            assertThat(yaw(level.at(1), 0)).isCloseTo(-45 * side, within(0.01));
        }
    }

    @Test
    void aMasterUnlocksWhileAllItsButtonsAreIn() {
        TestLevel level = level(
                "func_button target m wait 5 speed 60" + BOX,
                "func_rot_button target m wait -1 distance 40" + BOX,
                "multisource targetname m",
                "func_door master m" + BOX,
                "trigger_teleport master m" + BOX);
        level.operate(0);
        assertAt(level.at(0.5), 0, 30, 0, 0);
        assertThat(level.at(1.5).operate(3)).isFalse();
        assertThat(level.isPresent(4)).isFalse();

        level.operate(1);
        assertThat(yaw(level.at(2), 1)).isCloseTo(20, within(0.01));
        assertThat(level.at(3).operate(3)).isTrue();
        assertThat(level.isPresent(4)).isTrue();
        assertThat(level.at(7.1).isPresent(4)).isFalse();
    }

    @Test
    void aWheelWindsItsDoor() {
        TestLevel level = level(
                "momentary_rot_button target d distance 100 speed 50 returnspeed 25 spawnflags 16" + BOX,
                "momentary_door targetname d angle -1" + BOX);
        level.operate(0);

        assertAt(level.at(1), 1, 0, 0, 32);
        assertThat(yaw(level, 0)).isCloseTo(50, within(0.01));
        assertAt(level.at(5), 1, 0, 0, 16);
    }

    @Test
    void aToggledPlatTurnsAsItSinksAndStaysDown() {
        TestLevel level = level(
                "func_platrot targetname p spawnflags 1 height 50 speed 25 rotation 90" + BOX,
                firing("p", 1),
                firing("p", 20));

        assertThat(yaw(level.at(0.5), 0)).isCloseTo(90, within(0.01));
        assertAt(level.at(2), 0, 0, 0, -25);
        assertThat(yaw(level, 0)).isCloseTo(45, within(0.01));
        assertAt(level.at(19), 0, 0, 0, -50);
        assertAt(level.at(40), 0, 0, 0, 0);
    }

    @Test
    void aTrainTakesItsCornersSpeedAndStopsWhenFired() {
        TestLevel level = level(
                "func_train targetname t target a box 0,0,0,20,20,20",
                "path_corner targetname a target b",
                "path_corner targetname b target a origin 100,0,0 speed 50 wait 1 message w",
                "func_wall_toggle targetname w",
                firing("t", 1),
                firing("t", 4));

        assertAt(level.at(1.5), 0, 40, -10, -10);
        assertThat(level.at(2.5).isPresent(3)).isFalse();
        assertAt(level.at(3.5), 0, 65, -10, -10);
        assertAt(level.at(9), 0, 40, -10, -10);
    }

    @Test
    void aTrackTrainFacesItsWayAndFiresAtADeadEnd() {
        TestLevel level = level(
                "func_tracktrain target a startspeed 100 wheels 50 height 4" + BOX,
                "path_track targetname a target b",
                "path_track targetname b target c origin -200,0,0",
                "path_track targetname c target d netname w origin -200,-200,0",
                "path_track targetname d spawnflags 1 origin -200,-400,0",
                "func_wall_toggle targetname w");

        assertAt(level.at(1.2), 0, -100, 0, 4);
        assertThat(yaw(level, 0)).isCloseTo(0, within(0.01));
        assertThat(yaw(level.at(1.95), 0)).isCloseTo(45, within(0.1));
        assertAt(level.at(9), 0, -200, -200, 4);
        assertThat(yaw(level, 0)).isCloseTo(90, within(0.01));
        assertThat(level.isPresent(5)).isFalse();
    }

    @Test
    void aFanStartsLateAndAPendulumAcceleratesEvenly() {
        // The pendulum gains 100 * 100 / (2 * 50) degrees a second each second.
        TestLevel level = level(
                "func_rotating spawnflags 3 speed 60 angle 10" + BOX, "func_pendulum spawnflags 1 distance 50" + BOX);

        assertThat(yaw(level.at(0.6), 1)).isCloseTo(12.5, within(0.01));
        assertThat(yaw(level, 0)).isCloseTo(10, within(0.01));
        assertThat(yaw(level.at(0.1 + Math.sqrt(2)), 1)).isCloseTo(50, within(0.01));
        assertThat(yaw(level.at(2.5), 0)).isCloseTo(-50, within(0.01));
    }

    @Test
    void onlySomeClassesKeepTheirAngles() {
        TestLevel level =
                level("func_wall angle 30" + BOX, "func_breakable angle 30" + BOX, "func_tank angle 30" + BOX);

        assertThat(IntStream.range(0, 3).mapToLong(n -> Math.round(yaw(level, n))))
                .containsExactly(0L, 0L, 30L);
    }

    @Test
    void aManagerFiresItsKeysInTime() {
        TestLevel level = level(
                "multi_manager targetname m s 1 s#1 2 belt 1 say 1 push 2",
                "env_sprite targetname s",
                "func_conveyor targetname belt angle 0" + BOX,
                "game_text targetname say message hello",
                "trigger_push targetname push spawnflags 2" + BOX,
                "trigger_once target m" + BOX);

        assertThat(level.touch(0, 0, 0).at(0.9).isPresent(1)).isFalse();
        assertThat(level.run.conveyorVelocity(2).x()).isEqualTo(100);
        assertThat(level.at(1.1).isPresent(1)).isTrue();
        assertThat(level.run.conveyorVelocity(2).x()).isEqualTo(-100);
        assertThat(level.run.takeEvents()).containsExactly(new GameEvent.Message("hello"));
        assertThat(level.isPresent(4)).isFalse();
        assertThat(level.at(2.1).isPresent(1)).isFalse();
        assertThat(level.isPresent(4)).isTrue();
    }

    @Test
    void breakingGlassSwitchesALightThroughARetargetedRelay() {
        TestLevel level = level(
                "func_breakable target r" + BOX,
                "func_breakable material 7" + BOX,
                "trigger_relay targetname r target none triggerstate 1",
                "light targetname l style 32 spawnflags 1 pattern az",
                "trigger_changetarget targetname c target r m_iszNewTarget l",
                firing("c", 1));

        assertThat(level.at(2).operate(1)).isFalse();
        assertThat(level.operate(0)).isTrue();
        assertThat(level.isPresent(0)).isFalse();
        assertThat(level.run.state().lightStyles().get(32)).hasSize(2).startsWith(0);
    }

    @Test
    void aFarTimeIsTheSameWhetherCyclesAreSkippedOrNot() {
        String[] map = {
            "func_train target a" + BOX,
            "path_corner targetname a target b",
            "path_corner targetname b target a origin 1700,0,0 wait 3",
            "func_pendulum spawnflags 1 distance 80 speed 10" + BOX,
            "func_tracktrain target p startspeed 70" + BOX,
            "path_track targetname p target q",
            "path_track targetname q target r origin 900,0,50",
            "path_track targetname r target p origin 0,700,0",
            "multi_manager targetname m spawnflags 1 m 17 d 1",
            "func_door targetname d speed 8 spawnflags 32" + BOX,
            firing("m", 1)
        };
        TestLevel stepped = level(map);
        for (int seconds = 250; seconds <= 1_000_000; seconds += 250) {
            stepped.at(seconds);
        }
        TestLevel skipped = level(map).at(1_000_000);

        assertThat(skipped.run.state()).isEqualTo(stepped.run.state());
        assertThat(skipped.run.state().moved()).containsKeys(0, 3, 4);
        assertThat(skipped.warnings).isEmpty();
    }
}
