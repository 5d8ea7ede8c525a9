package org.quadkit.converters.internal.importer.level;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The world of a Quake or Half-Life map, in which a box is a point in the hull that was compiled for its size. */
public final class HullSolids extends WorldSolids {
    private final QuakeBsp bsp;
    private final HullSet hulls;

    public HullSolids(QuakeBsp bsp, HullSet hulls) {
        super(bsp.models().stream().map(QuakeBsp.Model::bounds).toList());
        this.bsp = bsp;
        this.hulls = hulls;
    }

    @Override
    public boolean blocks(Bounds box, Vector3fc origin) {
        HullSet.Choice choice = hulls.choose(box);
        Vector3f point = new Vector3f(origin)
                .add(choice.box().minX(), choice.box().minY(), choice.box().minZ())
                .sub(hulls.clipMins(choice.hull()));
        return (choice.hull() == 0 ? drawnContents(point) : clipContents(choice.hull(), point)) == Contents.SOLID;
    }

    private int drawnContents(Vector3fc point) {
        int child = bsp.models().get(0).headNode();
        while (child >= 0 && child < bsp.nodes().size() && takesStep()) {
            Node node = bsp.nodes().get(child);
            child = isInFront(node.plane(), point) ? node.front() : node.back();
        }
        return child < 0 && ~child < bsp.leaves().size()
                ? bsp.leaves().get(~child).contents()
                : Contents.EMPTY;
    }

    private int clipContents(int hull, Vector3fc point) {
        int child = bsp.models().get(0).clipHeads().get(hull - 1);
        while (child >= 0 && child < bsp.clipNodes().size() && takesStep()) {
            QuakeBsp.ClipNode node = bsp.clipNodes().get(child);
            child = isInFront(node.plane(), point) ? node.front() : node.back();
        }
        return child;
    }

    private boolean isInFront(int plane, Vector3fc point) {
        return heightOf(bsp.geometry().planes().get(plane), point) >= 0;
    }
}
