package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.mesh.VertexGrid;
import org.quadkit.converters.internal.scene.Plane;

/** A model made of brushes, each given by its sides, and of tessellated patches. */
public record ConvexModel(List<Part<List<Plane>>> brushes, List<Part<VertexGrid>> patches, PlayerBox player)
        implements CollisionModel {
    private static final PlayerBox NOT_GROWN = new PlayerBox(0, 0, 0);

    /** A brush or patch. One that is only a clip stops boxes, and lets points through. */
    public record Part<T>(T shape, boolean isClip) {}

    @Override
    public List<Collider> forPlayer(Vector3fc origin) {
        return colliders(origin, player, true);
    }

    @Override
    public List<Collider> forHull(int hull, Vector3fc origin) {
        return colliders(origin, NOT_GROWN, hull > 0);
    }

    private List<Collider> colliders(Vector3fc origin, PlayerBox growth, boolean withClips) {
        List<Collider> colliders = new ArrayList<>();
        for (Part<List<Plane>> brush : brushes) {
            if (withClips || !brush.isClip) {
                Brush.of(brush.shape, origin, growth).ifPresent(colliders::add);
            }
        }
        for (Part<VertexGrid> patch : patches) {
            if (withClips || !patch.isClip) {
                colliders.addAll(TriangleCollider.allOf(patch.shape, origin, growth));
            }
        }
        return colliders;
    }
}
