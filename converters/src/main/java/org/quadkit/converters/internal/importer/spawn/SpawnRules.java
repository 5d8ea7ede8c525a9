package org.quadkit.converters.internal.importer.spawn;

import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** What a game's stock code makes of entities when a map starts. {@link Spawner} applies it. */
public interface SpawnRules {
    /** The player's box, about the eye. */
    PlayerBox player();

    /** How far the eye is above the point that entities give as a player's origin. */
    float eyeHeight();

    /** How the game is played unless the user says. */
    default Match.Mode usualMode() {
        return Match.Mode.SINGLE;
    }

    /** Whether the entity spawns in a match, whose mode is not {@link Match.Mode#USUAL}. */
    boolean isPresent(Entity entity, Match match);

    /** Whether a present entity's brush model is drawn. If {@code plain}, so are those that game logic hides. */
    boolean isDrawn(Entity entity, boolean plain);

    /** Whether a drawn brush model stops the player. If {@code plain}, nothing would open a door, so doors do not. */
    boolean isSolid(Entity entity, boolean plain);

    /** Whether a brush model that is not drawn stops the player all the same, while game logic runs. */
    default boolean isUnseenSolid(Entity entity) {
        return false;
    }

    /** Whether a present entity is a trigger that kills a player who falls into it. */
    boolean isPit(Entity entity);

    /** Whether a present entity's keys fill its brush model with liquid. */
    boolean isLiquid(Entity entity);

    /** Whether the currents of a map with clip hulls carry a player. */
    default boolean hasFlowingWater() {
        return false;
    }

    /** The models of each class. */
    ClassTable classTable();

    /** Those of the present entities that may show a model from the start. */
    List<SpawnedEntity> showingModels(List<SpawnedEntity> present);

    /** The light styles, given the entities that are present. If {@code plain}, they carry no overbright gain. */
    LightStyles lightStyles(List<Entity> entities, boolean plain);

    /** Whether a {@code trigger_teleport} takes a player before anything has fired it. Asked only if nothing can. */
    boolean isTeleporterOn(Entity trigger);

    /** Whether a {@code trigger_push} pushes before anything has fired it. Asked only if nothing can. */
    default boolean isPusherOn(Entity trigger) {
        return true;
    }

    /** How far above a teleporter's destination the player's origin arrives. */
    float teleportLift(Entity destination);

    /** How fast a player leaves a teleporter's destination. */
    float teleportSpeed();

    /** Whether a {@code trigger_push} is a jump pad, which throws to its target and not along its angles. */
    boolean hasJumpPads();

    /** The push of an entity along its angles. Empty if it has none. */
    Optional<TriggerEffect> push(Entity pusher);

    /** What the engine blends over the view from inside a liquid of these BSP contents, as {@code 0xAARRGGBB}. */
    default int liquidTint(int contents) {
        return 0;
    }
}
