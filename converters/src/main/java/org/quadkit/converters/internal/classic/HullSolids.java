package org.quadkit.converters.internal.classic;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.collision.ClipTree;
import org.quadkit.converters.internal.collision.Hull;
import org.quadkit.converters.internal.collision.Obstacles;
import org.quadkit.converters.internal.collision.PlayerBox;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Solids;
import org.quadkit.formats.bsp.Vec3;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The player's clip hulls of the world and of its solid brush entities. */
public final class HullSolids {
    private final QuakeBsp bsp;
    private final PlayerBox player;
    private final float eyeHeight;
    private final ClipTree tree;

    /** The compiler grew the hulls by {@code player}. They stop its origin, which is {@code eyeHeight} below the eye. */
    public HullSolids(QuakeBsp bsp, PlayerBox player, float eyeHeight) {
        this.bsp = bsp;
        this.player = player;
        this.eyeHeight = eyeHeight;
        tree = new ClipTree(bsp.clipNodes().stream()
                .map(node -> new ClipTree.Node(
                        Plane.of(bsp.geometry().planes().get(node.plane())), link(node.front()), link(node.back())))
                .toList());
    }

    public Solids with(List<BrushEntities.Placed> solids, List<BrushEntities.Placed> pits) {
        QuakeBsp.Model world = bsp.models().get(0);
        var fixed = new Hull(tree, root(world), new Vector3f(0, 0, eyeHeight), Hull.EVERYWHERE);
        return new Obstacles(
                Stream.concat(Stream.of(fixed), solids.stream().map(this::hull)).toList(),
                pits.stream().map(this::hull).toList(),
                world.bounds().min().z());
    }

    private Hull hull(BrushEntities.Placed placed) {
        QuakeBsp.Model model = bsp.models().get(placed.model());
        Vector3f origin = placed.origin();
        Vec3 min = model.bounds().min();
        Vec3 max = model.bounds().max();
        // Compilers write these bounds a unit too tight.
        Bounds bounds = new Bounds(min.x(), min.y(), min.z(), max.x(), max.y(), max.z())
                .grown(1)
                .moved(origin.x, origin.y, origin.z);
        return new Hull(tree, root(model), origin.add(0, 0, eyeHeight), player.around(bounds));
    }

    private static int root(QuakeBsp.Model model) {
        return link(model.clipHeads().get(0));
    }

    private static int link(int child) {
        if (child >= 0) {
            return child;
        }
        return child == Contents.SOLID ? ClipTree.SOLID : ClipTree.EMPTY;
    }
}
