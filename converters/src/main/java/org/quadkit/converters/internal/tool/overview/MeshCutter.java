package org.quadkit.converters.internal.tool.overview;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.quadkit.converters.internal.scene.Mesh;

/** Makes a mesh of the parts of another's polygons that lie below a height. The old vertices keep their numbers. */
final class MeshCutter {
    private final Mesh mesh;
    private final double height;
    private final List<Float> addedVertices = new ArrayList<>();
    private final List<Integer> addedColors = new ArrayList<>();
    private final List<Integer> corners = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    private MeshCutter(Mesh mesh, double height) {
        this.mesh = mesh;
        this.height = height;
    }

    static Mesh below(Mesh mesh, double height, IntPredicate keepsPolygon) {
        var cutter = new MeshCutter(mesh, height);
        for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
            if (keepsPolygon.test(polygon)) {
                cutter.add(mesh.polygonStarts()[polygon], mesh.polygonStarts()[polygon + 1]);
            }
        }
        return new Mesh(
                Floats.concat(mesh.vertices(), Floats.toArray(cutter.addedVertices)),
                Ints.concat(mesh.colors(), Ints.toArray(cutter.addedColors)),
                Ints.toArray(cutter.corners),
                Ints.toArray(cutter.starts));
    }

    private void add(int start, int end) {
        List<Integer> ring = new ArrayList<>();
        for (int at = start; at < end; at++) {
            int from = mesh.corners()[at];
            int to = mesh.corners()[at + 1 < end ? at + 1 : start];
            if (above(from) <= 0) {
                ring.add(from);
            }
            if (above(from) * above(to) < 0) {
                // From the lower end, so that both polygons at an edge get the same point.
                ring.add(above(from) < 0 ? crossing(from, to) : crossing(to, from));
            }
        }
        if (ring.size() >= 3) {
            corners.addAll(ring);
            starts.add(corners.size());
        }
    }

    private double above(int vertex) {
        return mesh.vertices()[vertex * Mesh.STRIDE + Mesh.POSITION + 2] - height;
    }

    private int crossing(int low, int high) {
        double share = above(low) / (above(low) - above(high));
        for (int i = 0; i < Mesh.STRIDE; i++) {
            float from = mesh.vertices()[low * Mesh.STRIDE + i];
            addedVertices.add((float) (from + share * (mesh.vertices()[high * Mesh.STRIDE + i] - from)));
        }
        int color = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int from = (mesh.colors()[low] >>> shift) & 0xff;
            int to = (mesh.colors()[high] >>> shift) & 0xff;
            color |= (int) Math.round(from + share * (to - from)) << shift;
        }
        addedColors.add(color);
        return mesh.vertexCount() + addedColors.size() - 1;
    }
}
