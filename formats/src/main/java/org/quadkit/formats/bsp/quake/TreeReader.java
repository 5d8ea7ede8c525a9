package org.quadkit.formats.bsp.quake;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.internal.Fields;
import org.quadkit.formats.bsp.internal.Table;
import org.quadkit.formats.bsp.internal.TreeLumps;
import org.quadkit.formats.bsp.internal.Trees;
import org.quadkit.formats.internal.Region;

/** Reads and checks the lumps that divide space: nodes, leaves, clip nodes and the models that are their roots. */
final class TreeReader {
    private static final int MODEL_BYTES = 64;
    private static final int HEXEN2_MODEL_BYTES = 80;
    private static final int CLIP_HULLS = 3;
    private static final int SOLID_LEAF = ~0;

    private final Warnings warnings;
    private final TreeLumps tree;

    TreeReader(TreeLumps tree, Warnings warnings) {
        this.tree = tree;
        this.warnings = warnings;
    }

    /** Some compilers have written -1, for which Xash3D takes the first face. */
    IntArray leafFaces(Region lump) throws FormatException {
        int faces = tree.geometry().faces().size();
        Table<Integer> table = tree.indices(lump)
                .repaired(
                        face -> tree.wide() ? face < 0 : faces <= Short.MAX_VALUE && face > Short.MAX_VALUE,
                        face -> 0,
                        "names a negative face; face 0 is used",
                        warnings);
        return TreeLumps.checked(table, "face", faces);
    }

    /** As in Ironwail, a child that does not exist is the solid leaf. */
    ImmutableList<Node> nodes(Region lump, int leafCount) throws FormatException {
        Table<Node> stored = tree.nodes(lump);
        IntUnaryOperator orSolid = child -> Trees.exists(child, stored.size(), leafCount) ? child : SOLID_LEAF;
        Table<Node> table = stored.repaired(
                node -> orSolid.applyAsInt(node.front()) != node.front()
                        || orSolid.applyAsInt(node.back()) != node.back(),
                node -> TreeLumps.relinked(node, orSolid.applyAsInt(node.front()), orSolid.applyAsInt(node.back())),
                "has a child that the map lacks; the solid leaf is used",
                warnings);
        return tree.trees(table, leafCount, warnings);
    }

    ImmutableList<QuakeBsp.Leaf> leaves(Region lump, int leafFaceCount, int visBytes) throws FormatException {
        int[] badVisOffsets = {0};
        int[] zeroContents = {0};
        Table<QuakeBsp.Leaf> table = Table.read(lump, 12 + tree.boxBytes() + 2 * tree.indexBytes(), from -> {
            int contents = from.getInt();
            if (contents == 0) {
                zeroContents[0]++;
            }
            int row = from.getInt();
            if (visBytes > 0 && (row < -1 || row >= visBytes)) {
                badVisOffsets[0]++;
            }
            return new QuakeBsp.Leaf(
                    // Some compilers have left 0, in maps that engines load.
                    contents == 0 ? Contents.EMPTY : contents,
                    row >= 0 && row < visBytes ? row : -1,
                    Fields.box(from, tree.floatBounds()),
                    Fields.index(from, tree.wide()),
                    Fields.index(from, tree.wide()),
                    from.getInt());
        });
        table = table.repaired(
                        leaf -> !isKnown(leaf.contents()),
                        leaf -> with(leaf, Contents.EMPTY, leaf.faceCount()),
                        "has unknown contents; it is read as air",
                        warnings)
                .repaired(
                        leaf -> Table.overruns(leaf.firstFace(), leaf.faceCount(), leafFaceCount),
                        leaf -> with(
                                leaf, leaf.contents(), Table.within(leaf.firstFace(), leaf.faceCount(), leafFaceCount)),
                        "lists faces past the end of lump MARKSURFACES; those are left out",
                        warnings);
        table.checkRuns("leaf face", QuakeBsp.Leaf::firstFace, QuakeBsp.Leaf::faceCount, leafFaceCount);
        if (zeroContents[0] > 0) {
            warnings.warn(lump.file(), zeroContents[0] + " leaves have no contents; they are read as air");
        }
        if (badVisOffsets[0] > 0) {
            warnings.warn(
                    lump.file(),
                    "the vis rows of " + badVisOffsets[0] + " leaves lie outside the lump; they see everything");
        }
        return table.records();
    }

    private static QuakeBsp.Leaf with(QuakeBsp.Leaf leaf, int contents, int faceCount) {
        return new QuakeBsp.Leaf(
                contents, leaf.visOffset(), leaf.bounds(), leaf.firstFace(), faceCount, leaf.ambientLevels());
    }

    /** {@code wide} clip nodes have children of 32 bits. */
    ImmutableList<QuakeBsp.ClipNode> clipNodes(Region lump, boolean wide) throws FormatException {
        int size = wide ? 12 : 8;
        int count = lump.count(size);
        IntUnaryOperator orAir = child -> child < Contents.LOWEST ? Contents.EMPTY : child;
        Table<QuakeBsp.ClipNode> table = Table.read(
                        lump,
                        size,
                        from -> new QuakeBsp.ClipNode(
                                from.getInt(), TreeLumps.child(from, count, wide), TreeLumps.child(from, count, wide)))
                .repaired(
                        node -> Math.min(node.front(), node.back()) < Contents.LOWEST,
                        node -> new QuakeBsp.ClipNode(
                                node.plane(), orAir.applyAsInt(node.front()), orAir.applyAsInt(node.back())),
                        "has unknown contents; they stop nothing",
                        warnings);
        table.checkIndices(
                "plane", QuakeBsp.ClipNode::plane, tree.geometry().planes().size());
        Trees.check(table, QuakeBsp.ClipNode::front, QuakeBsp.ClipNode::back);
        return table.records();
    }

    /**
     * Whether the lump holds Hexen II's models, which have four more hulls. Nothing else tells its maps from Quake's,
     * and some lengths would do for both.
     */
    static boolean holdsHexen2Models(Region lump, int faceCount) {
        return holdsModels(lump, HEXEN2_MODEL_BYTES, faceCount) && !holdsModels(lump, MODEL_BYTES, faceCount);
    }

    /** In both layouts a model ends with its range of faces, and the world's starts at face 0. */
    private static boolean holdsModels(Region lump, int size, int faceCount) {
        ByteBuffer bytes = lump.buffer();
        return lump.length() > 0
                && lump.length() % size == 0
                && bytes.getInt(size - 8) == 0
                && bytes.getInt(size - 4) > 0
                && IntStream.rangeClosed(1, lump.length() / size)
                        .noneMatch(
                                i -> Table.overruns(bytes.getInt(i * size - 8), bytes.getInt(i * size - 4), faceCount));
    }

    ImmutableList<QuakeBsp.Model> models(Region lump, int nodeCount, int leafCount, int clipNodeCount)
            throws FormatException {
        Table<QuakeBsp.Model> table = Table.read(
                lump,
                MODEL_BYTES,
                from -> new QuakeBsp.Model(
                        Fields.box(from, true),
                        Fields.vector(from),
                        from.getInt(),
                        clipHeads(from, clipNodeCount, lump.file()),
                        Math.max(0, Math.min(from.getInt(), leafCount - 1)),
                        from.getInt(),
                        from.getInt()));
        int faces = tree.geometry().faces().size();
        // Engines use a brush entity's indices only once it is drawn or touched, so those are repaired. The world's
        // must be valid.
        Table<QuakeBsp.Model> repaired = table.repairedAt(
                i -> i > 0
                        && (!Trees.exists(table.get(i).headNode(), nodeCount, leafCount)
                                || Table.overruns(
                                        table.get(i).firstFace(), table.get(i).faceCount(), faces)),
                model -> new QuakeBsp.Model(
                        model.bounds(),
                        model.origin(),
                        Trees.exists(model.headNode(), nodeCount, leafCount) ? model.headNode() : SOLID_LEAF,
                        model.clipHeads(),
                        model.visLeafCount(),
                        model.firstFace(),
                        Table.within(model.firstFace(), model.faceCount(), faces)),
                "has a tree or faces that the map lacks; those are left out",
                warnings);
        return tree.checked(repaired, nodeCount, leafCount);
    }

    private IntArray clipHeads(ByteBuffer from, int clipNodeCount, String file) {
        var heads = IntStream.builder();
        for (int hull = 1; hull <= CLIP_HULLS; hull++) {
            int head = from.getInt();
            // Compilers give a hull without nodes the next free index, and Quake never reads the last hull.
            if ((head < Contents.LOWEST || head > clipNodeCount) && hull < CLIP_HULLS) {
                warnings.warn(
                        file,
                        "a model's hull " + hull + " starts at clip node " + head + " of " + clipNodeCount
                                + "; it stops nothing");
            }
            heads.add(head >= Contents.LOWEST && head < clipNodeCount ? head : Contents.EMPTY);
        }
        return IntArray.of(heads.build().toArray());
    }

    private static boolean isKnown(int contents) {
        return contents < 0 && contents >= Contents.LOWEST;
    }
}
