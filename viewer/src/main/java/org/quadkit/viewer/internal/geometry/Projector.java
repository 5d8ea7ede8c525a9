package org.quadkit.viewer.internal.geometry;

import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.VertexAnimator;

/** Projects, culls and clips shapes' polygons. One to a thread. */
public final class Projector {
    private static final double NEAR = 0.5;
    /** X, Y, Z and the height above the view's clip plane. */
    private static final int POINT = 4;

    private static final int DEPTH = 2;
    private static final int HEIGHT = 3;
    private static final int BEHIND_NEAR = 16;
    private static final int BEHIND_CLIP = 32;

    private final VertexAnimator animator = new VertexAnimator();
    private final Deformer deformer = new Deformer();
    private float[] rotated = {};
    private double[] points = new double[64 * POINT];
    /** Cohen-Sutherland outcodes: for each point, a bit for each frustum plane that it lies outside. */
    private int[] outcodes = new int[64];

    private double[] outline = new double[16 * POINT];
    private double[] spare = new double[16 * POINT];

    private final boolean keepsCorners;

    public Projector(boolean keepsCorners) {
        this.keepsCorners = keepsCorners;
    }

    /** Fills {@code batch} with the shapes of {@code list}. */
    public void project(View view, double seconds, DrawList list, ScreenPolygons batch) {
        batch.clear(view.projection().bands());
        boolean mirrored = view.isMirrored();
        for (int i = 0; i < list.size(); i++) {
            Shape shape = list.get(i);
            Mesh mesh = shape.surface().mesh();
            float[] vertices = mesh.vertices();
            int start = 0;
            if (shape.modelPart != null || !shape.material().deforms().isEmpty()) {
                start = batch.copy(vertices);
                vertices = batch.deformed();
                if (shape.modelPart != null) {
                    animator.apply(
                            shape.modelPart.instance(),
                            shape.origin(),
                            shape.modelPart.part(),
                            vertices,
                            start,
                            view,
                            seconds);
                }
                deformer.apply(
                        shape.material().deforms(),
                        mesh,
                        vertices,
                        start,
                        view.rotatedToLocal(shape.transform()),
                        shape.material().clampedTime(seconds));
            }
            if (transform(view, shape.transform(), vertices, start, mesh.vertexCount())) {
                for (int number = 0; number < mesh.polygonCount(); number++) {
                    ScreenPolygon polygon = batch.next(shape, vertices);
                    if (projectPolygon(view.projection(), mirrored, number, polygon, batch)) {
                        describe(polygon, number, start, list.isInExactOrder(i));
                        batch.keep(polygon, view.top, view.bottom);
                    }
                }
            }
        }
    }

    /** Returns whether any of the points may be in view. The vertices stay in their own space, for shading. */
    private boolean transform(View view, Transform toWorld, float[] vertices, int start, int count) {
        if (!toWorld.isRotated()) {
            return transform(view, toWorld.origin(), vertices, start, count);
        }
        if (rotated.length < count * Mesh.STRIDE) {
            rotated = new float[2 * count * Mesh.STRIDE];
        }
        toWorld.rotatePositions(vertices, start, count, rotated);
        return transform(view, toWorld.origin(), rotated, 0, count);
    }

    private boolean transform(View view, Vector3fc origin, float[] vertices, int start, int count) {
        if (outcodes.length < count) {
            outcodes = new int[2 * count];
            points = new double[2 * count * POINT];
        }
        double[] rows = view.rows;
        Plane clip = view.clip();
        Vector3dc eye = view.eye();
        double eyeX = eye.x() - origin.x();
        double eyeY = eye.y() - origin.y();
        double eyeZ = eye.z() - origin.z();
        int common = -1;
        for (int i = 0; i < count; i++) {
            int at = start + i * Mesh.STRIDE + Mesh.POSITION;
            double dx = vertices[at] - eyeX;
            double dy = vertices[at + 1] - eyeY;
            double dz = vertices[at + 2] - eyeZ;
            double x = rows[0] * dx + rows[1] * dy + rows[2] * dz;
            double y = rows[3] * dx + rows[4] * dy + rows[5] * dz;
            double z = rows[6] * dx + rows[7] * dy + rows[8] * dz;
            double height = clip == null ? 1 : clip.heightOf(eye.x() + dx, eye.y() + dy, eye.z() + dz);
            points[i * POINT] = x;
            points[i * POINT + 1] = y;
            points[i * POINT + DEPTH] = z;
            points[i * POINT + HEIGHT] = height;
            outcodes[i] = isNegative(x)
                    | (isNegative(view.projection().width() * z - x) << 1)
                    | (isNegative(y - view.top * z) << 2)
                    | (isNegative(view.bottom * z - y) << 3)
                    | (isNegative(z - NEAR) * BEHIND_NEAR)
                    | (isNegative(height) * BEHIND_CLIP);
            common &= outcodes[i];
        }
        return common == 0;
    }

    private boolean projectPolygon(
            Projection projection, boolean mirrored, int number, ScreenPolygon polygon, ScreenPolygons batch) {
        Shape shape = polygon.shape;
        Mesh mesh = shape.surface().mesh();
        int first = mesh.polygonStarts()[number];
        int count = mesh.polygonStarts()[number + 1] - first;
        int common = -1;
        int any = 0;
        for (int i = first; i < first + count; i++) {
            common &= outcodes[mesh.corners()[i]];
            any |= outcodes[mesh.corners()[i]];
        }
        if (common != 0) {
            return false;
        }
        double turn = setGradients(polygon, shape.bases, 3 * number);
        boolean showsFront = (turn > 0) != mirrored;
        Material.Sides hidden = showsFront ? Material.Sides.BACK : Material.Sides.FRONT;
        if (shape.material().sides() == hidden || !Double.isFinite(polygon.wAtOrigin)) {
            return false;
        }
        // Even where it is not quite convex, a clip at most doubles the corners.
        if (outline.length < 4 * count * POINT) {
            outline = new double[4 * count * POINT];
            spare = new double[outline.length];
        }
        for (int i = 0; i < count; i++) {
            int from = mesh.corners()[first + i] * POINT;
            for (int part = 0; part < POINT; part++) {
                outline[i * POINT + part] = points[from + part];
            }
        }
        if ((any & BEHIND_CLIP) != 0) {
            count = clip(count, HEIGHT, 0);
        }
        if ((any & BEHIND_NEAR) != 0) {
            count = clip(count, DEPTH, NEAR);
        }
        if (count < 3 || !divideAndBound(projection, count, polygon)) {
            return false;
        }
        addEdges(projection, count, turn > 0, batch);
        if (keepsCorners) {
            keepCorners(count, polygon);
        }
        return true;
    }

    /** Sets the screen-space gradients of 1/z and the barycentric coordinates. The result is positive for clockwise winding. */
    private double setGradients(ScreenPolygon polygon, int[] bases, int at) {
        int a = bases[at] * POINT;
        int b = bases[at + 1] * POINT;
        int c = bases[at + 2] * POINT;
        double ax = points[a];
        double ay = points[a + 1];
        double az = points[a + 2];
        double bx = points[b] - ax;
        double by = points[b + 1] - ay;
        double bz = points[b + 2] - az;
        double cx = points[c] - ax;
        double cy = points[c + 1] - ay;
        double cz = points[c + 2] - az;
        // The rows of the inverse of the matrix whose columns are a, b - a and c - a.
        double normalX = by * cz - bz * cy;
        double normalY = bz * cx - bx * cz;
        double normalZ = bx * cy - by * cx;
        double determinant = ax * normalX + ay * normalY + az * normalZ;
        double scale = 1 / determinant;
        polygon.wPerX = normalX * scale;
        polygon.wPerY = normalY * scale;
        polygon.wAtOrigin = (normalZ + (normalX + normalY) / 2) * scale;
        polygon.pPerX = (cy * az - cz * ay) * scale;
        polygon.pPerY = (cz * ax - cx * az) * scale;
        polygon.pAtOrigin = (cx * ay - cy * ax) * scale + (polygon.pPerX + polygon.pPerY) / 2;
        polygon.qPerX = (ay * bz - az * by) * scale;
        polygon.qPerY = (az * bx - ax * bz) * scale;
        polygon.qAtOrigin = (ax * by - ay * bx) * scale + (polygon.qPerX + polygon.qPerY) / 2;
        return determinant;
    }

    /** Sutherland-Hodgman clipping: keeps the part of the outline where one of a point's values is at least {@code limit}. */
    private int clip(int count, int part, double limit) {
        int end = 0;
        for (int i = 0; i < count; i++) {
            int here = i * POINT;
            int next = (i + 1) % count * POINT;
            boolean kept = outline[here + part] >= limit;
            if (kept) {
                System.arraycopy(outline, here, spare, end, POINT);
                end += POINT;
            }
            if (kept != outline[next + part] >= limit) {
                // Always from the kept end, so that the neighbour across this edge gets the very same point.
                int from = kept ? here : next;
                int to = kept ? next : here;
                double t = (limit - outline[from + part]) / (outline[to + part] - outline[from + part]);
                for (int value = 0; value < POINT; value++) {
                    spare[end++] = outline[from + value] + t * (outline[to + value] - outline[from + value]);
                }
            }
        }
        double[] clipped = spare;
        spare = outline;
        outline = clipped;
        return end / POINT;
    }

    /** The perspective divide. Returns whether the outline may cover the centre of any pixel. */
    private boolean divideAndBound(Projection projection, int count, ScreenPolygon polygon) {
        int left = projection.width();
        int right = 0;
        int top = projection.height();
        int bottom = 0;
        double nearest = 0;
        double farthest = 1 / NEAR;
        for (int at = 0; at < count * POINT; at += POINT) {
            double w = 1 / outline[at + DEPTH];
            outline[at] *= w;
            outline[at + 1] *= w;
            int column = firstCenterFrom(outline[at], projection.width());
            int row = firstCenterFrom(outline[at + 1], projection.height());
            left = Math.min(left, column);
            right = Math.max(right, column);
            top = Math.min(top, row);
            bottom = Math.max(bottom, row);
            nearest = w > nearest ? w : nearest;
            farthest = w < farthest ? w : farthest;
        }
        polygon.left = left;
        polygon.right = right;
        polygon.top = top;
        polygon.bottom = bottom;
        polygon.nearestW = nearest;
        polygon.farthestW = farthest;
        return left < right && top < bottom;
    }

    private void addEdges(Projection projection, int count, boolean clockwise, ScreenPolygons batch) {
        int previous = (count - 1) * POINT;
        int previousRow = firstCenterFrom(outline[previous + 1], projection.height());
        for (int at = 0; at < count * POINT; at += POINT) {
            int row = firstCenterFrom(outline[at + 1], projection.height());
            if (row != previousRow) {
                // Always from the top, so that both polygons at an edge agree on its pixels.
                boolean downward = row > previousRow;
                int upper = downward ? previous : at;
                int lower = downward ? at : previous;
                int firstRow = Math.min(row, previousRow);
                double step = (outline[lower] - outline[upper]) / (outline[lower + 1] - outline[upper + 1]);
                double column = outline[upper] + step * (firstRow + 0.5 - outline[upper + 1]) + 0.5;
                batch.addEdge(firstRow, Math.max(row, previousRow), downward == clockwise, column, step);
            }
            previous = at;
            previousRow = row;
        }
    }

    private void keepCorners(int count, ScreenPolygon polygon) {
        if (polygon.corners.length < 2 * count) {
            polygon.corners = new double[2 * count + 4];
        }
        for (int i = 0; i < count; i++) {
            polygon.corners[2 * i] = outline[i * POINT];
            polygon.corners[2 * i + 1] = outline[i * POINT + 1];
        }
        polygon.cornerCount = count;
    }

    private static void describe(ScreenPolygon polygon, int number, int start, boolean inExactOrder) {
        Shape shape = polygon.shape;
        for (int i = 0; i < 3; i++) {
            int vertex = shape.bases[3 * number + i];
            polygon.offsets[i] = start + vertex * Mesh.STRIDE;
            polygon.colors[i] = shape.surface().mesh().colors()[vertex];
        }
        polygon.inExactOrder = inExactOrder;
        polygon.material = shape.surface().material();
        polygon.depthScale = shape.depthScale;
        polygon.isSky = shape.isSky;
    }

    /** The first pixel whose centre lies past {@code coordinate}, within 0 to {@code size}. */
    private static int firstCenterFrom(double coordinate, int size) {
        return Math.max(0, Math.min(size, (int) (coordinate + 0.5)));
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
