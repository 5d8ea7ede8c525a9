package org.quadkit.converters.internal.importer.quake3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.game.TestLevel;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.formats.entity.Entity;

class Quake3StockRulesTest {
    /** It travels 108 - 8 units along x, in a quarter of a second. */
    private static final String DOOR = "func_door box 0,0,0,108,8,96";

    private static TestLevel level(String... entities) {
        return new TestLevel(Quake3Profile.ID, entities);
    }

    private static void assertAt(Vector3fc actual, double x, double y, double z) {
        assertThat(new float[] {actual.x(), actual.y(), actual.z()})
                .containsExactly(new float[] {(float) x, (float) y, (float) z}, within(0.01f));
    }

    @Test
    void aDoorOpensFromAfarAlongItsThinAxisAndShutsAfterTwoSeconds() {
        TestLevel level = level(DOOR);

        assertAt(level.touch(50, -140, 50).touch(-20, 4, 50).at(1).origin(0), 0, 0, 0);
        assertAt(level.touch(50, -130, 50).at(1.1).origin(0), 40, 0, 0);
        assertAt(level.at(3.25).origin(0), 100, 0, 0);
        assertAt(level.at(3.35).origin(0), 60, 0, 0);
    }

    @Test
    void aTeamMovesOnceForItsNameAndHasNoField() {
        TestLevel level = level(
                DOOR + " team t targetname a",
                DOOR + " team t targetname a angle 180 spawnflags 1",
                "trigger_always target A");

        level.touch(50, -30, 50).at(0.3);
        assertAt(level.origin(0), 0, 0, 0);
        assertAt(level.origin(1), -100, 0, 0);
        assertAt(level.at(0.4).origin(0), 40, 0, 0);
        assertAt(level.origin(1), -60, 0, 0);
    }

    @Test
    void aBlockedDoorTurnsRoundAndOneWithHealthMustBeShot() {
        TestLevel level = level(DOOR + " health 1 spawnflags 4");

        assertAt(level.touch(50, -30, 50).at(1).origin(0), 0, 0, 0);
        assertThat(level.operate(0)).isTrue();
        level.at(1.2).run.block(0);
        assertAt(level.at(1.3).origin(0), 40, 0, 0);
    }

    @Test
    void aPlatRisesFromItsBottomAndStaysWhileItIsStoodOn() {
        TestLevel level = level("func_plat box 0,0,-108,128,128,0");

        assertAt(level.origin(0), 0, 0, -100);
        assertAt(level.touch(64, 64, -50).at(0.25).origin(0), 0, 0, -50);
        level.at(1).run.bump(0);
        assertAt(level.at(2).origin(0), 0, 0, 0);
        assertAt(level.at(2.1).origin(0), 0, 0, -20);
    }

    @Test
    void aButtonFiresWhenItIsInThroughARelayAndADelay() {
        TestLevel level = level(
                "func_button box 0,0,0,24,32,32 target r",
                "target_relay targetname r target d",
                "target_delay targetname d wait 2 target x",
                "target_print targetname x message Hello",
                "item_quad targetname x");

        level.run.bump(0);
        assertAt(level.at(0.25).origin(0), 10, 0, 0);
        assertThat(level.at(2.49).isPresent(4)).isFalse();
        assertThat(level.at(2.5).isPresent(4)).isTrue();
        assertThat(level.run.takeEvents()).containsExactly(new GameEvent.Message("Hello"));
    }

    @Test
    void aTriggerWaitsBetweenFiringsOrFiresOnce() {
        TestLevel level = level(
                "trigger_multiple box 0,0,0,64,64,64 target a",
                "trigger_multiple box 0,0,0,64,64,64 target b wait -1",
                "target_print targetname a message A",
                "target_print targetname b message B");

        level.touch(9, 9, 9).at(0.4).touch(9, 9, 9).at(0.5).touch(9, 9, 9);

        assertThat(level.run.takeEvents())
                .extracting(Object::toString)
                .isEqualTo(Stream.of("A", "B", "A")
                        .map(text -> new GameEvent.Message(text).toString())
                        .toList());
    }

    @Test
    void aTrainLeavesEachCornerWithThatCornersWaitAndSpeed() {
        TestLevel level = level(
                "func_train box -8,-8,-8,8,8,8 target a",
                "path_corner targetname a target b origin 100,0,0",
                "path_corner targetname b target a origin 300,0,0 wait 1 speed 400");

        assertAt(level.origin(0), 100, 0, 0);
        assertAt(level.at(1.1).origin(0), 200, 0, 0);
        assertAt(level.at(3.1).origin(0), 300, 0, 0);
        assertAt(level.at(3.35).origin(0), 200, 0, 0);
        // A round takes 3.5 seconds.
        assertAt(level.at(3.5 * 300_000 + 1.1).origin(0), 200, 0, 0);
        assertThat(level.warnings).isEmpty();
    }

    @Test
    void aTimerRepeatsToAFarTime() {
        TestLevel level = level(DOOR + " targetname a", "func_timer spawnflags 1 wait 5 random 0 target a");

        assertAt(level.at(5.2).origin(0), 40, 0, 0);
        assertAt(level.at(1e6 + 0.2).origin(0), 40, 0, 0);
        assertThat(level.warnings).isEmpty();
    }

    @Test
    void brushesRotateBobAndSwing() {
        TestLevel level = level(
                        "func_rotating speed 90",
                        "func_rotating speed 90 spawnflags 4",
                        "func_bobbing origin 0,0,10",
                        "func_bobbing spawnflags 2 height 8 phase 0.5")
                .at(1);

        assertAt(level.transform(0).pointToWorld(new Vector3f(1, 0, 0)), 0, 1, 0);
        assertAt(level.transform(1).pointToWorld(new Vector3f(0, 1, 0)), 0, 0, 1);
        assertAt(level.origin(2), 0, 0, 42);
        assertAt(level.origin(3), 0, -8, 0);
        assertAt(level.at(1e6 + 1).origin(2), 0, 0, 42);
        // A quarter of the period 2 pi sqrt(3 * 150 / 800).
        TestLevel pendulum = level("func_pendulum box -8,-8,-150,8,8,0").at(Math.PI * 0.375);
        assertAt(pendulum.transform(0).pointToWorld(new Vector3f(0, 0, -100)), 0, 50, -86.6);
    }

    @Test
    void relaysThatFireEachOtherEnd() {
        TestLevel level = level(
                "trigger_always target a",
                "target_relay targetname a target b",
                "target_relay targetname b target a spawnflags 4");

        assertThat(level.at(1).warnings).singleElement().asString().contains("without end");
    }

    @Test
    void aSpectatorsTeleporterIsOff() {
        TestLevel level = level("trigger_teleport", "trigger_teleport spawnflags 1");

        assertThat(List.of(level.isPresent(0), level.isPresent(1))).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({"0,false", "5,false", "9,false", "10,true"})
    void aHurtIsAPitIfTenHitsKill(int damage, boolean isPit) {
        var hurt =
                new Entity(List.of(new Entity.Pair("classname", "trigger_hurt"), new Entity.Pair("dmg", "" + damage)));

        assertThat(Quake3SpawnRules.INSTANCE.isPit(hurt)).isEqualTo(isPit);
    }
}
