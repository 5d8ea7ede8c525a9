package org.quadkit.converters.internal.quake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.quadkit.converters.internal.collision.BrushClasses;
import org.quadkit.converters.internal.collision.ClipTree;
import org.quadkit.converters.internal.collision.Hull;
import org.quadkit.converters.internal.collision.Obstacles;
import org.quadkit.converters.internal.collision.PlayerBox;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Solids;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.Vec3;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Numbers;

/** The player's clip hulls of the world and of its solid brush entities. */
final class QuakeSolids {
    /** The body that the compiler grew the hulls by. */
    private static final PlayerBox PLAYER = new PlayerBox(16, 46, 10);

    /** The hulls stop the player's origin, which is this far below the eye. */
    private static final float EYE_HEIGHT = 22;

    private QuakeSolids() {}

    static Solids of(QuakeBsp bsp) {
        var tree = new ClipTree(
                bsp.clipNodes().stream().map(node -> node(bsp, node)).toList());
        QuakeBsp.Model world = bsp.models().get(0);
        var solids =
                new ArrayList<>(List.of(new Hull(tree, root(world), new Vector3f(0, 0, EYE_HEIGHT), Hull.EVERYWHERE)));
        var pits = new ArrayList<Hull>();
        for (Entity entity : bsp.entities()) {
            if (BrushEntities.isSeen(entity) && BrushClasses.isSolid(entity)) {
                hull(bsp, tree, entity).ifPresent(solids::add);
            } else if (BrushClasses.isDeadly(entity, 1) && Placement.isOnNormalSkill(entity)) {
                hull(bsp, tree, entity).ifPresent(pits::add);
            }
        }
        return new Obstacles(solids, pits, world.bounds().min().z());
    }

    private static Optional<Hull> hull(QuakeBsp bsp, ClipTree tree, Entity entity) {
        String reference = entity.get("model").orElse("").strip();
        int number = reference.startsWith("*") ? Numbers.atoi(reference.substring(1)) : 0;
        if (number < 1 || number >= bsp.models().size()) {
            return Optional.empty();
        }
        QuakeBsp.Model model = bsp.models().get(number);
        Vector3f origin = Placement.origin(entity);
        Vec3 min = model.bounds().min();
        Vec3 max = model.bounds().max();
        // Compilers write these bounds a unit too tight.
        Bounds bounds = new Bounds(min.x(), min.y(), min.z(), max.x(), max.y(), max.z())
                .grown(1)
                .moved(origin.x, origin.y, origin.z);
        return Optional.of(new Hull(tree, root(model), origin.add(0, 0, EYE_HEIGHT), PLAYER.around(bounds)));
    }

    private static ClipTree.Node node(QuakeBsp bsp, QuakeBsp.ClipNode node) {
        BspPlane plane = bsp.geometry().planes().get(node.plane());
        Vec3 normal = plane.normal();
        return new ClipTree.Node(
                new Plane(normal.x(), normal.y(), normal.z(), plane.distance()), link(node.front()), link(node.back()));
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
