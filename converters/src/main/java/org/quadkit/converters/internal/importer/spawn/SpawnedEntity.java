package org.quadkit.converters.internal.importer.spawn;

import java.util.Set;
import org.quadkit.formats.entity.Entity;

/**
 * An entity that is present when its map starts.
 *
 * @param number its index among all the map's entities
 * @param roles what its brush model is, if it has one
 */
public record SpawnedEntity(int number, Entity entity, Set<Role> roles) {
    /** What a brush model can be. */
    public enum Role {
        DRAWN,
        /** It stops the player. */
        SOLID,
        /** A platform that goes up and down. */
        LIFT,
        /** A trigger that kills. */
        PIT,
        LIQUID
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }
}
