package org.quadkit.converters.internal.tool.lightcheck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.geometry.bvh.Intersections;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PlacedSurface;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** A polygon of the map, where it stands, with the light on it. */
final class LitPolygon {
    static final double FULL = 255;

    /** Keeps the grid of samples off the round coordinates on which edges lie. */
    private static final double GRID_U = 0.5131;

    private static final double GRID_V = 0.4877;

    private final int surfaceNumber;
    private final Surface surface;
    private final Material material;
    private final boolean fixed;
    private final List<Vector3d> corners = new ArrayList<>();
    private final int[] vertices;
    private final Vector3d normal = new Vector3d();
    private final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    private final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

    /** The corner that makes the largest triangle with the one before it and the first. */
    private int apex;

    /** Twice that triangle's area. */
    private double span;

    LitPolygon(World world, PlacedSurface placed, int polygon) {
        surfaceNumber = placed.number();
        surface = placed.surface();
        material = world.materials().get(surface.material());
        fixed = placed.isStatic();
        Mesh mesh = surface.mesh();
        vertices = Arrays.copyOfRange(mesh.corners(), mesh.polygonStarts()[polygon], mesh.polygonStarts()[polygon + 1]);
        for (int vertex : vertices) {
            var corner = new Vector3d(placed.transform().directionToWorld(mesh.vector(vertex, Mesh.POSITION)));
            corners.add(fixed ? corner : corner.add(placed.transform().origin()));
            min.min(corner);
            max.max(corner);
        }
        for (int corner = 2; corner < vertices.length; corner++) {
            Vector3d cross = cross(corners.get(0), corners.get(corner - 1), corners.get(corner));
            if (cross.length() > span) {
                span = cross.length();
                apex = corner;
                cross.div(span, normal);
            }
        }
    }

    boolean hasArea() {
        return span > 0.01;
    }

    int surfaceNumber() {
        return surfaceNumber;
    }

    String texture() {
        return material.name();
    }

    boolean isFixed() {
        return fixed;
    }

    Vector3dc normal() {
        return normal;
    }

    Vector3dc min() {
        return min;
    }

    Vector3dc max() {
        return max;
    }

    List<Vector3d> corners() {
        return corners;
    }

    boolean isOpaque() {
        return material.sort() <= Material.SORT_OPAQUE
                && material.stages().stream()
                        .allMatch(stage -> stage.alphaTest().equals(AlphaTest.NONE));
    }

    boolean isLiquid() {
        return material.substance().isLiquid();
    }

    boolean isOneSided() {
        return material.sides() == Material.Sides.FRONT;
    }

    boolean hasLightmap() {
        return material.stages().stream().anyMatch(stage -> stage.paint() instanceof Paint.Light);
    }

    /** Whether it shows baked light. On blended surfaces, vertex colours are as often paint. */
    boolean isLit() {
        return material.sky() == null
                && (hasLightmap() ? surface.lightmap() != null : material.takesLight() && isOpaque());
    }

    /** The brightest channel at a point of its plane, from 0 to {@link #FULL}, with every style on. */
    double levelAt(Vector3dc point) {
        Vector3d first = corners.get(0);
        double b = cross(first, point, corners.get(apex)).dot(normal) / span;
        double c = cross(first, corners.get(apex - 1), point).dot(normal) / span;
        Lightmap map = hasLightmap() ? surface.lightmap() : null;
        Mesh mesh = surface.mesh();
        double level = 0;
        for (int channel = 0; channel < 3; channel++) {
            int shift = 8 * channel;
            level = Math.max(
                    level,
                    map == null
                            ? mix(b, c, vertex -> mesh.colors()[vertex] >> shift & 0xff)
                            : sample(map, channel, lightCoordinate(b, c, 0), lightCoordinate(b, c, 1)));
        }
        return Math.min(FULL, level);
    }

    private double lightCoordinate(double b, double c, int axis) {
        return mix(b, c, vertex -> surface.mesh().vertices()[vertex * Mesh.STRIDE + Mesh.LIGHT + axis]);
    }

    private double mix(double b, double c, IntToDoubleFunction ofVertex) {
        return (1 - b - c) * ofVertex.applyAsDouble(vertices[0])
                + b * ofVertex.applyAsDouble(vertices[apex - 1])
                + c * ofVertex.applyAsDouble(vertices[apex]);
    }

    private static double sample(Lightmap map, int channel, double lightS, double lightT) {
        Lightmap.Mapping mapping = map.mapping();
        double s = Math.max(0, Math.min(map.width() - 1, lightS * mapping.scaleS() + mapping.offsetS()));
        double t = Math.max(0, Math.min(map.height() - 1, lightT * mapping.scaleT() + mapping.offsetT()));
        double sum = 0;
        for (int layer = 0; layer < map.styles().length; layer++) {
            for (int tap = 0; tap < 4; tap++) {
                boolean right = tap % 2 == 1;
                boolean below = tap >= 2;
                int row = layer * map.height() + (int) (below ? Math.ceil(t) : t);
                int at = row * map.width() + (int) (right ? Math.ceil(s) : s);
                int value = map.samples()[at * map.channels() + channel % map.channels()] & 0xff;
                sum += value * (right ? s % 1 : 1 - s % 1) * (below ? t % 1 : 1 - t % 1);
            }
        }
        return sum;
    }

    /** The share of the way at which a line crosses it, from either side; infinite if it does not. */
    double crossing(Vector3dc from, Vector3dc to) {
        return Intersections.segmentPolygon(from, to, corners, normal);
    }

    /** Hands over its points of a grid that is fixed in the world, and so is the same however faces are cut. */
    void samples(double step, Consumer<LightSample> sink) {
        int axis = normal.maxComponent();
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double area = step * step / Math.abs(normal.get(axis));
        double firstU = (Math.ceil(min.get(u) / step - GRID_U) + GRID_U) * step;
        double firstV = (Math.ceil(min.get(v) / step - GRID_V) + GRID_V) * step;
        for (int i = 0; i <= (max.get(u) - firstU) / step; i++) {
            for (int j = 0; j <= (max.get(v) - firstV) / step; j++) {
                var point = new Vector3d().setComponent(u, firstU + i * step).setComponent(v, firstV + j * step);
                point.setComponent(axis, (normal.dot(corners.get(0)) - normal.dot(point)) / normal.get(axis));
                if (Intersections.polygonContains(corners, normal, point)) {
                    sink.accept(new LightSample(this, point, area, levelAt(point)));
                }
            }
        }
    }

    /** At most how many points of that grid {@link #samples} tries, and how many steps go round its edges. */
    double tries(double step) {
        Vector3d size = new Vector3d(max).sub(min).div(step);
        int axis = normal.maxComponent();
        return size.get((axis + 1) % 3) * size.get((axis + 2) % 3) + size.length();
    }

    private static Vector3d cross(Vector3dc a, Vector3dc b, Vector3dc c) {
        return new Vector3d(c).sub(a).cross(b.x() - a.x(), b.y() - a.y(), b.z() - a.z());
    }
}
