package org.quadkit.converters.internal.trace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.geometry.bvh.RayQuery;

/** A ray, and the nearest hit found on it so far. Reused from one trace to the next. */
final class Ray extends RayQuery {
    /** Whether any hit will do. */
    boolean anyHit;

    @Nullable
    TriangleSoup hitSet;

    int hitTriangle;
    /** The BSP nodes from the root down to the ray's start, with its height above each. */
    final Stack descent = new Stack();

    int depth;
    /** The sides of nodes still to be walked, with how far along the ray each ends. */
    final Stack waiting = new Stack();

    /** Pairs of a place in a tree and a number. */
    static final class Stack {
        int[] links = new int[64];
        float[] values = new float[64];

        void set(int index, int link, float value) {
            if (index == links.length) {
                links = Arrays.copyOf(links, 2 * index);
                values = Arrays.copyOf(values, 2 * index);
            }
            links[index] = link;
            values[index] = value;
        }
    }

    void aim(float towardsX, float towardsY, float towardsZ, float reach, boolean any) {
        dx = towardsX;
        dy = towardsY;
        dz = towardsZ;
        length = reach;
        anyHit = any;
        hitSet = null;
    }

    @Override
    public boolean isDone() {
        return anyHit && hitSet != null;
    }
}
