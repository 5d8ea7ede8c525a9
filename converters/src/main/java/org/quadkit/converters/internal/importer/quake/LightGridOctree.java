package org.quadkit.converters.internal.importer.quake;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The BSPX lump {@code LIGHTGRID_OCTREE}: light at the points of a grid, by which models are lit. */
final class LightGridOctree {
    private static final String LUMP = "LIGHTGRID_OCTREE";
    private static final int LEAF = 1 << 31;
    private static final int OCCLUDED = 1 << 30;
    private static final int OCCLUDED_POINT = 255;
    /** A point that splits the node, and eight children. */
    private static final int NODE_BYTES = 44;
    /** A style and a colour. */
    private static final int SAMPLE_BYTES = 4;

    private static final int MAX_DEPTH = 64;

    private final ByteBuffer lump;
    private final Vector3fc step;
    private final Vector3fc origin;
    private final int root;
    private final int nodeCount;
    private final int nodesStart;
    private final List<Leaf> leaves = new ArrayList<>();

    /** A box of points. {@code offsets} has each one's place in the lump, with x running fastest. */
    private record Leaf(Vector3ic first, Vector3ic size, int[] offsets) {}

    private LightGridOctree(ByteBuffer from) {
        lump = from;
        step = new Vector3f(from.getFloat(), from.getFloat(), from.getFloat());
        skip(3 * Integer.BYTES);
        origin = new Vector3f(from.getFloat(), from.getFloat(), from.getFloat());
        skip(1);
        root = from.getInt();
        nodeCount = from.getInt();
        nodesStart = from.position();
        skip((long) nodeCount * NODE_BYTES);
        for (int left = from.getInt(); left > 0; left--) {
            leaves.add(readLeaf());
        }
    }

    /** Empty if the map has none, or with a warning if it is damaged. */
    static Optional<LightGridOctree> of(QuakeBsp bsp, MapAssets assets) {
        try {
            return bsp.extension(LUMP).map(bytes -> new LightGridOctree(bytes.order(LITTLE_ENDIAN)));
        } catch (BufferUnderflowException cutOff) {
            assets.warn("BSPX lump " + LUMP + " is shorter than its counts say; models are lit by the floor");
            return Optional.empty();
        }
    }

    /** By style, interpolated between those of the eight points around that lie in no wall. Empty if none does. */
    Optional<Map<Integer, Vector3f>> lightAt(Vector3fc position) {
        Vector3f cell = new Vector3f(position).sub(origin).div(step);
        Map<Integer, Vector3f> light = new TreeMap<>();
        float total = 0;
        for (int corner = 0; corner < 8; corner++) {
            Vector3f point = new Vector3f(cell).floor().add(corner & 1, (corner >> 1) & 1, corner >> 2);
            Vector3f nearness =
                    new Vector3f(1).sub(new Vector3f(point).sub(cell).absolute());
            float weight = nearness.x * nearness.y * nearness.z;
            int at = weight > 0 ? find(new Vector3i((int) point.x, (int) point.y, (int) point.z)) : -1;
            if (at >= 0 && unsigned(at) != OCCLUDED_POINT) {
                total += weight;
                for (int i = 0; i < unsigned(at); i++) {
                    int sample = at + 1 + i * SAMPLE_BYTES;
                    var color = new Vector3f(unsigned(sample + 1), unsigned(sample + 2), unsigned(sample + 3));
                    light.merge(unsigned(sample), color.mul(weight), Vector3f::add);
                }
            }
        }
        for (Vector3f color : light.values()) {
            color.div(total);
        }
        return total > 0 ? Optional.of(light) : Optional.empty();
    }

    /** A point's place in the lump, or -1. */
    private int find(Vector3ic point) {
        int child = root;
        for (int depth = 0; depth < MAX_DEPTH && child >= 0 && child < nodeCount; depth++) {
            int node = nodesStart + child * NODE_BYTES;
            int octant = 0;
            for (int axis = 0; axis < 3; axis++) {
                octant = 2 * octant + (point.get(axis) >= lump.getInt(node + axis * Integer.BYTES) ? 1 : 0);
            }
            child = lump.getInt(node + (3 + octant) * Integer.BYTES);
        }
        if ((child & (LEAF | OCCLUDED)) != LEAF || (child & ~LEAF) >= leaves.size()) {
            return -1;
        }
        Leaf leaf = leaves.get(child & ~LEAF);
        int index = 0;
        for (int axis = 2; axis >= 0; axis--) {
            int along = point.get(axis) - leaf.first.get(axis);
            if (along < 0 || along >= leaf.size.get(axis)) {
                return -1;
            }
            index = index * leaf.size.get(axis) + along;
        }
        return leaf.offsets[index];
    }

    private Leaf readLeaf() {
        var first = new Vector3i(lump.getInt(), lump.getInt(), lump.getInt());
        var size = new Vector3i(lump.getInt(), lump.getInt(), lump.getInt());
        double count = (double) size.x * size.y * size.z;
        if (count < 0 || count > lump.remaining()) {
            throw new BufferUnderflowException();
        }
        int[] offsets = new int[(int) count];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = lump.position();
            int styles = lump.get() & 0xff;
            skip(styles == OCCLUDED_POINT ? 0 : (long) styles * SAMPLE_BYTES);
        }
        return new Leaf(first, size, offsets);
    }

    private void skip(long bytes) {
        if (bytes < 0 || bytes > lump.remaining()) {
            throw new BufferUnderflowException();
        }
        lump.position(lump.position() + (int) bytes);
    }

    private int unsigned(int at) {
        return lump.get(at) & 0xff;
    }
}
