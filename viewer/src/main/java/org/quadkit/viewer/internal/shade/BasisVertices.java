package org.quadkit.viewer.internal.shade;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;

/** The attributes of the current polygon's basis vertices: the three that its barycentric coordinates refer to. */
final class BasisVertices {
    private static final Vector3fc WHITE = new Vector3f(255);

    private final ShadeContext context;
    private final Vector3d toEye = new Vector3d();
    private final Vector3d ray = new Vector3d();
    private final Vector3d attribute = new Vector3d();

    /** The last model's light, summed over its styles. */
    private final Vector3f ambient = new Vector3f();

    private final Vector3f directed = new Vector3f();
    private @Nullable ModelLight summed;
    private LightStyles summedStyles = LightStyles.STEADY;
    private double summedSeconds;

    BasisVertices(ShadeContext context) {
        this.context = context;
    }

    /** A vertex attribute in the shape's own space, at one of the offsets that {@link Mesh} defines. */
    double value(int corner, int offset) {
        ScreenPolygon polygon = context.polygon();
        return polygon.vertices[polygon.offsets[corner] + offset];
    }

    /** The channels, from 0 to 255, of the vertex's own colour, or on a prop of the light that falls on it. */
    @SuppressWarnings("ReferenceEquality") // The sums are kept only while the very same things hold.
    Vector3f color(int corner, Vector3f out) {
        ModelLight light = context.polygon().shape.modelLight();
        if (light == null) {
            return channels(context.polygon().colors[corner], out);
        }
        if (light != summed || context.styles != summedStyles || context.seconds != summedSeconds) {
            sum(light);
        }
        Vector3fc towards = light.direction();
        double facing = inWorldAxes(corner, Mesh.NORMAL).dot(towards.x(), towards.y(), towards.z());
        return out.set(directed)
                .mul(facing > 0 ? (float) facing : 0)
                .add(ambient)
                .min(WHITE);
    }

    private void sum(ModelLight light) {
        summed = light;
        summedStyles = context.styles;
        summedSeconds = context.seconds;
        ambient.zero();
        directed.zero();
        var part = new Vector3f();
        for (ModelLight.Share share : light.shares()) {
            float value = (float) context.styles.value(share.style(), LightStyles.stepAt(context.seconds))
                    / LightStyles.NORMAL;
            ambient.add(channels(share.ambient(), part).mul(value));
            directed.add(channels(share.directed(), part).mul(value));
        }
    }

    private static Vector3f channels(int rgb, Vector3f out) {
        return out.set(Srgb.red(rgb), Srgb.green(rgb), Srgb.blue(rgb));
    }

    /** From 0 to 1. */
    double alpha(int corner, AlphaGen.Vertex generator) {
        int color = context.polygon().colors[corner];
        return ((generator.inverted() ? ~color : color) >>> 24) / 255.0;
    }

    double dot(int corner, int offset, Vector3fc vector) {
        return value(corner, offset) * vector.x()
                + value(corner, offset + 1) * vector.y()
                + value(corner, offset + 2) * vector.z();
    }

    /**
     * The world position at barycentric coordinates (p, q), and the unit normal there on the side that the eye sees.
     */
    void surfacePoint(float p, float q, Vector3f position, Vector3f normal) {
        ScreenPolygon polygon = context.polygon();
        Transform transform = polygon.shape.transform();
        transform.pointToWorld(interpolate(polygon, Mesh.POSITION, p, q, position));
        transform
                .directionToWorld(interpolate(polygon, Mesh.NORMAL, p, q, normal))
                .normalize();
        if (!normal.isFinite()) {
            normal.set(0, 0, 1);
        }
        if (polygon.shape.material().sides() != Material.Sides.FRONT
                && toEye(0).dot(normal.x, normal.y, normal.z) < 0) {
            normal.negate();
        }
    }

    private static Vector3f interpolate(ScreenPolygon polygon, int offset, float p, float q, Vector3f out) {
        float[] values = polygon.vertices;
        int a = polygon.offsets[0] + offset;
        int b = polygon.offsets[1] + offset;
        int c = polygon.offsets[2] + offset;
        return out.set(
                values[a] + p * (values[b] - values[a]) + q * (values[c] - values[a]),
                values[a + 1] + p * (values[b + 1] - values[a + 1]) + q * (values[c + 1] - values[a + 1]),
                values[a + 2] + p * (values[b + 2] - values[a + 2]) + q * (values[c + 2] - values[a + 2]));
    }

    double distance(int corner) {
        return toEye(corner).length();
    }

    /** View-space depth: the distance along the view axis. */
    double depth(int corner) {
        return -toEye(corner).dot(context.view().forward());
    }

    Vector3dc eyeInWorld() {
        return context.view().eyeInWorld();
    }

    double eyeHeight(Plane plane) {
        Vector3dc eye = eyeInWorld();
        return plane.heightOf(eye.x(), eye.y(), eye.z());
    }

    double height(int corner, Plane plane) {
        return eyeHeight(plane) - toEye(corner).dot(plane.x(), plane.y(), plane.z());
    }

    /** The direction to the eye, mirrored about the normal. Valid until the next call. */
    Vector3dc reflectedEye(int corner) {
        return reflect(corner, ray.set(toEye(corner)).normalize());
    }

    /** The Phong specular term, with an exponent of 4. */
    double specular(int corner, Vector3fc light) {
        ray.set(light).sub(inWorldAxes(corner, Mesh.POSITION));
        double facing = reflect(corner, ray.normalize()).dot(toEye(corner).normalize());
        return facing > 0 ? facing * facing * facing * facing : 0;
    }

    private Vector3d reflect(int corner, Vector3d direction) {
        Vector3dc normal = inWorldAxes(corner, Mesh.NORMAL);
        double x = normal.x();
        double y = normal.y();
        double z = normal.z();
        double twice = 2 * direction.dot(x, y, z);
        return direction.negate().add(twice * x, twice * y, twice * z);
    }

    private Vector3d toEye(int corner) {
        return toEye.set(context.view().eye())
                .sub(context.polygon().shape.origin())
                .sub(inWorldAxes(corner, Mesh.POSITION));
    }

    /** A position or normal, rotated as its instance is and not translated. Valid until the next call. */
    private Vector3dc inWorldAxes(int corner, int offset) {
        attribute.set(value(corner, offset), value(corner, offset + 1), value(corner, offset + 2));
        Transform transform = context.polygon().shape.transform();
        return transform.isRotated() ? attribute.mul(transform.rotation()) : attribute;
    }
}
