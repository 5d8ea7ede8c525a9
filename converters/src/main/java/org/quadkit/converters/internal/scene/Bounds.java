package org.quadkit.converters.internal.scene;

/** A box along the axes. */
public record Bounds(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
    private static final float FAR = Float.MAX_VALUE;

    /** Holds nothing, and adds nothing to a union. */
    public static final Bounds EMPTY = new Bounds(FAR, FAR, FAR, -FAR, -FAR, -FAR);

    public boolean isEmpty() {
        return minX > maxX;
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
        return new Bounds(minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
    }
}
