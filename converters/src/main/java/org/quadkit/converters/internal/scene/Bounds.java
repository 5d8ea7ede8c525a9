package org.quadkit.converters.internal.scene;

import com.google.errorprone.annotations.Immutable;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.formats.Box;

/** An axis-aligned bounding box. */
@Immutable
public record Bounds(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
    private static final float FAR = Float.MAX_VALUE;

    /** Holds nothing, and adds nothing to a union. */
    public static final Bounds EMPTY = new Bounds(FAR, FAR, FAR, -FAR, -FAR, -FAR);

    public static Bounds of(Box box) {
        return new Bounds(
                box.min().x(),
                box.min().y(),
                box.min().z(),
                box.max().x(),
                box.max().y(),
                box.max().z());
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    public Vector3f middle() {
        return new Vector3f(minX, minY, minZ).add(maxX, maxY, maxZ).div(2);
    }

    public Vector3f size() {
        return new Vector3f(maxX, maxY, maxZ).sub(minX, minY, minZ);
    }

    /** Whether the two have a point in common. */
    public boolean touches(Bounds other) {
        return minX <= other.maxX
                && maxX >= other.minX
                && minY <= other.maxY
                && maxY >= other.minY
                && minZ <= other.maxZ
                && maxZ >= other.minZ;
    }

    public Bounds moved(Vector3fc by) {
        return moved(by.x(), by.y(), by.z());
    }

    public Bounds including(float x, float y, float z) {
        return union(new Bounds(x, y, z, x, y, z));
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public Bounds moved(float x, float y, float z) {
        return new Bounds(minX + x, minY + y, minZ + z, maxX + x, maxY + y, maxZ + z);
    }

    public Bounds grown(float margin) {
        return grown(margin, margin);
    }

    public Bounds grown(float sideways, float upAndDown) {
        return new Bounds(
                minX - sideways, minY - sideways, minZ - upAndDown, maxX + sideways, maxY + sideways, maxZ + upAndDown);
    }
}
