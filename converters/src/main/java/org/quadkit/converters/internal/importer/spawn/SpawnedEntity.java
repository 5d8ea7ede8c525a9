package org.quadkit.converters.internal.importer.spawn;

import java.util.Set;
import org.quadkit.formats.entity.Entity;

/**
 * An entity that is present when its map starts.
 *
 * @param number its index among all the map's entities
 * @param roles what its brush model is, if it has one
 * @param serial what a game's own code knows it by; -1 if no such code spawned it
 */
public record SpawnedEntity(int number, Entity entity, Set<Role> roles, int serial) {
    /** One that the stock rules spawned. */
    public SpawnedEntity(int number, Entity entity, Set<Role> roles) {
        this(number, entity, roles, -1);
    }

    /** What a brush model can be. */
    public enum Role {
        DRAWN,
        /** Game logic may set its texture frame. */
        FRAMED,
        /** It stops the player. */
        SOLID,
        /** It may teleport or push the player, or be a ladder, for as long as game logic leaves it on. */
        TRIGGER,
        /** A platform of a world that stands still. A zone in its shaft raises the player instead. */
        LIFT,
        /** A trigger that kills. */
        PIT,
        LIQUID
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }
}
