package org.quadkit.converters.internal.importer.level;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.formats.Box;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.IntArray;

/**
 * The world of a Quake II or III map, in which a box is tested against the brushes of the leaves that it reaches.
 * Nothing starts inside a patch, so those are left out.
 */
public abstract class BrushSolids extends WorldSolids {
    private final int root;
    private final float margin;

    /** A node's plane and children; a negative child is the complement of a leaf's index. */
    public record Split(BspPlane plane, int front, int back) {}

    /** {@code margin} is how far beyond its box the engine looks for leaves. */
    protected BrushSolids(List<Box> models, int root, float margin) {
        super(models);
        this.root = root;
        this.margin = margin;
    }

    protected abstract Split split(int node);

    /** Whether a leaf is in a wall or outside the map. */
    protected abstract boolean isClosed(int leaf);

    protected abstract IntArray brushes(int leaf);

    /** The sides of a brush, the compiler's bevels among them; none unless it is solid. */
    protected abstract List<BspPlane> solidSides(int brush);

    @Override
    public final boolean blocks(Bounds box, Vector3fc origin) {
        return overlaps(box, origin, -CollisionWorld.GAP);
    }

    @Override
    public final boolean touches(Bounds box, Vector3fc origin) {
        return overlaps(box, origin, 0);
    }

    private boolean overlaps(Bounds box, Vector3fc origin, double clearance) {
        Bounds reach = box.grown(margin);
        Deque<Integer> pending = new ArrayDeque<>(List.of(root));
        boolean isEnclosed = true;
        while (!pending.isEmpty() && takesStep()) {
            int child = pending.pop();
            if (child < 0) {
                isEnclosed &= isClosed(~child);
                if (brushes(~child).stream().anyMatch(brush -> isIn(solidSides(brush), box, origin, clearance))) {
                    return true;
                }
                continue;
            }
            Split split = split(child);
            if (cornerHeight(split.plane, reach, origin, 1) >= 0) {
                pending.push(split.front);
            }
            if (cornerHeight(split.plane, reach, origin, -1) < 0) {
                pending.push(split.back);
            }
        }
        return isEnclosed;
    }

    private boolean isIn(List<BspPlane> sides, Bounds box, Vector3fc origin, double clearance) {
        if (!takesStep() || sides.isEmpty()) {
            return false;
        }
        for (BspPlane side : sides) {
            if (!takesStep() || cornerHeight(side, box, origin, -1) > clearance) {
                return false;
            }
        }
        return true;
    }

    /** The height over a plane of the box's highest corner for a {@code sign} of 1, and of its lowest for -1. */
    private static double cornerHeight(BspPlane plane, Bounds box, Vector3fc origin, int sign) {
        Vec3 normal = plane.normal();
        return heightOf(plane, origin)
                + normal.x() * (sign * normal.x() > 0 ? box.maxX() : box.minX())
                + normal.y() * (sign * normal.y() > 0 ? box.maxY() : box.minY())
                + normal.z() * (sign * normal.z() > 0 ? box.maxZ() : box.minZ());
    }
}
