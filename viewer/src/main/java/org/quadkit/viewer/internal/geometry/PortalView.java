package org.quadkit.viewer.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.SineTable;

/**
 * What a mirror or portal shows.
 *
 * @param pvsOrigin whose potentially visible set applies, since the view's own eye may be inside a wall
 * @param plane the plane of the surfaces that show it
 */
public record PortalView(View view, Vector3dc pvsOrigin, Plane plane) {
    private static final double MARKER_REACH = 64;
    private static final double SWAY_RADIANS_PER_SECOND = 3;

    /** The view through the first portal of {@code shapes} that shows one. Like the game, a frame has only one. */
    public static @Nullable PortalView find(List<Portal> portals, List<Shape> shapes, View view, double seconds) {
        for (int i = 0; i < shapes.size(); i++) {
            PortalView found = through(shapes.get(i), portals, view, seconds);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** Whether {@code shape} is a portal in this one's plane. */
    public boolean isShownBy(Shape shape) {
        if (shape.material().sort() != Material.SORT_PORTAL) {
            return false;
        }
        Vector3f corner = shape.surface().mesh().vector(shape.bases[0], Mesh.POSITION);
        shape.transform().pointToWorld(corner);
        return Math.abs(plane.heightOf(corner.x, corner.y, corner.z)) < 1;
    }

    private static @Nullable PortalView through(Shape shape, List<Portal> portals, View view, double seconds) {
        Plane own = shape.firstPlane();
        if (own == null) {
            return null;
        }
        var normal = new Vector3d(own.x(), own.y(), own.z());
        var plane = new Plane(
                own.x(), own.y(), own.z(), own.distance() + shape.origin().dot(own.x(), own.y(), own.z()));
        Vector3dc eye = view.eye();
        if (plane.heightOf(eye.x(), eye.y(), eye.z()) <= 0) {
            return null;
        }
        for (Portal portal : portals) {
            var marker = new Vector3d(portal.marker());
            double height = plane.heightOf(marker.x, marker.y, marker.z);
            if (Math.abs(height) > MARKER_REACH) {
                continue;
            }
            var entrance = new Placement(normal.mul(-height, new Vector3d()).add(marker), axes(normal, 0));
            Portal.Exit exit = portal.exit();
            if (exit == null) {
                var flipped = new Placement(entrance.origin(), entrance.axes().scale(-1, 1, 1, new Matrix3d()));
                return new PortalView(carried(view, entrance, flipped), marker, plane);
            }
            if (nearestDistance(shape, eye) > shape.material().portalRange()) {
                return null;
            }
            return new PortalView(
                    carried(view, entrance, placement(exit, seconds)), new Vector3d(exit.origin()), plane);
        }
        return null;
    }

    /** A point and three axes, the first pointing at whoever looks in. */
    private record Placement(Vector3dc origin, Matrix3dc axes) {}

    private static Placement placement(Portal.Exit exit, double seconds) {
        double roll = exit.rollDegrees()
                + exit.spinDegreesPerSecond() * seconds
                + exit.swayDegrees() * StrictMath.sin(SWAY_RADIANS_PER_SECOND * seconds);
        return new Placement(new Vector3d(exit.origin()), axes(new Vector3d(exit.forward()).negate(), roll));
    }

    /** {@code first} and two more axes, which start from the world axis that is nearest to perpendicular. */
    private static Matrix3d axes(Vector3d first, double rollDegrees) {
        int least = 0;
        for (int axis = 1; axis < 3; axis++) {
            least = Math.abs(first.get(axis)) < Math.abs(first.get(least)) ? axis : least;
        }
        Vector3d second = first.mul(-first.get(least), new Vector3d());
        second.setComponent(least, second.get(least) + 1).normalize();
        Vector3d turned = first.cross(second, new Vector3d()).mul(SineTable.sin(rollDegrees / 360));
        second.mul(SineTable.cos(rollDegrees / 360)).add(turned);
        return new Matrix3d(first, second, first.cross(second, new Vector3d()));
    }

    private static View carried(View view, Placement from, Placement to) {
        Matrix3d turn = to.axes().mul(from.axes().transpose(new Matrix3d()), new Matrix3d());
        Vector3d outward = to.axes().getColumn(0, new Vector3d()).negate();
        return new View(
                turn.transform(view.eye().sub(from.origin(), new Vector3d())).add(to.origin()),
                turn.transform(view.forward(), new Vector3d()),
                turn.transform(view.left(), new Vector3d()),
                turn.transform(view.up(), new Vector3d()),
                view.projection(),
                new Plane((float) outward.x, (float) outward.y, (float) outward.z, (float) outward.dot(to.origin())));
    }

    private static double nearestDistance(Shape shape, Vector3dc eye) {
        Mesh mesh = shape.surface().mesh();
        return IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex ->
                        eye.distance(new Vector3d(shape.transform().pointToWorld(mesh.vector(vertex, Mesh.POSITION)))))
                .min()
                .orElse(0);
    }
}
