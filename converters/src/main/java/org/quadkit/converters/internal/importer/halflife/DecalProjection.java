package org.quadkit.converters.internal.importer.halflife;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.Projection;

/** Where a decal lies on one face: centred on its origin, along the face's texture axes, at one texel to the unit. */
record DecalProjection(Vector3fc center, Vector3fc right, Vector3fc down, int width, int height) {
    /** The clear texels around a decal's picture, so that clamped coordinates paint nothing beyond it. */
    static final int MARGIN = 8;

    static DecalProjection of(Vector3fc center, Projection textureAxes, Texture padded) {
        return new DecalProjection(
                center,
                unit(textureAxes.s()),
                unit(textureAxes.t()),
                padded.width() - 2 * MARGIN,
                padded.height() - 2 * MARGIN);
    }

    /** The part of a face that it covers, by Sutherland-Hodgman clipping. It has no polygons if there is none. */
    Mesh clip(Mesh face) {
        List<float[]> kept = new ArrayList<>();
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int polygon = 0; polygon < face.polygonCount(); polygon++) {
            List<float[]> corners = Arrays.stream(
                            face.corners(), face.polygonStarts()[polygon], face.polygonStarts()[polygon + 1])
                    .mapToObj(i -> Arrays.copyOfRange(face.vertices(), i * Mesh.STRIDE, (i + 1) * Mesh.STRIDE))
                    .toList();
            for (int side : new int[] {-1, 1}) {
                corners = clip(corners, vertex -> width / 2.0 + side * along(right, vertex, 0));
                corners = clip(corners, vertex -> height / 2.0 + side * along(down, vertex, 0));
            }
            if (corners.size() >= 3) {
                kept.addAll(corners);
                starts.add(kept.size());
            }
        }
        int[] white = new int[kept.size()];
        Arrays.fill(white, 0xffffffff);
        return new Mesh(
                Floats.concat(kept.toArray(float[][]::new)),
                white,
                IntStream.range(0, kept.size()).toArray(),
                Ints.toArray(starts));
    }

    /** From the face's texture coordinates to those of the padded picture. */
    TcMod fromFace(Mesh face) {
        float[] s = fit(face, Mesh.TEXTURE, right, width);
        float[] t = fit(face, Mesh.TEXTURE + 1, down, height);
        return new TcMod.Transform(s[0], 0, 0, t[0], s[1], t[1]);
    }

    /** The scale and offset of one coordinate, from the two corners that lie farthest apart in it. */
    private float[] fit(Mesh face, int coordinate, Vector3fc axis, int size) {
        float[] vertices = face.vertices();
        int low = 0;
        int high = 0;
        for (int at = 0; at < vertices.length; at += Mesh.STRIDE) {
            low = vertices[at + coordinate] < vertices[low + coordinate] ? at : low;
            high = vertices[at + coordinate] > vertices[high + coordinate] ? at : high;
        }
        double from = along(axis, vertices, low) / (size + 2 * MARGIN) + 0.5;
        double to = along(axis, vertices, high) / (size + 2 * MARGIN) + 0.5;
        double scale = (to - from) / Math.max(1e-6, vertices[high + coordinate] - vertices[low + coordinate]);
        return new float[] {(float) scale, (float) (from - scale * vertices[low + coordinate])};
    }

    private double along(Vector3fc axis, float[] vertices, int at) {
        return new Vector3f(vertices[at], vertices[at + 1], vertices[at + 2])
                .sub(center)
                .dot(axis);
    }

    private static List<float[]> clip(List<float[]> corners, ToDoubleFunction<float[]> depthInside) {
        List<float[]> inside = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            float[] from = corners.get(i);
            float[] to = corners.get((i + 1) % corners.size());
            double near = depthInside.applyAsDouble(from);
            double far = depthInside.applyAsDouble(to);
            if (near >= 0) {
                inside.add(from);
            }
            if (near * far < 0) {
                float[] between = new float[Mesh.STRIDE];
                for (int k = 0; k < between.length; k++) {
                    between[k] = (float) (from[k] + (to[k] - from[k]) * near / (near - far));
                }
                inside.add(between);
            }
        }
        return inside;
    }

    /** A face without texture axes gives one that is not a number, and so is clipped away. */
    private static Vector3f unit(Projection.Axis axis) {
        Vec3 way = axis.direction();
        return new Vector3f(way.x(), way.y(), way.z()).normalize();
    }
}
