package org.quadkit.converters.internal.geometry.collision;

import com.google.common.collect.ImmutableList;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Bounds;

/** Which of a model's hulls a box meets. Hull 0 is for points: it is what is drawn, and has no clip brushes. */
public enum HullSet {
    /** Compiled for a point, a player and a large monster. Chosen by width, as {@code SV_HullForEntity} does. */
    QUAKE(Trace.POINT, new Bounds(-16, -16, -24, 16, 16, 32), new Bounds(-32, -32, -24, 32, 32, 64)),
    /** The same, and hull 3 for one who crouches. Chosen as Xash3D's {@code SV_HullForBsp} does. */
    HALF_LIFE(
            Trace.POINT,
            new Bounds(-16, -16, -36, 16, 16, 36),
            new Bounds(-32, -32, -32, 32, 32, 32),
            new Bounds(-16, -16, -18, 16, 16, 18)),
    /** Brushes and patches, which a box meets at its true size. Hull 1 is hull 0 with the clip brushes. */
    BRUSHES;

    /** Half the least size of a box among brushes. A flat one would slip through seams and triangles. */
    private static final float SKIN = 1f / 1024;

    private final ImmutableList<Bounds> compiledFor;

    /** A hull's number, and the box that is in effect swept through it. */
    public record Choice(int hull, Bounds box) {}

    HullSet(Bounds... compiledFor) {
        this.compiledFor = ImmutableList.copyOf(compiledFor);
    }

    /** The least corner of the box by which the compiler grew a hull. */
    public Vector3f clipMins(int hull) {
        Bounds box = compiledFor.get(hull);
        return new Vector3f(box.minX(), box.minY(), box.minZ());
    }

    public Choice choose(Bounds box) {
        Vector3f size = box.size();
        return switch (this) {
            case QUAKE -> size.x < 3 ? compiled(0, box) : compiled(size.x <= 32 ? 1 : 2, box);
            case HALF_LIFE -> {
                if (size.x <= 8) {
                    yield new Choice(0, Trace.POINT);
                }
                yield size.x > 36 ? compiled(2, box) : compiled(size.z <= 36 ? 3 : 1, box);
            }
            case BRUSHES ->
                new Choice(
                        size.equals(0, 0, 0) ? 0 : 1, size.get(size.minComponent()) < 2 * SKIN ? box.grown(SKIN) : box);
        };
    }

    /** The engines put the hull's least corner on the box's. */
    private Choice compiled(int hull, Bounds box) {
        return new Choice(
                hull, compiledFor.get(hull).moved(clipMins(hull).negate().add(box.minX(), box.minY(), box.minZ())));
    }
}
