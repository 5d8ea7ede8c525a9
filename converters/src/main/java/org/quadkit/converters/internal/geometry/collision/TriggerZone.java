package org.quadkit.converters.internal.geometry.collision;

import static org.quadkit.converters.internal.scene.TriggerEffect.Liquid.WAIST;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.TriggerEffect;

/** The eye positions at which something acts on a player. The region stops nothing. */
public record TriggerZone(Collider region, TriggerEffect effect) {
    /** Closes the seam between two brushes of one pool. */
    private static final PlayerBox SEAM = new PlayerBox(0.125f, 0.125f, 0.125f);
    /** A ladder may be solid, so it must be felt from just outside. */
    private static final float LADDER_REACH = 2;

    /** The liquid behind {@code sides}, moved by {@code origin}. */
    public static Optional<TriggerZone> liquid(List<Plane> sides, Vector3fc origin) {
        return Brush.of(sides, origin.add(0, 0, WAIST, new Vector3f()), SEAM)
                .map(brush -> new TriggerZone(brush, new TriggerEffect.Liquid()));
    }

    /** The liquid in the solid cells of a tree that no body has grown. */
    public static TriggerZone liquid(ClipTree tree, int root, Vector3fc origin, Bounds bounds) {
        var region = new Hull(tree, root, origin.add(0, 0, WAIST, new Vector3f()), bounds.moved(0, 0, WAIST));
        return new TriggerZone(region, new TriggerEffect.Liquid());
    }

    /** The same region as a liquid with a {@link TriggerEffect.Liquid#tint}. */
    public TriggerZone tinted(int tint) {
        return new TriggerZone(region, new TriggerEffect.Liquid(tint));
    }

    public static Optional<TriggerZone> ladder(List<Plane> sides, Vector3fc origin, PlayerBox player) {
        var reach = new PlayerBox(player.radius() + LADDER_REACH, player.below(), player.above());
        return Brush.of(sides, origin, reach).map(brush -> new TriggerZone(brush, new TriggerEffect.Ladder()));
    }
}
