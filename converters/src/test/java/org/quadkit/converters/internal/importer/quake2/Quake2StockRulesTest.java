package org.quadkit.converters.internal.importer.quake2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.game.TestLevel;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.LightStyles;

class Quake2StockRulesTest {
    private static final String DOOR = "func_door box 0,0,0,108,8,96 ";
    private static final String CRATE = "box 0,0,0,32,32,32";
    /** {@link #fire} sets it off. */
    private static final String TRIGGER = "trigger_multiple box 900,900,0,964,964,64 target ";

    private static TestLevel level(String... entities) {
        return new TestLevel("quake2", entities);
    }

    private static TestLevel fire(TestLevel level, double seconds) {
        return level.at(seconds).touch(930, 930, 46);
    }

    private static void assertAt(TestLevel level, int entity, float x, float y, float z) {
        assertThat(level.origin(entity).distance(x, y, z))
                .as("%s", level.origin(entity))
                .isLessThan(0.01f);
    }

    private static void assertTurns(TestLevel level, int entity, Vector3f from, float x, float y, float z) {
        assertThat(level.transform(entity).rotation().transform(from).distance(x, y, z))
                .isLessThan(0.001f);
    }

    @Test
    void aDoorOpensByItsSizeLessItsLipAndClosesAfterItsWait() {
        TestLevel level = level(DOOR + "speed 50").touch(50, -70, 46);

        assertAt(level.at(1), 0, 50, 0, 0);
        assertAt(level.at(4.9), 0, 100, 0, 0);
        assertAt(level.at(6), 0, 50, 0, 0);
        assertAt(level.at(8), 0, 0, 0, 0);
    }

    @Test
    void aTeamArrivesTogetherAndIsToggledOnceThoughAllHaveTheName() {
        TestLevel level = level(
                DOOR + "team a targetname d spawnflags 32",
                "func_door box 0,0,0,8,8,208 angle -1 team a targetname d spawnflags 32",
                TRIGGER + "D");

        assertAt(fire(level, 0).at(0.5), 0, 50, 0, 0);
        assertAt(level, 1, 0, 0, 100);
        assertAt(level.at(20), 1, 0, 0, 200);
        assertAt(fire(level, 20).at(21), 1, 0, 0, 0);
    }

    @Test
    void doorsAndWaterMayStartOpen() {
        TestLevel level = level(
                DOOR + "spawnflags 1 targetname d",
                "func_water box 0,0,0,64,64,100 angle -2 spawnflags 1 targetname d",
                TRIGGER + "d");

        assertAt(level, 0, 100, 0, 0);
        assertAt(level, 1, 0, 0, -100);
        assertAt(fire(level, 0).at(2), 0, 0, 0, 0);
        assertAt(level, 1, 0, 0, -50);
        assertAt(level.at(50), 1, 0, 0, 0);
    }

    @Test
    void rotatingThingsTurnAboutTheAxisOfTheirFlags() {
        TestLevel level = level(
                "func_door_rotating " + CRATE + " speed 45 spawnflags 2 targetname d",
                "func_rotating " + CRATE + " speed 45 spawnflags 5",
                "turret_base " + CRATE + " angle 90",
                TRIGGER + "d");

        assertTurns(fire(level, 0).at(2), 0, new Vector3f(1, 0, 0), 0, -1, 0);
        assertTurns(level, 1, new Vector3f(0, 1, 0), 0, 0, 1);
        assertTurns(level, 2, new Vector3f(1, 0, 0), 0, 1, 0);
    }

    @Test
    void aSecretDoorDrawsBackAndSlidesAside() {
        TestLevel level = level("func_door_secret box 0,0,0,100,50,96");

        assertThat(level.operate(0)).isTrue();
        assertAt(level.at(1.5), 0, 0, -50, 0);
        assertAt(level.at(3), 0, 50, -50, 0);
    }

    /** 200 units a second, reached in 0.4 s and 40 units. */
    @Test
    void aPlatSpeedsUpCruisesAndSlowsDown() {
        TestLevel level = level("func_plat box 0,0,-8,128,128,0 height 280").touch(64, 64, -234);

        assertAt(level.at(0.2), 0, 0, 0, -270);
        assertAt(level.at(0.9), 0, 0, 0, -140);
        assertAt(level.at(1.6), 0, 0, 0, -10);
        assertAt(level.at(4.7), 0, 0, 0, 0);
        assertAt(level.at(7), 0, 0, 0, -280);
    }

    @Test
    void aShortMoveNeverReachesItsSpeed() {
        assertThat(AcceleratedPace.of(20, 5, 5).seconds(20)).isCloseTo(0.4, within(1e-9));
        assertThat(AcceleratedPace.of(20, 5, 5).seconds(0)).isZero();
    }

    private static TestLevel shuttle() {
        return level(
                "func_train " + CRATE + " target a",
                "path_corner targetname a target b",
                "path_corner targetname b target a origin 200,0,0 wait 1 pathtarget w",
                "func_wall " + CRATE + " targetname w spawnflags 2");
    }

    @Test
    void aTrainWaitsAtCornersAndFiresTheirPathTargets() {
        TestLevel level = shuttle();

        assertAt(level.at(1.2), 0, 100, 0, 0);
        assertThat(level.isPresent(3)).isFalse();
        assertAt(level.at(3), 0, 200, 0, 0);
        assertThat(level.isPresent(3)).isTrue();
        assertAt(level.at(3.7), 0, 150, 0, 0);
    }

    @Test
    void aFarTimeIsTheSameInOneLeapAsInSteps() {
        TestLevel stepped = shuttle();
        for (int seconds = 0; seconds <= 1_000_000; seconds += 250) {
            stepped.at(seconds);
        }

        assertThat(shuttle().at(1_000_003.7).run.state())
                .isEqualTo(stepped.at(1_000_003.7).run.state());
        assertAt(stepped, 0, 150, 0, 0);
    }

    @Test
    void aToggledTrainStopsAndResumesAndACornerMayTeleportIt() {
        TestLevel level = level(
                "func_train " + CRATE + " target a targetname t spawnflags 2",
                "path_corner targetname a target b",
                "path_corner targetname b target c origin 0,0,500 spawnflags 1",
                "path_corner targetname c origin 400,0,500",
                TRIGGER + "t");

        fire(fire(level, 0), 1);
        assertAt(level.at(5), 0, 100, 0, 500);
        assertAt(fire(level, 5).at(6), 0, 200, 0, 500);
    }

    @Test
    void aButtonCallsAnElevatorToItsPathTarget() {
        TestLevel level = level(
                "func_train " + CRATE + " target a targetname t",
                "path_corner targetname a",
                "path_corner targetname up origin 0,0,300",
                "trigger_elevator targetname e target t",
                "func_button box 0,0,0,44,8,8 target e pathtarget up");
        level.run.bump(4);

        assertAt(level.at(0.5), 4, 20, 0, 0);
        assertAt(level.at(2), 0, 0, 0, 100);
        assertThat(level.run.state().frame(4)).isEqualTo(1);
        assertAt(level.at(9), 0, 0, 0, 300);
    }

    @ParameterizedTest
    @CsvSource({
        "func_wall, 0, true, true",
        "func_wall, 1, false, true",
        "func_wall, 2, false, true",
        "func_wall, 4, true, false",
        "func_object, 2, false, true",
        "func_object, 2048, true, true",
        "func_explosive, 0, true, false",
        "func_explosive, 1, false, true",
        "monster_tank, 2, false, true",
        "misc_insane, 2, false, true",
        "item_quad, 1, true, true",
        "key_power_cube, 1, false, true"
    })
    void firingShowsOrHides(String className, int flags, boolean before, boolean after) {
        TestLevel level = level(className + " targetname t spawnflags " + flags, TRIGGER + "t");

        assertThat(level.isPresent(0)).isEqualTo(before);
        assertThat(fire(level, 1).isPresent(0)).isEqualTo(after);
    }

    @Test
    void aTimerFiresAfterASecondAndEachWait() {
        TestLevel level = level("func_timer spawnflags 1 wait 2 target w", "func_wall targetname w spawnflags 2");

        assertThat(Stream.of(2.9, 3.1, 5.1, 1_000_003.1)
                        .map(time -> level.at(time).isPresent(1)))
                .containsExactly(false, true, false, true);
    }

    @Test
    void aTriggerThatWaitsLeadsThroughAKeyToTheNextMap() {
        TestLevel level = level(
                "trigger_always target t delay 1",
                TRIGGER + "k targetname t spawnflags 4",
                "trigger_key targetname k item key_pass target x",
                "target_changelevel targetname x map end.cin+*base2$base1");

        assertThat(fire(level, 0.5).run.takeEvents()).isEmpty();
        assertThat(fire(level, 1.5).run.takeEvents()).containsExactly(new GameEvent.Exit("base2", "base1"));
    }

    @Test
    void aMonsterFiresItsDeathTarget() {
        TestLevel level = level("monster_tank target path deathtarget w", "func_wall targetname w spawnflags 1");
        level.operate(0);

        assertThat(level.isPresent(1)).isTrue();
    }

    @Test
    void aRampFadesALightAndThenBack() {
        TestLevel level = level(
                "light targetname l style 32 spawnflags 1",
                "target_lightramp targetname r target l message ay speed 2 spawnflags 1",
                TRIGGER + "r");

        assertThat(fire(level, 0).at(1.05).run.state().lightStyles().get(32)).containsExactly(LightStyles.NORMAL);
        assertThat(level.at(3).run.state().lightStyles().get(32)).containsExactly(2 * LightStyles.NORMAL);
        assertThat(fire(level, 3).at(6).run.state().lightStyles()).isEmpty();
    }

    @Test
    void aClockCountsDownOnItsCharactersAndThenFires() {
        TestLevel level = level(
                "target_character team c count 1",
                "target_character team c count 2",
                "target_string team c targetname s",
                "func_clock target s spawnflags 2 count 10 pathtarget w",
                "func_wall targetname w spawnflags 1");

        assertThat(level.at(1.5).run.state().frames()).isEqualTo(Map.of(0, 2, 1, 1));
        assertThat(level.at(4.5).run.state().frames()).isEqualTo(Map.of(1, 8));
        assertThat(level.at(10.5).isPresent(4)).isFalse();
        assertThat(level.at(11.5).isPresent(4)).isTrue();
    }
}
