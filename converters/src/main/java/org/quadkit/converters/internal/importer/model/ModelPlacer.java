package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** Works out where an entity's model comes to rest and how it is turned. */
public final class ModelPlacer {

    private static final float HALF_BOX = 16;
    /** A body that starts in the floor is tried from these heights in turn; Quake lifts its items by 6. */
    private static final float[] LIFTS = {1, 6};

    private final CollisionWorld collision;
    private final ModelRules rules;
    /** How far the eye is above the feet: the collision world sweeps the player by the eye. */
    private final float eyeAboveFeet;

    private final Supplier<Floors> floors;

    public ModelPlacer(World world, ModelRules rules, PlayerBox player) {
        this.rules = rules;
        eyeAboveFeet = player.below();
        collision = world.collision().in(world.simulation().stateAt(0));
        floors = Suppliers.memoize(() -> Floors.opaque(world));
    }

    public Vector3f origin(Entity entity, Appearance appearance) {
        Vector3f origin = EntityKeys.origin(entity);
        if (appearance.has("drop") && !rules.isSuspended(entity)) {
            float aside = appearance.has("corner") ? HALF_BOX : 0;
            origin.z -= fall(new Vector3f(origin).add(aside, aside, 0), appearance.number("drop", 0));
        }
        return origin.add(0, 0, appearance.number("lift", 0));
    }

    /** Pitch, yaw and roll in degrees, as the map states them. */
    public static float[] angles(Entity entity, Appearance appearance) {
        float[] angles = EntityKeys.angles(entity);
        return appearance.has("own") ? entity.vector("mangle", angles[0], angles[1], angles[2]) : angles;
    }

    /** The game sets the angles of what spins, and in some games of all items, whatever the map says. */
    Matrix3f axes(Entity entity, Appearance appearance, ImportedModel imported) {
        float[] angles = angles(entity, appearance);
        if (imported.is(ImportedModel.Trait.SPRITE)) {
            angles = rules.spriteAngles(entity, angles);
        }
        Matrix3f axes = new Matrix3f();
        if (imported.model().facing() == Model.Facing.FIXED) {
            if (!appearance.has("spin") && !rules.overridesAngles()) {
                float pitch = imported.is(ImportedModel.Trait.NEGATES_PITCH) ? -angles[0] : angles[0];
                axes.rotationZYX(radians(angles[1]), radians(pitch), radians(angles[2]));
            }
            // An oriented sprite's front faces against its entity's direction.
            axes.rotateZ(imported.is(ImportedModel.Trait.SPRITE) ? radians(180) : 0);
        } else if (imported.is(ImportedModel.Trait.ROLLS)
                || (imported.model().facing() == Model.Facing.SCREEN && rules.rollsParallelSprites())) {
            axes.rotationX(radians(angles[2]));
        }
        return axes.scale(appearance.number("scale", 1));
    }

    /** How an item box is turned about its origin, which is its corner. */
    Matrix3f rotation(Entity entity) {
        float[] angles = EntityKeys.angles(entity);
        return new Matrix3f().rotationZYX(radians(angles[1]), radians(angles[0]), radians(angles[2]));
    }

    /** How far a body sinks whose feet are {@code depth} below {@code middle}; 0 if it finds no floor. */
    private float fall(Vector3fc middle, float depth) {
        for (float lift : LIFTS) {
            Vector3d eye = new Vector3d(middle).add(0, 0, lift - depth + eyeAboveFeet);
            CollisionWorld.Sweep sweep = collision.sweep(eye, new Vector3d(eye).sub(0, 0, rules.longestDrop()));
            if (!sweep.startsInside()) {
                return sweep.fraction() < 1 ? (float) (sweep.fraction() * rules.longestDrop()) - lift : 0;
            }
        }
        // The player's box does not fit here, so fall back on a ray against the drawn floors.
        return floors.get()
                .under(middle)
                .map(spot -> middle.z() - depth - spot.z())
                .filter(distance -> distance <= rules.longestDrop())
                .orElse(0f);
    }

    private static float radians(float degrees) {
        return (float) Math.toRadians(degrees % 360);
    }
}
