package org.quadkit.converters.internal.importer.level;

import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What a game's stock code needs of a level's entities. docs/check.md says where the rules are from. */
public interface LevelRules {
    /** The classes at which the game puts a player of this mode; the usual one first. */
    List<String> starts(Match.Mode mode);

    /** Why a map may be playable though it has none of those, if this entity is a sign of that. */
    default Optional<String> otherWayIn(Entity entity) {
        return Optional.empty();
    }

    /** The names by which it looks for other entities. */
    List<Link> links(Entity entity);

    /** The names to which it answers, or to which what it makes will. */
    List<String> names(Entity entity);

    /** Whether names match only in the same case. */
    boolean isCaseSensitive();

    /** The room that a monster, an item or a player at a start takes. Empty for all else. */
    Optional<Body> body(Entity entity);

    /** The fixed world of one of the game's maps. */
    WorldSolids solids(GameMap map);

    /** The code among {@code files} that runs the map, if the game has any that Quadkit can run. */
    default Optional<GameCode> code(String name, GameMap map, SearchPath files, Match match) throws FormatException {
        return Optional.empty();
    }

    /** The classes of the keys without which it does not open. */
    default List<String> keysNeeded(Entity entity) {
        return List.of();
    }

    /** The classes of the items that it is, drops or makes. */
    default List<String> itemsGiven(Entity entity) {
        return List.of(entity.className());
    }

    /** Whether a lock opens without its key when another entity fires it. */
    default boolean firingUnlocks() {
        return false;
    }

    /** Whether a player keeps keys from one map to the next. */
    default boolean carriesKeys() {
        return false;
    }

    /** Whether a player may arrive at this entity from another map, with keys. */
    default boolean bringsKeys(Entity entity) {
        return false;
    }
}
