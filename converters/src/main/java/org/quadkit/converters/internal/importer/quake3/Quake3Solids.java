package org.quadkit.converters.internal.importer.quake3;

import com.google.common.collect.Lists;
import java.util.List;
import org.quadkit.converters.internal.importer.level.BrushSolids;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

/** The brushes of a Quake III map that stop items. */
final class Quake3Solids extends BrushSolids {
    private final Quake3Bsp bsp;
    /** A compiler that met a leak may have numbered no clusters, and then nothing marks the outside. */
    private final boolean hasClusters;

    Quake3Solids(Quake3Bsp bsp) {
        super(
                bsp.models().stream().map(Quake3Bsp.Model::bounds).toList(),
                bsp.nodes().isEmpty() ? ~0 : 0,
                1);
        this.bsp = bsp;
        hasClusters = bsp.leaves().stream().anyMatch(leaf -> leaf.cluster() >= 0);
    }

    @Override
    protected Split split(int index) {
        Quake3Bsp.Node node = bsp.nodes().get(index);
        return new Split(bsp.planes().get(node.plane()), node.front(), node.back());
    }

    @Override
    protected boolean isClosed(int leaf) {
        return hasClusters && bsp.leaves().get(leaf).cluster() < 0;
    }

    @Override
    protected IntArray brushes(int leaf) {
        return bsp.leaves().isEmpty()
                ? bsp.leafBrushes().subArray(0, 0)
                : bsp.leaves().get(leaf).brushes().of(bsp.leafBrushes());
    }

    @Override
    protected List<BspPlane> solidSides(int index) {
        Quake3Bsp.Brush brush = bsp.brushes().get(index);
        return (bsp.shaders().get(brush.shader()).contents() & Quake3Bsp.CONTENTS_SOLID) == 0
                ? List.of()
                : Lists.transform(
                        brush.sides().of(bsp.brushSides()), side -> bsp.planes().get(side.plane()));
    }
}
