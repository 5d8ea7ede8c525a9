package org.quadkit.viewer.internal.geometry;

import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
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

    /** For each point of a mesh, the first column and row whose centres lie past it. */
    private int[] pixels = new int[2 * 64];

    private double[] outline = new double[16 * POINT];
    private double[] spare = new double[16 * POINT];

    private final boolean keepsCorners;

    public Projector(boolean keepsCorners) {
        this.keepsCorners = keepsCorners;
    }

    /** Adds the shapes of {@code list} to {@code batch}. */
    public void project(View view, double seconds, DrawList list, ScreenPolygons batch) {
        for (int i = 0; i < list.size(); i++) {
            project(view, seconds, list.get(i), null, batch);
        }
    }

    /**
     * Adds a shape's polygons to {@code batch}, and returns whether any may show. With {@code coverage} they get the
     * pixels that are free in it, and need no depth test.
     */
    boolean project(View view, double seconds, Shape shape, @Nullable Coverage coverage, ScreenPolygons batch) {
        Mesh mesh = shape.mesh;
        float[] vertices = mesh.vertices();
        int start = 0;
        if (shape.isAnimated) {
            start = batch.copy(vertices);
            vertices = batch.deformed();
            animate(view, seconds, shape, vertices, start);
        }
        if (!transform(view, shape.transform(), vertices, start, mesh.vertexCount())) {
            return false;
        }
        boolean sharesPoints = mesh.polygonCount() > 2;
        if (sharesPoints) {
            findPixels(view.projection(), mesh.vertexCount());
        }
        boolean any = false;
        for (int number = 0; number < mesh.polygonCount(); number++) {
            if (!(sharesPoints && fallsBetweenPixels(mesh, number))
                    && projectPolygon(view, shape, number, vertices, start, coverage, batch)) {
                any = true;
            }
        }
        return any;
    }

    private void findPixels(Projection projection, int count) {
        for (int i = 0; i < count; i++) {
            double w = 1 / points[i * POINT + DEPTH];
            pixels[2 * i] = firstCenterFrom(points[i * POINT] * w, projection.width());
            pixels[2 * i + 1] = firstCenterFrom(points[i * POINT + 1] * w, projection.height());
        }
    }

    /** Whether an unclipped triangle lies between two columns or two rows of centres, as most of a far model's do. */
    private boolean fallsBetweenPixels(Mesh mesh, int number) {
        int first = mesh.polygonStarts()[number];
        if (mesh.polygonStarts()[number + 1] != first + 3) {
            return false;
        }
        int a = mesh.corners()[first];
        int b = mesh.corners()[first + 1];
        int c = mesh.corners()[first + 2];
        int columns = (pixels[2 * a] ^ pixels[2 * b]) | (pixels[2 * a] ^ pixels[2 * c]);
        int rows = (pixels[2 * a + 1] ^ pixels[2 * b + 1]) | (pixels[2 * a + 1] ^ pixels[2 * c + 1]);
        int clipped = (outcodes[a] | outcodes[b] | outcodes[c]) & (BEHIND_NEAR | BEHIND_CLIP);
        return (Math.min(columns, rows) | clipped) == 0;
    }

    private void animate(View view, double seconds, Shape shape, float[] vertices, int start) {
        Shape.ModelPart model = shape.modelPart;
        if (model != null) {
            animator.apply(model.instance(), shape.origin(), model.part(), vertices, start, view, seconds);
        }
        Material material = shape.material();
        if (!material.deforms().isEmpty()) {
            deformer.apply(
                    material.deforms(),
                    shape.mesh,
                    vertices,
                    start,
                    view.rotatedToLocal(shape.transform()),
                    material.clampedTime(seconds));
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
            pixels = new int[4 * count];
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
            View view,
            Shape shape,
            int number,
            float[] vertices,
            int start,
            @Nullable Coverage coverage,
            ScreenPolygons batch) {
        Mesh mesh = shape.mesh;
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
        boolean clockwise = winding(shape.bases, 3 * number) > 0;
        Material.Sides hidden = clockwise != view.isMirrored() ? Material.Sides.BACK : Material.Sides.FRONT;
        if (shape.sides == hidden) {
            return false;
        }
        count = clipOutline(mesh.corners(), first, count, any);
        ScreenPolygon polygon = batch.next(shape, vertices);
        if (count < 3 || !divideAndBound(view.projection(), count, polygon)) {
            return false;
        }
        setGradients(polygon, shape.bases, 3 * number);
        if (!Double.isFinite(polygon.wAtOrigin)) {
            return false;
        }
        addEdges(view.projection(), count, clockwise, batch);
        polygon.edgeEnd = batch.edgeEnd();
        polygon.depthScale = shape.depthScale;
        if (coverage == null) {
            batch.keep(polygon, view.top, view.bottom);
        } else if (!batch.keepResolved(polygon, coverage.take(polygon))) {
            return false;
        }
        describe(polygon, number, start);
        if (keepsCorners) {
            keepCorners(count, polygon);
        }
        return true;
    }

    /** Fills {@code outline}, and returns how many corners it has; {@code any} is the union of their outcodes. */
    private int clipOutline(int[] corners, int first, int count, int any) {
        // Even where it is not quite convex, a clip at most doubles the corners.
        if (outline.length < 4 * count * POINT) {
            outline = new double[4 * count * POINT];
            spare = new double[outline.length];
        }
        for (int i = 0; i < count; i++) {
            int from = corners[first + i] * POINT;
            for (int part = 0; part < POINT; part++) {
                outline[i * POINT + part] = points[from + part];
            }
        }
        int kept = (any & BEHIND_CLIP) == 0 ? count : clip(count, HEIGHT, 0);
        return (any & BEHIND_NEAR) == 0 ? kept : clip(kept, DEPTH, NEAR);
    }

    /** Positive if the three points run clockwise on the screen. */
    private double winding(int[] bases, int at) {
        int a = bases[at] * POINT;
        int b = bases[at + 1] * POINT;
        int c = bases[at + 2] * POINT;
        double bx = points[b] - points[a];
        double by = points[b + 1] - points[a + 1];
        double bz = points[b + 2] - points[a + 2];
        double cx = points[c] - points[a];
        double cy = points[c + 1] - points[a + 1];
        double cz = points[c + 2] - points[a + 2];
        return points[a] * (by * cz - bz * cy)
                + points[a + 1] * (bz * cx - bx * cz)
                + points[a + 2] * (bx * cy - by * cx);
    }

    /** Sets the screen-space gradients of 1/z and the barycentric coordinates. */
    private void setGradients(ScreenPolygon polygon, int[] bases, int at) {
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

    private static void describe(ScreenPolygon polygon, int number, int start) {
        Shape shape = polygon.shape;
        for (int i = 0; i < 3; i++) {
            int vertex = shape.bases[3 * number + i];
            polygon.offsets[i] = start + vertex * Mesh.STRIDE;
            polygon.colors[i] = shape.mesh.colors()[vertex];
        }
        polygon.material = shape.surface().material();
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
