package org.quadkit.formats.bsp.quake3;

import java.util.function.Function;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.internal.Table;
import org.quadkit.formats.bsp.internal.Trees;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Brush;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.BrushSide;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Fog;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Leaf;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Model;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Node;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Run;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface;

/** Checks all that one lump says about another. */
final class CrossReferences {
    private final Quake3Bsp bsp;
    private final LumpReader lumps;

    CrossReferences(Quake3Bsp bsp, LumpReader lumps) {
        this.bsp = bsp;
        this.lumps = lumps;
    }

    void check() throws FormatException {
        leaves();
        nodes();
        models();
        brushes();
        fogs();
        surfaces();
    }

    private void leaves() throws FormatException {
        Table<Leaf> leaves = lumps.table(Lump.LEAVES, bsp.leaves());
        requireAny(leaves);
        checkRuns(leaves, "leaf surface", Leaf::surfaces, bsp.leafSurfaces().length());
        checkRuns(leaves, "leaf brush", Leaf::brushes, bsp.leafBrushes().length());
        lumps.table(Lump.LEAF_SURFACES, bsp.leafSurfaces().asList())
                .checkIndices("surface", Integer::intValue, bsp.surfaces().size());
        lumps.table(Lump.LEAF_BRUSHES, bsp.leafBrushes().asList())
                .checkIndices("brush", Integer::intValue, bsp.brushes().size());
    }

    private void nodes() throws FormatException {
        Table<Node> nodes = lumps.table(Lump.NODES, bsp.nodes());
        nodes.checkIndices("plane", Node::plane, bsp.planes().size());
        Trees.checkChildren(nodes, Node::front, nodes.size(), bsp.leaves().size());
        Trees.checkChildren(nodes, Node::back, nodes.size(), bsp.leaves().size());
    }

    private void models() throws FormatException {
        Table<Model> models = lumps.table(Lump.MODELS, bsp.models());
        requireAny(models);
        checkRuns(models, "surface", Model::surfaces, bsp.surfaces().size());
        checkRuns(models, "brush", Model::brushes, bsp.brushes().size());
    }

    private void brushes() throws FormatException {
        Table<Brush> brushes = lumps.table(Lump.BRUSHES, bsp.brushes());
        checkRuns(brushes, "side", Brush::sides, bsp.brushSides().size());
        brushes.checkIndices("shader", Brush::shader, bsp.shaders().size());
        Table<BrushSide> sides = lumps.table(Lump.BRUSH_SIDES, bsp.brushSides());
        sides.checkIndices("plane", BrushSide::plane, bsp.planes().size());
        sides.checkIndices("shader", BrushSide::shader, bsp.shaders().size());
    }

    private void fogs() throws FormatException {
        Table<Fog> fogs = lumps.table(Lump.FOGS, bsp.fogs());
        for (int i = 0; i < fogs.size(); i++) {
            Fog fog = fogs.get(i);
            if (fog.brush() != -1) {
                fogs.checkIndex(i, "brush", fog.brush(), bsp.brushes().size());
            }
        }
    }

    private void surfaces() throws FormatException {
        Table<Surface> surfaces = lumps.table(Lump.SURFACES, bsp.surfaces());
        int vertices = bsp.vertices().size();
        surfaces.checkIndices("shader", Surface::shader, bsp.shaders().size());
        checkRuns(surfaces, "vertex", Surface::vertices, vertices);
        for (int i = 0; i < surfaces.size(); i++) {
            checkShape(surfaces, i);
        }
    }

    private void checkShape(Table<Surface> surfaces, int record) throws FormatException {
        Surface surface = surfaces.get(record);
        int vertices = surface.vertices().count();
        IntArray corners = surface.indices().of(bsp.indices());
        for (int i = 0; i < corners.length(); i++) {
            surfaces.checkIndex(record, "vertex", corners.get(i), vertices);
        }
        int width = surface.patchWidth();
        int height = surface.patchHeight();
        if (surface.kind() == Surface.Kind.PATCH
                && (Math.min(width, height) < 3 || (width & height & 1) == 0 || (long) width * height != vertices)) {
            throw surfaces.error(
                    record,
                    "is a patch of " + width + " by " + height + " with " + vertices
                            + " control points; its sides must be odd and at least 3");
        }
    }

    private static void requireAny(Table<?> table) throws FormatException {
        if (table.size() == 0) {
            throw table.lump().error(0, "is empty");
        }
    }

    private static <T> void checkRuns(Table<T> table, String target, Function<T, Run> run, int count)
            throws FormatException {
        table.checkRuns(
                target,
                record -> run.apply(record).first(),
                record -> run.apply(record).count(),
                count);
    }
}
