package org.quadkit.converters.internal.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.GameEvent;

/** Each position is worked out from the mover's speed and travel. */
class QuakeLogicTest {
    private static final String BOX = " box 0,0,0,64,8,108";

    @Test
    void aDoorOpensForOneWhoComesNearWaitsAndCloses() {
        // It rises by its height less the lip, 100 units, in a second, and waits three.
        var level = quake("func_door angle -1" + BOX);

        assertAt(level.touch(32, -80, 46).at(1), 0, 0, 0, 0);
        level.touch(32, -70, 46);
        assertAt(level.at(1.5), 0, 0, 0, 50);
        assertAt(level.at(4.9), 0, 0, 0, 100);
        assertAt(level.at(5.25), 0, 0, 0, 75);
        assertAt(level.at(7), 0, 0, 0, 0);
    }

    @Test
    void doorsThatTouchOpenTogetherUnlessToldNotTo() {
        var level = quake(
                "func_door angle 180 targetname d" + BOX,
                "func_door angle 0 box 64,0,0,128,8,108",
                "func_door angle 0 spawnflags 4 box -64,0,0,0,8,108",
                "func_button target d" + BOX);

        assertAt(level.touch(96, -20, 46).at(1), 1, 0, 0, 0);
        level.operate(3);
        assertAt(level.at(4), 0, -56, 0, 0);
        assertAt(level, 1, 56, 0, 0);
        assertAt(level, 2, 0, 0, 0);
    }

    @Test
    void aDoorThatStartsOpenIsMovedAtOnceAndOneThatTogglesStays() {
        var level = quake("func_door angle -1 spawnflags 33 health 1" + BOX);

        assertAt(level, 0, 0, 0, 100);
        level.operate(0);
        assertAt(level.at(20), 0, 0, 0, 0);
        level.operate(0);
        assertAt(level.at(20.3), 0, 0, 0, 30);
    }

    @Test
    void aKeyDoorOpensOnContactForGoodAndABlockedDoorTurnsRound() {
        var level = quake("func_door angle -1 spawnflags 8" + BOX, "func_door angle -1 box 500,0,0,564,8,108");

        level.touch(32, -20, 46).touch(532, -20, 46).at(0.5);
        assertAt(level, 0, 0, 0, 0);
        level.run.bump(0);
        level.run.block(1);
        assertAt(level.at(0.75), 1, 0, 0, 25);
        assertAt(level.at(60), 0, 0, 0, 100);
    }

    @Test
    void aSecretDoorDrawsBackRestsAndSlidesAside() {
        // 8 units to its right and 64 forward, at 50 a second.
        var level = quake("func_door_secret angle 0" + BOX);

        level.operate(0);
        assertAt(level.at(1), 0, 0, -8, 0);
        assertAt(level.at(1.16 + 0.5), 0, 25, -8, 0);
        assertAt(level.at(7), 0, 64, -8, 0);
        assertAt(level.at(11), 0, 0, 0, 0);
    }

    @Test
    void aButtonFiresWhenItIsInAndShowsItsOtherTextures() {
        // 4 units at 40 a second.
        var level =
                quake("func_button angle 90 target l message Click" + BOX, "light targetname l style 32 spawnflags 1");

        level.run.bump(0);
        assertAt(level.at(0.05), 0, 0, 2, 0);
        assertThat(level.run.state().lightStyles()).isEmpty();
        assertThat(level.at(0.2).run.state().lightStyles()).containsEntry(32, List.of(264));
        assertThat(level.run.state().frame(0)).isOne();
        assertThat(level.run.takeEvents()).containsExactly(new GameEvent.Message("Click"));
        assertThat(level.at(2).run.state().frame(0)).isZero();
    }

    @Test
    void aPlatRestsAtItsBottomAndRisesUnderThePlayer() {
        var level = quake("func_plat height 300 box 0,0,-16,128,128,0");

        assertAt(level, 0, 0, 0, -300);
        assertAt(level.touch(64, 64, -254).at(1), 0, 0, 0, -150);
        assertAt(level.at(4.9), 0, 0, 0, 0);
        assertAt(level.at(6), 0, 0, 0, -150);
    }

    @Test
    void whatStandsOnAPlatRidesWithIt() {
        var level = quake(
                "func_plat height 300 box 0,0,-16,128,128,0",
                "item_armor1 origin 64,64,-301",
                "item_armor1 origin 200,64,-301");

        assertAt(level.touch(30, 30, -254).at(1), 1, 64, 64, -151);
        assertAt(level, 2, 200, 64, -301);
    }

    @Test
    void aSinglePushGoesOnceItHasActed() {
        var level = quake("trigger_push spawnflags 1" + BOX);

        assertThat(level.touch(0, 0, 46).isPresent(0)).isTrue();
        assertThat(level.at(1).isPresent(0)).isFalse();
    }

    @Test
    void aNamedPlatWaitsAtItsTopUntilItIsFired() {
        var level = quake("func_plat targetname p box 0,0,-158,128,128,0", "trigger_once target p" + BOX);

        assertAt(level.at(5), 0, 0, 0, 0);
        assertAt(level.touch(0, 0, 46).at(5.5), 0, 0, 0, -75);
    }

    @Test
    void aTrainStartsAtItsFirstCornerAndWaitsWhereItIsTold() {
        var level = quake(
                "func_train target a speed 50 box 10,10,10,20,20,20",
                "path_corner targetname a target b origin 110,10,10",
                "path_corner targetname b target a origin 210,10,10 wait 3");

        assertAt(level, 0, 100, 0, 0);
        assertAt(level.at(1.2), 0, 150, 0, 0);
        assertAt(level.at(5), 0, 200, 0, 0);
        assertAt(level.at(5.7), 0, 175, 0, 0);
    }

    @Test
    void countersDelaysAndKilltargetsWork() {
        var level = quake(
                "trigger_multiple target c wait 1" + BOX,
                "trigger_counter targetname c count 2 target r spawnflags 1",
                "trigger_relay targetname r delay 2 killtarget w",
                "func_wall targetname w" + BOX);

        level.touch(0, 0, 46).at(0.5).touch(0, 0, 46).at(1.5).touch(0, 0, 46);

        assertThat(level.at(3.4).isPresent(3)).isTrue();
        assertThat(level.at(3.6).isPresent(3)).isFalse();
    }

    @Test
    void aShotMonsterAndATakenItemFireTheirTargets() {
        var level = quake(
                "monster_ogre origin 500,0,0 killtarget a",
                "item_key1 origin 0,500,0 killtarget b",
                "func_wall targetname a" + BOX,
                "func_wall targetname b" + BOX);

        assertThat(level.run.operate(new Vector3f(), new Vector3f(1, 0, 0), 400, -1))
                .isFalse();
        assertThat(level.run.operate(new Vector3f(), new Vector3f(1, 0, 0), 900, -1))
                .isTrue();
        level.touch(0, 480, 20);

        assertThat(level.run.state().absent()).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void anExitNamesItsMapAndANamedTeleporterActsOnlyWhenFired() {
        var level = quake(
                "trigger_changelevel map e1m2 target t" + BOX,
                "trigger_teleport targetname t target x box 500,0,0,564,8,8");

        assertThat(level.isPresent(1)).isFalse();
        assertThat(level.touch(0, 0, 46).run.takeEvents()).containsExactly(new GameEvent.Exit("e1m2", ""));
        assertThat(level.at(0.1).isPresent(1)).isTrue();
        assertThat(level.at(0.3).isPresent(1)).isFalse();
    }

    @Test
    void firingEverythingOpensAndLightsForGood() {
        var level = quake("func_door angle -1 targetname d" + BOX, "light targetname l style 33 spawnflags 1");

        level.run.activateAll();

        assertAt(level.at(100), 0, 0, 0, 100);
        assertThat(level.run.state().lightStyles()).containsEntry(33, List.of(264));
    }

    @Test
    void aRotatorTurnsItsObjectAndCarriesItsWallsRound() {
        var level = quake(
                "func_rotate_entity origin 100,0,0 rotate 0,90,0 spawnflags 2 target r",
                "rotate_object targetname r origin 100,0,0" + BOX,
                "func_movewall targetname r box 140,-10,0,160,10,8");

        level.at(1);

        assertAt(level, 1, 100, 0, 0);
        assertClose(level.transform(1).pointToWorld(new Vector3f(10, 0, 0)), 100, 10, 0);
        assertAt(level, 2, -50, 50, 0);
        assertThat(level.transform(2).isRotated()).isFalse();
    }

    @Test
    void aRotatingDoorTakesItsSpeedAsSeconds() {
        var level = quake(
                "func_rotate_door targetname d target r angles 90,0,0 speed 4",
                "rotate_object targetname r" + BOX,
                "trigger_once target d" + BOX);

        level.touch(0, 0, 46).at(2);

        // Pitch turns the front down.
        assertClose(level.transform(1).pointToWorld(new Vector3f(10, 0, 0)), 7.071f, 0, -7.071f);
    }

    @Test
    void aRotatingTrainMovesAndTurnsBetweenItsCorners() {
        var level = quake(
                "func_rotate_train target r path a",
                "rotate_object targetname r" + BOX,
                "path_rotate targetname a target b origin 100,0,0 spawnflags 32 speed 2",
                "path_rotate targetname b target a origin 300,0,0 spawnflags 6 angles 0,180,0");

        assertClose(level.at(1.2).transform(1).pointToWorld(new Vector3f(10, 0, 0)), 200, 10, 0);
        assertAt(level.at(50), 1, 300, 0, 0);
    }

    @Test
    void aSecondTrainTakesItsSpeedFromTheCornerThatItLeaves() {
        var level = quake(
                "func_train2 target a" + BOX,
                "path_corner targetname a target b speed 10 event w",
                "path_corner targetname b target a origin 100,0,0 wait -1",
                "func_breakawaywall targetname w" + BOX);

        assertAt(level.at(5.2), 0, 50, 0, 0);
        assertThat(level.isPresent(3)).isFalse();
        assertAt(level.at(99), 0, 100, 0, 0);
    }

    @Test
    void waterBobsByHalfItsHeight() {
        assertAt(quake("func_bobbingwater" + BOX).at(1), 0, 0, 0, -54);
    }

    @Test
    void aSequenceFiresEachFilterAtItsNumber() {
        var level = quake(
                "func_counter target f count 3 spawnflags 66",
                "func_oncount targetname f count 2 target w",
                "func_togglewall targetname w" + BOX);

        assertThat(level.at(1).isPresent(2)).isTrue();
        assertThat(level.at(1.2).isPresent(2)).isFalse();
        assertThat(level.at(4.2).isPresent(2)).isTrue();
    }

    private static TestLevel quake(String... entities) {
        return new TestLevel("quake", entities);
    }

    private static void assertAt(TestLevel level, int entity, float x, float y, float z) {
        assertClose(level.origin(entity), x, y, z);
    }

    private static void assertClose(Vector3fc point, float x, float y, float z) {
        assertThat(new float[] {point.x(), point.y(), point.z()}).containsExactly(new float[] {x, y, z}, within(0.01f));
    }
}
