package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.ConvexModel;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.WorldState;

/** The walker meets an instance where the {@link WorldState} has it. */
class MovingCollisionTest {
    private static final PlayerBox PLAYER = new PlayerBox(16, 46, 10);
    private static final int DOOR = 0;

    /** Hinged beside the player's path along +x, and open until it swings a quarter turn to the left. */
    private static final Bounds OPEN = new Bounds(0, -8, 0, 128, 8, 128);

    private static final Vector3f HINGE = new Vector3f(100, -64, 0);
    private static final Transform SHUT =
            new Transform(new Vector3f(200, -64, 0), new Matrix3f().rotateZ((float) Math.PI / 2));

    @Test
    void aMovedAndTurnedDoorStopsThePlayerAsOneBuiltThereDoes() {
        Walker moved = walker(OPEN, HINGE);
        moved.setState(WorldState.builder().move(DOOR, SHUT).build());

        assertThat(walk(moved))
                .isCloseTo(walk(walker(new Bounds(192, -64, 0, 208, 64, 128), new Vector3f())), within(0.01))
                .isCloseTo(200 - 8 - 16, within(0.1));
        moved.setState(WorldState.INITIAL);
        assertThat(walk(moved)).isGreaterThan(400);
    }

    @Test
    void anAbsentDoorStopsNobody() {
        Walker walker = walker(OPEN, new Vector3f(100, 0, 0));
        assertThat(walk(walker)).isCloseTo(100 - 16, within(0.1));

        walker.setState(WorldState.builder().remove(DOOR).build());
        assertThat(walk(walker)).isGreaterThan(400);
    }

    /** Returns the x that two seconds of walking reach. */
    private static double walk(Walker walker) {
        walker.advance(new MoveInput(1, 0, 0, false, 0, 0), Duration.ofSeconds(2));
        return walker.position().x();
    }

    private static Walker walker(Bounds door, Vector3f origin) {
        CollisionWorld collision = ColliderSet.builder(HullSet.BRUSHES, PLAYER)
                .solid(CollisionWorld.FIXED, box(new Bounds(-2000, -2000, -16, 2000, 2000, 0)), new Vector3f(), false)
                .solid(DOOR, box(door), origin, false)
                .build(List.of(), -16);
        return new Walker(collision, new Vector3d(0, 0, 47));
    }

    private static ConvexModel box(Bounds bounds) {
        return new ConvexModel(
                List.of(new ConvexModel.Part<>(Brush.filling(bounds).planes(), false)), List.of(), PLAYER);
    }
}
