package org.quadkit.converters.internal.importer.quake2;

import com.google.common.collect.Lists;
import java.util.List;
import org.quadkit.converters.internal.importer.level.BrushSolids;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;

/** The brushes of a Quake II map that stop items and monsters alike. */
final class Quake2Solids extends BrushSolids {
    private final Quake2Bsp bsp;

    Quake2Solids(Quake2Bsp bsp) {
        super(
                bsp.models().stream().map(Quake2Bsp.Model::bounds).toList(),
                bsp.models().get(0).headNode(),
                0);
        this.bsp = bsp;
    }

    @Override
    protected Split split(int index) {
        Node node = bsp.nodes().get(index);
        return new Split(bsp.geometry().planes().get(node.plane()), node.front(), node.back());
    }

    @Override
    protected boolean isClosed(int leaf) {
        return (bsp.leaves().get(leaf).contents() & Quake2Bsp.CONTENTS_SOLID) != 0;
    }

    @Override
    protected IntArray brushes(int index) {
        Quake2Bsp.Leaf leaf = bsp.leaves().get(index);
        return bsp.leafBrushes().subArray(leaf.firstBrush(), leaf.firstBrush() + leaf.brushCount());
    }

    @Override
    protected List<BspPlane> solidSides(int index) {
        Quake2Bsp.Brush brush = bsp.brushes().get(index);
        if ((brush.contents() & (Quake2Bsp.CONTENTS_SOLID | Quake2Bsp.CONTENTS_WINDOW)) == 0
                || brush.sideCount() <= 0) {
            return List.of();
        }
        return Lists.transform(
                bsp.brushSides().subList(brush.firstSide(), brush.firstSide() + brush.sideCount()),
                side -> bsp.geometry().planes().get(side.plane()));
    }
}
