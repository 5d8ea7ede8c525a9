package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.level.Body;
import org.quadkit.converters.internal.importer.level.LevelRules;
import org.quadkit.converters.internal.importer.level.Link;
import org.quadkit.converters.internal.importer.level.WorldSolids;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake III's stock code needs of a level. */
final class Quake3LevelRules implements LevelRules {
    private static final int SUSPENDED = 1;
    private static final Pattern ITEM = Pattern.compile("(item_(?!botroam)|weapon_|ammo_|holdable_).*|team_CTF_.*flag");
    private static final Pattern TEAM_START = Pattern.compile("team_CTF_(red|blue)(player|spawn)");

    /** Every game type is a deathmatch. */
    @Override
    public List<String> starts(Match.Mode mode) {
        return List.of("info_player_deathmatch", "info_player_start");
    }

    @Override
    public Optional<String> otherWayIn(Entity entity) {
        return Optional.of("only team games can start")
                .filter(reason -> TEAM_START.matcher(entity.className()).matches());
    }

    @Override
    public List<Link> links(Entity entity) {
        return switch (entity.className()) {
            case "trigger_teleport", "trigger_push" -> List.of(Link.required(entity, Link.Use.DESTINATION));
            // Without a target it serves as a destination itself.
            case "target_teleporter" -> Link.of(entity, Link.Use.DESTINATION, List.of("target"));
            // The compiler uses these, and may drop what they name.
            case "light", "lightJunior", "misc_model", "_decal" -> Link.of(entity, Link.Use.HINT, List.of("target"));
            default -> Link.of(entity, Link.Use.EVENT, List.of("target"));
        };
    }

    @Override
    public List<String> names(Entity entity) {
        return Link.values(entity, "targetname");
    }

    @Override
    public boolean isCaseSensitive() {
        return false;
    }

    @Override
    public Optional<Body> body(Entity entity) {
        if (starts(Match.Mode.DEATHMATCH).contains(entity.className())) {
            // A player can move out of a brush that the box only overlaps.
            return Optional.of(new Body(Body.POINT, 9, Body.Placing.NUDGED));
        }
        if (!ITEM.matcher(entity.className()).matches()) {
            return Optional.empty();
        }
        if (EntityKeys.hasFlag(entity, SUSPENDED)) {
            // One with a name may be hidden on purpose, for a target_give.
            return names(entity).isEmpty() ? Body.floating(0, 0, 0) : Optional.empty();
        }
        return Optional.of(new Body(Body.upright(15, -15, 15), 0, Body.Placing.CLEAR_OR_REMOVED));
    }

    @Override
    public WorldSolids solids(GameMap map) {
        return new Quake3Solids(((GameMap.Quake3) map).bsp());
    }
}
