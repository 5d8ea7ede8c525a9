package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.TriggerEffect;

class InfluencesTest {
    private static final MoveInput STILL = new MoveInput(0, 0, 0, false, 0, 0);
    private static final MoveInput FORWARD = new MoveInput(1, 0, 0, false, 0, 0);
    private static final MoveInput UP = new MoveInput(0, 0, 1, false, 0, 0);
    private static final MoveInput DOWN = new MoveInput(0, 0, -1, false, 0, 0);

    private final Course course = new Course();

    @Test
    void aTeleporterMovesTurnsAndThrowsOut() {
        Walker walker =
                course.zone(100, 120, -1, 50, teleport(-500, 0, 90, 300)).walker(0);
        go(walker, FORWARD, 0.4);
        assertThat(walker.takeTurn()).isEmpty();
        go(walker, FORWARD, 0.072);
        go(walker, STILL, 1);

        assertThat(walker.takeTurn()).hasValue(90);
        assertThat(walker.takeTurn()).isEmpty();
        assertThat(walker.position().x()).isCloseTo(-500, within(1.0));
        // Braking from 300 at 2500 a second squared.
        assertThat(walker.position().y()).isCloseTo(18, within(3.0));
    }

    @Test
    void aDestinationInTheFloorIsLeftUpward() {
        Walker walker = course.zone(-9, 9, -1, 50, teleport(-500, -6, 0, 0)).walker(0);
        go(walker, STILL, 1);

        assertThat(walker.position().distance(-500, 0, Course.EYE)).isLessThan(0.1);
    }

    @Test
    void teleportersThatLeadIntoEachOtherCanBeLeft() {
        Walker walker = course.zone(-9, 9, -1, 50, teleport(500, 0, 0, 0))
                .zone(490, 510, -1, 50, teleport(0, 0, 0, 0))
                .walker(0);
        go(walker, FORWARD, 1);

        assertThat(walker.position().x()).isBetween(200.0, 240.0);
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void aThrowKeepsToItsArcEvenWithTheKeyHeld(double forward) {
        Walker walker = course.zone(-1, 1, -1, 1, new TriggerEffect.Launch(new Vector3f(900, 0, 400)))
                .walker(0);
        go(walker, new MoveInput(forward, 0, 0, false, 0, 0), 0.504);

        assertThat(walker.position().distance(453.6, 0, Course.EYE + 100)).isLessThan(1);
    }

    @Test
    void aFastLandingEndsInAShortSkid() {
        Walker walker = course.zone(-1, 1, -1, 1, new TriggerEffect.Launch(new Vector3f(1200, 0, 400)))
                .walker(0);
        go(walker, STILL, 3);

        assertThat(walker.position().x()).isBetween(1200.0, 1300.0);
    }

    @Test
    void aShaftWithNoRoomOnTopRaisesNobody() {
        Walker walker = course.block(-2000, 2000, 128, 140)
                .zone(-32, 32, -1, 129, new TriggerEffect.Lift(128 + Course.EYE))
                .walker(0);
        go(walker, STILL, 1);

        assertThat(feet(walker)).isCloseTo(0, within(0.1));
    }

    @Test
    void aLevelPushCarriesUpAStep() {
        Walker walker = course.block(100, 2000, 0, 16)
                .zone(-9, 2000, -1, 50, new TriggerEffect.Launch(new Vector3f(500, 0, 0)))
                .walker(0);
        go(walker, STILL, 1);

        assertThat(walker.position().distance(500, 0, Course.EYE + 16)).isLessThan(5);
    }

    @ParameterizedTest
    @CsvSource({"100,0,100,0", "0,700,0,0", "0,1000,0,100"})
    void aWindCarriesAndLiftsOnlyIfItBeatsGravity(float east, float up, double x, double height) {
        Walker walker = course.zone(-9, 2000, -1, 500, new TriggerEffect.Wind(new Vector3f(east, 0, up)))
                .walker(0);
        go(walker, STILL, 1);

        assertThat(walker.position().distance(x, 0, Course.EYE + height)).isLessThan(5);
    }

    @Test
    void aSwimmerHoversSinksAndRisesToTheSurface() {
        Walker walker = course.water(400).walker(200);
        go(walker, STILL, 1);
        assertThat(feet(walker)).isEqualTo(200);
        go(walker, DOWN, 2);
        assertThat(feet(walker)).isCloseTo(0, within(0.1));
        go(walker, UP, 4);
        assertThat(walker.position().z()).isCloseTo(420, within(2.0));
    }

    @Test
    void aSwimmerFollowsTheView() {
        Walker walker = course.water(900).walker(500);
        go(walker, new MoveInput(1, 0, 0, false, 45, 0), 2);

        // 160 a second, less what it takes to get going.
        assertThat(walker.position().x()).isCloseTo(209, within(2.0));
        assertThat(feet(walker)).isCloseTo(500 - 209, within(2.0));
    }

    @Test
    void shallowWaterIsWadedAndJumpedIn() {
        Walker walker = course.water(24).walker(0);
        go(walker, UP, 0.34);

        assertThat(feet(walker)).isCloseTo(45, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"-20,true", "0,true", "16,true", "32,true", "64,false"})
    void aSwimmerClimbsOutAtALowBank(float aboveSurface, boolean getsOut) {
        Walker walker =
                course.water(200).block(100, 2000, 0, 200 + aboveSurface).walker(100);
        go(walker, new MoveInput(1, 0, 0, false, -45, 0), 4);

        assertThat(walker.position().x() > 200).isEqualTo(getsOut);
    }

    @Test
    void aLiftRaisesHoldsAndLetsOff() {
        Walker walker = course.block(40, 2000, 0, 300)
                .zone(-32, 32, -1, 301, new TriggerEffect.Lift(300 + Course.EYE))
                .walker(0);
        go(walker, STILL, 1);
        assertThat(feet(walker)).isCloseTo(200, within(0.1));
        go(walker, STILL, 2);
        assertThat(feet(walker)).isCloseTo(300, within(0.1));
        go(walker, UP, 0.34);
        assertThat(feet(walker)).isCloseTo(345, within(1.0));
        go(walker, DOWN, 3);
        assertThat(feet(walker)).isCloseTo(0, within(0.1));
        go(walker, FORWARD, 3);
        assertThat(feet(walker)).isCloseTo(300, within(0.1));
        assertThat(walker.position().x()).isGreaterThan(300);
    }

    @Test
    void aLadderIsClimbedHeldDescendedAndLeftAtTheTop() {
        Walker walker = course.block(20, 2000, 0, 400)
                .zone(-5, 30, -1, 400, new TriggerEffect.Ladder())
                .walker(0);
        go(walker, FORWARD, 1);
        go(walker, STILL, 1);
        assertThat(feet(walker)).isCloseTo(160, within(2.0));
        go(walker, new MoveInput(1, 0, 0, false, 60, 0), 0.5);
        assertThat(feet(walker)).isCloseTo(80, within(2.0));
        go(walker, FORWARD, 4);
        assertThat(feet(walker)).isCloseTo(400, within(0.1));
        assertThat(walker.position().x()).isGreaterThan(300);
    }

    private static TriggerEffect teleport(float x, float feet, float yaw, float speed) {
        return new TriggerEffect.Teleport(new Vector3f(x, 0, feet + Course.EYE), yaw, speed);
    }

    private static void go(Walker walker, MoveInput intent, double seconds) {
        walker.advance(intent, Duration.ofMillis(Math.round(1000 * seconds)));
    }

    private static double feet(Walker walker) {
        return walker.position().z() - Course.EYE;
    }
}
