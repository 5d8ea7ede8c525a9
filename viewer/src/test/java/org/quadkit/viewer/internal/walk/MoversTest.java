package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.ConvexModel;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** The walker among instances that move. Its eye is 46 above its feet, and it is 32 wide. */
class MoversTest {
    private static final PlayerBox PLAYER = new PlayerBox(16, 46, 10);
    private static final MoveInput STILL = new MoveInput(0, 0, 0, false, 0, 0);
    private static final MoveInput AHEAD = new MoveInput(1, 0, 0, false, 0, 0);
    private static final Bounds FLOOR = new Bounds(-2000, -2000, -16, 2000, 2000, 0);
    private static final Bounds PLATFORM = new Bounds(-200, -200, 0, 200, 200, 8);
    private static final Bounds DOOR = new Bounds(100, -64, 0, 116, 64, 128);

    private final List<Double> blockedAt = new ArrayList<>();
    private final Vector3f belt = new Vector3f();
    private int bumps;

    @Test
    void aLiftKeepsTheEyeAtOneHeightAboveItInEveryFrame() {
        Walker walker = walker(PLATFORM, time -> at(0, 0, 150 * Math.max(0, Math.min(time - 1, 5 - time))));
        pass(walker, STILL, 1);
        for (int frame = 0; frame < 300; frame++) {
            walker.advance(STILL, Duration.ofMillis(13));
            double top = 8
                    + walker.run()
                            .state()
                            .transform(walker.run().world(), 0)
                            .origin()
                            .z();
            assertThat(walker.eye().z() - top).isCloseTo(46, within(0.05));
        }
        assertThat(blockedAt).isEmpty();
    }

    @Test
    void aTurntableTakesThePlayerAndTheViewRound() {
        Walker walker = walker(
                PLATFORM,
                time -> new Transform(new Vector3f(), new Matrix3f().rotateZ((float)
                                (Math.max(0, time - 1) * Math.PI / 2))));
        walker.flyFrom(new Vector3d(100, 0, 55));
        walker.land();
        pass(walker, STILL, 2);

        assertThat(walker.eye().distance(0, 100, 54)).isLessThan(0.5);
        assertThat(walker.takeYawRidden()).isCloseTo(90, within(0.01));
        assertThat(walker.takeYawRidden()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aConveyorCarriesAtItsSpeed() {
        Walker walker = walker(PLATFORM, time -> at(0, 0, 0));
        pass(walker, STILL, 1);
        belt.set(0, 100, 0);
        pass(walker, STILL, 1);

        assertThat(walker.position().y()).isCloseTo(100, within(1.0));
    }

    @Test
    void aDoorStopsThePlayerWhereItIsNowAndFeelsIt() {
        Walker walker = walker(DOOR, time -> at(50, 0, 0));
        pass(walker, AHEAD, 0.3);
        assertThat(bumps).isZero();
        pass(walker, AHEAD, 2);

        assertThat(walker.position().x()).isCloseTo(150 - 16, within(0.1));
        assertThat(bumps).isPositive();
    }

    @Test
    void aDoorPushesThePlayerToAWallAndThenPassesThrough() {
        Walker walker = walker(DOOR, time -> at(-100 * time, 0, 0), new Bounds(-216, -999, 0, -200, 999, 999));
        pass(walker, STILL, 2);
        assertThat(walker.position().x()).isCloseTo(-116, within(1.0));
        assertThat(blockedAt).isEmpty();

        pass(walker, STILL, 2);
        assertThat(blockedAt).singleElement(DOUBLE).isCloseTo(2.68, within(0.02));
        assertThat(walker.position().distance(-184, 0, 46)).isLessThan(0.5);
    }

    @Test
    void aSwingingDoorPushesWithoutBeingBlocked() {
        Walker walker = walker(
                new Bounds(0, -4, 0, 200, 4, 128),
                time -> new Transform(new Vector3f(-100, -60, 0), new Matrix3f().rotateZ((float) time)));
        pass(walker, STILL, 1.5);

        assertThat(blockedAt).isEmpty();
        assertThat(walker.position().y()).isGreaterThan(30);
    }

    @Test
    void aLiftThatTurnsBackAtTheCeilingKeepsItsRider() {
        Walker walker = walker(
                PLATFORM,
                time -> at(0, 0, 100 * Math.max(0, blockedAt.isEmpty() ? time - 1 : 2 * blockedAt.get(0) - time - 1)),
                new Bounds(-999, -999, 264, 999, 999, 280));
        pass(walker, STILL, 4);

        assertThat(blockedAt).singleElement(DOUBLE).isCloseTo(3, within(0.02));
        assertThat(walker.position().z()).isCloseTo(100 + 8 + 46, within(3.0));
    }

    private static Transform at(double x, double y, double z) {
        return Transform.at(new Vector3f().set(x, y, z));
    }

    private static void pass(Walker walker, MoveInput input, double seconds) {
        walker.advance(input, Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** Above the origin, in a world whose one instance follows a path. */
    private Walker walker(Bounds mover, DoubleFunction<Transform> path, Bounds... walls) {
        var game = new Playthrough() {
            private double now;

            @Override
            public void advanceTo(double seconds) {
                now = seconds;
            }

            @Override
            public WorldState state() {
                return WorldState.builder().move(0, path.apply(now)).build();
            }

            @Override
            public void bump(int instance) {
                bumps++;
            }

            @Override
            public void block(int instance) {
                blockedAt.add(now);
            }

            @Override
            public Vector3fc conveyorVelocity(int instance) {
                return instance == 0 ? belt : new Vector3f();
            }
        };
        var simulation = new Simulation() {
            @Override
            public WorldState stateAt(double seconds) {
                return WorldState.INITIAL;
            }

            @Override
            public Playthrough play() {
                return game;
            }
        };
        World world = new Course()
                .world().toBuilder()
                        .instances(List.of(new BrushInstance(0, 0, new Vector3f(), 0, 0)))
                        .collision(ColliderSet.builder(HullSet.BRUSHES, PLAYER)
                                .solid(CollisionWorld.FIXED, boxes(Lists.asList(FLOOR, walls)), new Vector3f(), false)
                                .solid(0, boxes(List.of(mover)), new Vector3f(), true)
                                .build(List.of(), -16))
                        .simulation(simulation)
                        .build();
        return new Walker(new WorldRun(world), new Vector3d(0, 0, 55));
    }

    private static ConvexModel boxes(List<Bounds> boxes) {
        return new ConvexModel(
                boxes.stream()
                        .map(box -> new ConvexModel.Part<>(Brush.filling(box).planes(), false))
                        .toList(),
                List.of(),
                PLAYER);
    }
}
