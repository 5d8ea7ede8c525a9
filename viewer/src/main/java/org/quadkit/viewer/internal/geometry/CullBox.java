package org.quadkit.viewer.internal.geometry;

import org.quadkit.converters.internal.scene.Bounds;

/**
 * What is culled by a box in the world. It holds the box's numbers itself, since on a huge map culling waits for memory
 * at each object that it reads.
 */
class CullBox {
    final float minX;
    final float minY;
    final float minZ;
    final float maxX;
    final float maxY;
    final float maxZ;
    /** The strictest that anything in it needs. */
    final Coverage.Occlusion occlusion;

    CullBox(Bounds bounds, Coverage.Occlusion occlusion) {
        minX = bounds.minX();
        minY = bounds.minY();
        minZ = bounds.minZ();
        maxX = bounds.maxX();
        maxY = bounds.maxY();
        maxZ = bounds.maxZ();
        this.occlusion = occlusion;
    }

    static CullBox around(Iterable<? extends CullBox> boxes) {
        Bounds bounds = Bounds.EMPTY;
        Coverage.Occlusion occlusion = Coverage.Occlusion.BY_ORDER;
        for (CullBox box : boxes) {
            bounds = bounds.union(box.bounds());
            occlusion = occlusion.stricter(box.occlusion);
        }
        return new CullBox(bounds, occlusion);
    }

    final Bounds bounds() {
        return new Bounds(minX, minY, minZ, maxX, maxY, maxZ);
    }
}
