package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.internal.Region;

/**
 * The lumps of the rendering BSP tree, which Quake, Quake II and Half-Life lay out nearly alike.
 *
 * @param wide whether indices have 32 bits
 * @param wideChildren whether a node's child indices have 32 bits
 */
public record TreeLumps(Geometry geometry, boolean wide, boolean wideChildren, boolean floatBounds) {
    private static final int SHORT_RANGE = 1 << 16;

    public int indexBytes() {
        return wide ? 4 : 2;
    }

    public int boxBytes() {
        return floatBounds ? 24 : 12;
    }

    /** A lump of indices, not yet checked. */
    public Table<Integer> indices(Region lump) throws FormatException {
        return Table.read(lump, indexBytes(), from -> Fields.index(from, wide));
    }

    /** The indices, checked to lie within a list of {@code count} items. */
    public static IntArray checked(Table<Integer> indices, String target, int count) throws FormatException {
        indices.checkIndices(target, Integer::intValue, count);
        return IntArray.copyOf(indices.records());
    }

    /** The nodes as they are stored. */
    public Table<Node> nodes(Region lump) throws FormatException {
        int size = 4 + (wideChildren ? 8 : 4) + boxBytes() + 2 * indexBytes();
        int count = lump.count(size);
        return Table.read(
                lump,
                size,
                from -> new Node(
                        from.getInt(),
                        child(from, count, wideChildren),
                        child(from, count, wideChildren),
                        Fields.box(from, floatBounds),
                        Fields.index(from, wide),
                        Fields.index(from, wide)));
    }

    /** The nodes, repaired and checked to form trees. Existing nodes keep their indices. */
    public ImmutableList<Node> trees(Table<Node> stored, int leafCount, Warnings warnings) throws FormatException {
        int faces = geometry.faces().size();
        Table<Node> table = stored.repaired(
                node -> Table.overruns(node.firstFace(), node.faceCount(), faces),
                node -> new Node(
                        node.plane(),
                        node.front(),
                        node.back(),
                        node.bounds(),
                        node.firstFace(),
                        Table.within(node.firstFace(), node.faceCount(), faces)),
                "lists faces that the map lacks; those are left out",
                warnings);
        table.checkIndices("plane", Node::plane, geometry.planes().size());
        Trees.checkChildren(table, Node::front, table.size(), leafCount);
        Trees.checkChildren(table, Node::back, table.size(), leafCount);
        table = Trees.unshared(table, Node::front, Node::back, TreeLumps::relinked, warnings);
        table.checkRuns("face", Node::firstFace, Node::faceCount, faces);
        return table.records();
    }

    public static Node relinked(Node node, int front, int back) {
        return new Node(node.plane(), front, back, node.bounds(), node.firstFace(), node.faceCount());
    }

    /** A 16-bit child is read unsigned, and is a node if that node exists, so a map may have more than 32,767 nodes. */
    public static int child(ByteBuffer from, int nodeCount, boolean wide) {
        int child = Fields.index(from, wide);
        return wide || child < nodeCount ? child : child - SHORT_RANGE;
    }

    /** The models, checked to include the world and to refer only to faces and trees that exist. */
    public <M extends BspModel> ImmutableList<M> checked(Table<M> models, int nodeCount, int leafCount)
            throws FormatException {
        if (models.size() == 0) {
            throw models.lump().error(0, "is empty, so the map has no world");
        }
        models.checkRuns(
                "face",
                BspModel::firstFace,
                BspModel::faceCount,
                geometry.faces().size());
        Trees.checkChildren(models, BspModel::headNode, nodeCount, leafCount);
        return models.records();
    }
}
