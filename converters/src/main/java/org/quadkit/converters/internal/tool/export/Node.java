package org.quadkit.converters.internal.tool.export;

import java.util.List;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.MapEntity;

/**
 * A named thing at a place, in metres with y up.
 *
 * @param matrix a translation, a rotation and a positive scale
 * @param mesh empty if it has no shape
 * @param keys those of the entity that it stands for
 */
record Node(String name, Matrix4f matrix, List<Primitive> mesh, List<MapEntity.Pair> keys, List<Node> children) {
    static Node shape(String name, Matrix4f matrix, List<Primitive> mesh) {
        return new Node(name, matrix, mesh, List.of(), List.of());
    }

    static Node group(String name, List<Node> children) {
        return new Node(name, new Matrix4f(), List.of(), List.of(), children);
    }

    /** The place of a thing that has this origin and these axes in the map. */
    static Matrix4f placed(Vector3fc origin, Matrix3f axes, ExportOptions options) {
        Vector3f at = new Vector3f(
                PrimitiveBuilder.finite(origin.x()),
                PrimitiveBuilder.finite(origin.y()),
                PrimitiveBuilder.finite(origin.z()));
        Matrix3f upright = new Matrix3f(1, 0, 0, 0, 0, -1, 0, 1, 0);
        Matrix3f turned = new Matrix3f(upright).mul(axes).mul(upright.transpose());
        boolean usable = turned.determinant() > 0
                && Float.isFinite(turned.determinant())
                && turned.getScale(new Vector3f()).isFinite();
        return new Matrix4f(usable ? turned : new Matrix3f()).setTranslation(options.place(at));
    }

    /** Pitch looks down and yaw to the left, in degrees. */
    static Matrix3f axes(float pitch, float yaw, float roll) {
        return new Matrix3f()
                .rotationZYX((float) Math.toRadians(yaw % 360), (float) Math.toRadians(pitch % 360), (float)
                        Math.toRadians(roll % 360));
    }
}
