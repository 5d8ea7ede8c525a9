package org.quadkit.formats.bsp.quake3;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.internal.Table;
import org.quadkit.formats.bsp.internal.Trees;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Leaf;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Node;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Run;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface;

/** Repairs the faults that ioquake3 tolerates in a map. {@link CrossReferences} refuses the rest. */
record Repairs(LumpReader lumps, Warnings warnings) {
    ImmutableList<Node> nodes(List<Node> stored) throws FormatException {
        return Trees.unshared(
                        lumps.table(Lump.NODES, stored),
                        Node::front,
                        Node::back,
                        (node, front, back) -> new Node(node.plane(), front, back, node.bounds()),
                        warnings)
                .records();
    }

    ImmutableList<Leaf> leaves(List<Leaf> stored, int surfaces, int brushes) {
        return lumps.table(Lump.LEAVES, stored)
                .repaired(
                        leaf -> overruns(leaf.surfaces(), surfaces) || overruns(leaf.brushes(), brushes),
                        leaf -> new Leaf(
                                leaf.cluster(),
                                leaf.area(),
                                leaf.bounds(),
                                within(leaf.surfaces(), surfaces),
                                within(leaf.brushes(), brushes)),
                        "lists surfaces or brushes past the end of their lump; those are left out",
                        warnings)
                .records();
    }

    ImmutableList<Surface> surfaces(List<Surface> stored, int vertices, IntArray indices) throws FormatException {
        Table<Surface> table = lumps.table(Lump.SURFACES, stored)
                .repaired(
                        surface -> isMiscountedPatch(surface, vertices),
                        patch -> with(patch, new Run(patch.vertices().first(), (int) points(patch)), patch.indices()),
                        "is a patch that miscounts its control points; its width and height are believed",
                        warnings)
                .repaired(
                        surface -> surface.indices().count() % 3 > 0,
                        surface -> with(
                                surface,
                                surface.vertices(),
                                run(surface.indices().first(), surface.indices().count() / 3 * 3)),
                        "has indices that are no whole triangle; those are left out",
                        warnings);
        // Compilers share index ranges between surfaces, so the reuse limit counts the vertices too.
        table.checkRuns(
                "index",
                surface -> surface.indices().first(),
                surface -> surface.indices().count(),
                indices.length(),
                Table.reuseLimit(vertices + indices.length()));
        // The game checks the indices of meshes alone.
        return table.repaired(
                        surface -> surface.kind() == Surface.Kind.PLANAR
                                && surface.indices().of(indices).stream()
                                        .anyMatch(corner -> corner < 0
                                                || corner >= surface.vertices().count()),
                        face -> with(face, face.vertices(), run(0, 0)),
                        "has a corner that is none of its vertices; the face is left out",
                        warnings)
                .records();
    }

    private static boolean isMiscountedPatch(Surface surface, int vertices) {
        long points = points(surface);
        return surface.kind() == Surface.Kind.PATCH
                && Math.min(surface.patchWidth(), surface.patchHeight()) >= 3
                && points != surface.vertices().count()
                && surface.vertices().count() != 0
                && surface.vertices().first() >= 0
                && surface.vertices().first() + points <= vertices;
    }

    private static long points(Surface patch) {
        return (long) patch.patchWidth() * patch.patchHeight();
    }

    private static boolean overruns(Run run, int count) {
        return Table.overruns(run.first(), run.count(), count);
    }

    private static Run within(Run run, int count) {
        return run(run.first(), Table.within(run.first(), run.count(), count));
    }

    private static Run run(int first, int count) {
        return new Run(count == 0 ? 0 : first, count);
    }

    private static Surface with(Surface surface, Run vertices, Run indices) {
        return new Surface(
                surface.shader(),
                surface.fog(),
                surface.kind(),
                vertices,
                indices,
                surface.lightmap(),
                surface.origin(),
                surface.normal(),
                surface.patchWidth(),
                surface.patchHeight());
    }
}
