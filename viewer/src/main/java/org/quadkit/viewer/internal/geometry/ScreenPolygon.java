package org.quadkit.viewer.internal.geometry;

/**
 * A polygon of this frame. A point on it is {@code a + p * (b - a) + q * (c - a)} for its three basis vertices, and
 * with {@code w} one over the depth, {@code w}, {@code p * w} and {@code q * w} are linear on the screen. Each is
 * given by its change per column, its change per row, and its value at the centre of pixel (0, 0).
 */
public final class ScreenPolygon {
    /** Its place in its {@link ScreenPolygons}. */
    public final int number;

    public Shape shape;
    /** Copied from the shape, since visibility reads them for many polygons that it needs nothing else of. */
    public int material;

    public double depthScale;
    public boolean isSky;
    /** The shape's vertices as deformed for this frame, and where the basis vertices start in them. */
    public float[] vertices;

    public final int[] offsets = new int[3];
    public final int[] colors = new int[3];

    public double wPerX;
    public double wPerY;
    public double wAtOrigin;
    public double pPerX;
    public double pPerY;
    public double pAtOrigin;
    public double qPerX;
    public double qPerY;
    public double qAtOrigin;
    public double nearestW;
    public double farthestW;

    /** The pixels that it may cover; the right and bottom bounds are excluded. */
    public int left;

    public int right;
    public int top;
    public int bottom;
    /** Its place among the edges of its {@link ScreenPolygons}. */
    public int firstEdge;

    public int edgeEnd;

    /** Column and row of each corner, if the projector keeps them. */
    public double[] corners = new double[0];

    public int cornerCount;

    ScreenPolygon(int number, Shape shape, float[] vertices) {
        this.number = number;
        this.shape = shape;
        this.vertices = vertices;
    }
}
