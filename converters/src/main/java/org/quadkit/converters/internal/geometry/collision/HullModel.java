package org.quadkit.converters.internal.geometry.collision;

import java.util.List;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;

/**
 * A model whose hulls a Quake or Half-Life compiler has grown.
 *
 * @param drawnTree the tree of hull 0, which is made only once a point is swept
 * @param roots of hull 0 in {@code drawnTree}, then of the others in {@code clipTree}
 * @param bounds around the model; {@link Hull#EVERYWHERE} for the world
 * @param eyeHeight above the player's origin, which is what hull 1 stops
 */
public record HullModel(
        HullSet hulls,
        Supplier<ClipTree> drawnTree,
        ClipTree clipTree,
        List<Integer> roots,
        Bounds bounds,
        PlayerBox player,
        float eyeHeight)
        implements CollisionModel {
    @Override
    public List<Collider> forPlayer(Vector3fc origin) {
        return List.of(new Hull(
                clipTree,
                roots.get(1),
                origin.add(0, 0, eyeHeight, new Vector3f()),
                bounds.equals(Hull.EVERYWHERE) ? bounds : player.around(bounds.moved(origin))));
    }

    @Override
    public List<Collider> forHull(int hull, Vector3fc origin) {
        return List.of(new Hull(
                hull == 0 ? drawnTree.get() : clipTree,
                roots.get(hull),
                hulls.clipMins(hull).add(origin),
                bounds.moved(origin).grown(1)));
    }
}
