package org.quadkit.converters.internal.trace;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.SineTable;

/** A path's current vertex, and its random number generator (SplitMix64). */
final class PathVertex {
    static final float FAR = 1e6f;

    final Vector3f position = new Vector3f();
    final Vector3f normal = new Vector3f();
    final Vector3f scratch = new Vector3f();
    /** Whether a ray will leave this point in a random direction. */
    boolean continues;

    private long state;

    void seed(long seed) {
        state = mix(seed);
    }

    /** From 0 up to 1. */
    float random() {
        state += 0x9e3779b97f4a7c15L;
        return (mix(state) >>> 40) * 0x1p-24f;
    }

    /** A unit vector that leans from the unit {@code axis}, by the sine {@code across}, to a random side. */
    void around(Vector3fc axis, float across, Vector3f out) {
        float turn = random();
        float first = across * (float) SineTable.cos(turn);
        float second = across * (float) SineTable.sin(turn);
        float along = (float) Math.sqrt(1 - across * across);
        // A branchless orthonormal basis (Duff and others, 2017).
        float sign = Math.copySign(1, axis.z());
        float a = -1 / (sign + axis.z());
        float b = axis.x() * axis.y() * a;
        out.set(
                first * (1 + sign * axis.x() * axis.x() * a) + second * b + along * axis.x(),
                first * sign * b + second * (sign + axis.y() * axis.y() * a) + along * axis.y(),
                -first * sign * axis.x() - second * axis.y() + along * axis.z());
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
