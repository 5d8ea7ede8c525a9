package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.viewer.internal.walk.Course.slope;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;

class WalkerTest {
    private static final MoveInput STAND = new MoveInput(0, 0, 0, false, 0, 0);
    private static final MoveInput JUMP = new MoveInput(0, 0, 1, false, 0, 0);
    private static final MoveInput AHEAD = towards(0);
    private static final Offset<Double> NEARLY = within(0.1);

    @Test
    void fallsAsGravityHasItAndRestsOnTheFloor() {
        Walker walker = new Course().walker(500);

        // The eye is shown one tick late.
        assertThat(feet(go(walker, STAND, 1.008))).isCloseTo(100, NEARLY);
        assertThat(feet(go(walker, STAND, 1))).isCloseTo(0, NEARLY);
    }

    @Test
    void aTapShorterThanATickJumps45UnitsOnce() {
        Walker walker = go(new Course().walker(0), STAND, 0.08);
        walker.advance(JUMP, Duration.ofMillis(1));

        assertThat(path(walker, STAND, 1).stream()
                        .mapToDouble(Vector3dc::z)
                        .max()
                        .orElseThrow())
                .isCloseTo(Course.EYE + 45.6, NEARLY);
        assertThat(feet(walker)).isCloseTo(0, NEARLY);
    }

    @ParameterizedTest
    @CsvSource({"1,0,false,240", "1,1,false,240", "-1,0,true,420"})
    void keepsItsSpeedInAnyDirectionAndStopsByFriction(int forward, int right, boolean running, double speed) {
        var intent = new MoveInput(forward, right, 0, running, 60, 30);
        Walker walker = go(new Course().walker(0), intent, 0.4);

        assertThat(walker.eye().distance(go(walker, intent, 1).eye())).isCloseTo(speed, NEARLY);
        assertThat(walker.eye().distance(go(walker, STAND, 0.4).eye())).isBetween(5.0, 50.0);
        assertThat(walker.eye().distance(go(walker, STAND, 1).eye())).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1,true", "18,true", "18.5,false"})
    void climbsStepsOfUpTo18Units(float height, boolean climbs) {
        Walker walker = go(new Course().block(100, 900, 0, height).walker(0), AHEAD, 2);

        assertThat(feet(walker)).isCloseTo(climbs ? height : 0, NEARLY);
        assertThat(walker.eye().x() > 85).isEqualTo(climbs);
    }

    @Test
    void easesTheEyeUpAndDownStairsWithoutLeavingThem() {
        var stairs = new Course();
        for (int step = 1; step <= 6; step++) {
            stairs.block(32 * step, 600 - 32 * step, 0, 18 * step);
        }
        List<Vector3dc> path = path(stairs.walker(0), AHEAD, 3);

        assertThat(IntStream.range(1, path.size())
                        .mapToDouble(at ->
                                Math.abs(path.get(at).z() - path.get(at - 1).z())))
                .allMatch(jolt -> jolt < 3);
        assertThat(path).anyMatch(eye -> eye.z() > Course.EYE + 107);
        // A fall down the stairs would still be in the air at their foot.
        assertThat(path).filteredOn(eye -> eye.x() > 620).isNotEmpty().allMatch(eye -> eye.z() < Course.EYE + 3);
    }

    @Test
    void climbsAStepWithASteepFrontAndALowSillUnderALintel() {
        Course course = new Course().block(100, 900, 0, 16, slope(100, 55));
        course.block(300, 900, 0, 22).block(300, 900, 22 + 60, 200);

        assertThat(go(course.walker(0), AHEAD, 2).eye().x()).isGreaterThan(400);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 30, 45})
    void walksUpASlopeAndStandsStillOnIt(int degrees) {
        Walker walker =
                new Course().block(50, 2000, 0, 2000, slope(50, degrees)).walker(0);
        Vector3dc rest = go(go(walker, AHEAD, 2), STAND, 1).eye();

        assertThat(rest.x()).isGreaterThan(450);
        assertThat(feet(walker)).isCloseTo((rest.x() + 15 - 50) * Math.tan(Math.toRadians(degrees)), NEARLY);
        assertThat(go(walker, STAND, 2).eye().distance(rest)).isLessThan(1e-3);
    }

    @Test
    void cannotWalkOrHopUpASteepSlope() {
        Walker walker = new Course().block(50, 2000, 0, 2000, slope(50, 50)).walker(0);

        assertThat(feet(go(walker, AHEAD, 3))).isCloseTo(0, NEARLY);
        assertThat(path(walker, new MoveInput(1, 0, 1, false, 0, 0), 8)).allMatch(eye -> eye.z() < Course.EYE + 130);
    }

    @Test
    void crossesTheSeamsOfACurvedFloorAtFullSpeed() {
        var hill = new Course();
        for (int x = 0; x < 400; x += 20) {
            hill.strip(50 + x, x * (400 - x) / 500f, 70 + x, (x + 20) * (380 - x) / 500f);
        }
        Walker walker = hill.walker(0);

        assertThat(path(walker, towards(20), 3)).anyMatch(eye -> eye.z() > Course.EYE + 79);
        assertThat(walker.eye()
                        .distance(go(new Course().walker(0), towards(20), 3).eye()))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {70, 90, 130})
    void slidesAlongAWallHoweverItLeans(int degrees) {
        Walker walker =
                new Course().block(-200, 900, 0, 200, slope(100, degrees)).walker(0);
        Vector3dc atWall = go(walker, towards(30), 1.2).eye();
        Vector3dc later = go(walker, towards(30), 2).eye();

        assertThat(later.x()).isCloseTo(atWall.x(), NEARLY).isLessThan(86);
        assertThat(later.y() - atWall.y()).isCloseTo(2 * 120, within(1.0));
    }

    @Test
    void comesToRestInASharpCornerAndLeavesItAgain() {
        Course course = new Course()
                .block(0, 900, 0, 200, new Plane(-0.28f, 0.96f, 0, -84))
                .block(0, 900, 0, 200, new Plane(-0.28f, -0.96f, 0, -84));
        Walker walker = go(course.walker(0), towards(5), 3);
        Vector3dc corner = walker.eye();

        assertThat(corner.x()).isCloseTo(300 - 15 * 1.24 / 0.28, within(0.5));
        assertThat(path(walker, towards(5), 1)).allMatch(eye -> eye.distance(corner) < 0.1);
        assertThat(go(walker, towards(180), 1).eye().x()).isLessThan(50);
    }

    @Test
    void movesAlongAndJumpsOutOfTheCreaseBetweenSteepSlopes() {
        Course course = new Course().block(0, 900, 0, 900, slope(0, 60)).block(-900, 0, 0, 900, slope(0, -60));
        Walker walker = go(course.walker(200), STAND, 2);
        double bottom = feet(walker);

        assertThat(bottom).isCloseTo(15 * Math.sqrt(3), NEARLY);
        assertThat(feet(go(walker, JUMP, 0.3))).isGreaterThan(bottom + 40);
        assertThat(go(go(walker, STAND, 1), towards(80), 2).eye().y()).isGreaterThan(300);
    }

    @Test
    void jumpsOntoALedgeFromRestAndNotThroughACeiling() {
        var leap = new MoveInput(1, 0, 1, false, 0, 0);
        Walker walker = go(new Course().block(50, 900, 0, 40).walker(0), AHEAD, 1);

        assertThat(feet(go(go(walker, leap, 0.1), AHEAD, 1))).isCloseTo(40, NEARLY);
        assertThat(path(new Course().block(-900, 900, 70, 71).walker(0), leap, 1))
                .allMatch(eye -> eye.z() < 64)
                .anyMatch(eye -> eye.z() > 62);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 25, 64, 1000})
    void endsInTheSamePlaceAtAnyFrameRate(int framesPerSecond) {
        Course course = new Course().block(100, 900, 0, 16).block(200, 900, 0, 300, slope(200, 60));
        Walker expected = course.walker(0);
        Walker walker = course.walker(0);
        for (MoveInput intent : List.of(towards(10), new MoveInput(1, 1, 1, true, 0, 70), towards(200))) {
            go(expected, intent, 1);
            for (int frame = 0; frame < framesPerSecond; frame++) {
                walker.advance(intent, Duration.ofSeconds(1).dividedBy(framesPerSecond));
            }
        }
        assertThat(walker.eye()).isEqualTo(expected.eye());
    }

    @Test
    void fliesWhereItLooksThroughWalls() {
        Walker walker = new Course().block(100, 200, 0, 900).walker(0);
        walker.flyFrom(walker.eye());
        go(go(walker, new MoveInput(1, 0, 0, false, -30, 0), 1), STAND, 1);

        assertThat(walker.eye().x()).isCloseTo(346.4, NEARLY);
        assertThat(feet(walker)).isCloseTo(200, NEARLY);
    }

    @Test
    void leavesASolidByItsNearestSideWhenItStartsOrLandsThere() {
        Walker walker = new Course().block(-10, 300, 0, 900).walker(0);
        assertThat(walker.eye().x()).isBetween(-35.0, -25.0);

        walker.flyFrom(new Vector3d(280, 0, 400));
        walker.land();
        assertThat(go(walker, STAND, 2).eye().x()).isBetween(315.0, 325.0);
        assertThat(feet(walker)).isCloseTo(0, NEARLY);
    }

    @Test
    void goesBackToTheStartFromDeepInASolid() {
        Walker walker = new Course().block(100, 2000, 0, 2000).walker(0);
        walker.flyFrom(new Vector3d(1000, 0, 1000));
        walker.land();

        assertThat(walker.restarts()).isOne();
        assertThat(walker.eye()).isEqualTo(new Vector3d(0, 0, Course.EYE));
    }

    @Test
    void goesBackToTheStartAfterFallingOffTheMapOrIntoAPit() {
        Walker overTheEdge = go(go(new Course().walker(0), AHEAD, 9), STAND, 2);
        Walker inThePit =
                new Course().block(-100, 100, 0, 300).pit(100, 900, 0, 20).walker(300);
        go(go(inThePit, AHEAD, 1), STAND, 2);

        assertThat(List.of(overTheEdge, inThePit)).allSatisfy(walker -> {
            assertThat(walker.restarts()).isOne();
            assertThat(walker.eye().x()).isZero();
        });
    }

    @Test
    void fliesWhereThereIsNothingToStandOn() {
        var walker = new Walker(CollisionWorld.NONE, new Vector3d(1, 2, 3));

        assertThat(go(walker, STAND, 1).eye()).isEqualTo(new Vector3d(1, 2, 3));
        walker.land();
        assertThat(go(walker, STAND, 25).eye()).isEqualTo(new Vector3d(1, 2, 3));
        assertThat(walker.restarts()).isOne();
    }

    private static MoveInput towards(double yaw) {
        return new MoveInput(1, 0, 0, false, 0, yaw);
    }

    private static Walker go(Walker walker, MoveInput intent, double seconds) {
        walker.advance(intent, Duration.ofMillis(Math.round(seconds * 1000)));
        return walker;
    }

    private static List<Vector3dc> path(Walker walker, MoveInput intent, int seconds) {
        return IntStream.range(0, 125 * seconds)
                .mapToObj(tick -> go(walker, intent, 0.008).eye())
                .toList();
    }

    private static double feet(Walker walker) {
        return walker.eye().z() - Course.EYE;
    }
}
