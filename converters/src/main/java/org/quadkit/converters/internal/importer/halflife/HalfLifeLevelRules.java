package org.quadkit.converters.internal.importer.halflife;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.level.Body;
import org.quadkit.converters.internal.importer.level.HullSolids;
import org.quadkit.converters.internal.importer.level.LevelRules;
import org.quadkit.converters.internal.importer.level.Link;
import org.quadkit.converters.internal.importer.level.WorldSolids;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Half-Life's stock code needs of a level. */
final class HalfLifeLevelRules implements LevelRules {
    private static final List<String> OTHER_TARGETS = List.of(
            "killtarget",
            "master",
            "TriggerTarget",
            "changetarget",
            "m_iszNewTarget",
            "LightningStart",
            "LightningEnd",
            "LaserTarget",
            "altpath",
            "moveto",
            "toptrack",
            "bottomtrack",
            "train",
            "landmark",
            "intarget",
            "outtarget",
            "incount",
            "outcount",
            "reachtarget",
            "laserentity",
            "m_iszXController",
            "m_iszYController");
    /** The keys that the engine takes before a multi_manager sees them, and those of editors and compilers. */
    private static final Pattern NO_TARGET = Pattern.compile(
            "classname|targetname|target|origin|angles?|spawnflags|wait|globalname|netname|message|model|render(amt|color|fx|mode)|_.*|zhlt_.*");

    private static final int FALLS_TO_GROUND = 0x8000_0000;

    @Override
    public List<String> starts(Match.Mode mode) {
        return List.of(mode == Match.Mode.DEATHMATCH ? "info_player_deathmatch" : "info_player_start");
    }

    @Override
    public Optional<String> otherWayIn(Entity entity) {
        return Optional.of("it can only be entered from another map")
                .filter(reason -> entity.className().equals("info_landmark"));
    }

    @Override
    public List<Link> links(Entity entity) {
        String name = entity.className();
        if (name.equals("multi_manager")) {
            return entity.pairs().stream()
                    .map(Entity.Pair::key)
                    .filter(key -> !NO_TARGET.matcher(key).matches())
                    // Editors number a repeated key.
                    .map(key -> new Link("key", key.replaceFirst("#.*", ""), Link.Use.EVENT))
                    .filter(link -> !link.name().isEmpty())
                    .distinct()
                    .toList();
        }
        List<Link> links = new ArrayList<>(Link.of(entity, Link.Use.EVENT, OTHER_TARGETS));
        if (name.equals("trigger_teleport")) {
            links.add(Link.required(entity, Link.Use.DESTINATION));
        } else {
            // A light is aimed, and a train with a global name may take its track from the map before.
            boolean isHint =
                    name.startsWith("light") || entity.get("globalname").isPresent();
            links.addAll(Link.of(entity, isHint ? Link.Use.HINT : Link.Use.EVENT, List.of("target")));
        }
        List<String> ownKeys = switch (name) {
            case "func_door", "func_door_rotating" -> List.of("netname");
            case "path_corner", "func_tanklaser" -> List.of("message");
            case "path_track" -> List.of("message", "netname");
            default -> List.of();
        };
        links.addAll(Link.of(entity, Link.Use.EVENT, ownKeys));
        // An actor may also be named by its class, or follow the player in from another map.
        Link.of(entity, Link.Use.HINT, List.of("m_iszEntity", "entity")).stream()
                .filter(link -> !link.name().startsWith("monster_"))
                .forEach(links::add);
        return links;
    }

    @Override
    public List<String> names(Entity entity) {
        return entity.className().equals("monstermaker")
                ? Link.values(entity, "targetname", "netname")
                : Link.values(entity, "targetname");
    }

    @Override
    public boolean isCaseSensitive() {
        return true;
    }

    @Override
    public Optional<Body> body(Entity entity) {
        String name = entity.className();
        if (name.startsWith("weapon_") || name.startsWith("ammo_")) {
            return Optional.of(new Body(Body.POINT, 1, Body.Placing.FLOATING));
        }
        if (name.startsWith("monster_") && EntityKeys.hasFlag(entity, FALLS_TO_GROUND)) {
            return Optional.empty();
        }
        return switch (name) {
            case "info_player_start", "info_player_deathmatch" ->
                Optional.of(new Body(Body.upright(16, -36, 36), 1, Body.Placing.NUDGED));
            case "item_antidote", "item_battery", "item_healthkit", "item_longjump", "item_security", "item_suit" ->
                Optional.of(new Body(Body.upright(16, 0, 16), 0, Body.Placing.DROPPED_OR_LEFT));
            case "monster_alien_slave",
                    "monster_barney",
                    "monster_gman",
                    "monster_human_assassin",
                    "monster_human_grunt",
                    "monster_scientist",
                    "monster_vortigaunt",
                    "monster_zombie" -> Body.walking(16, 0, 72);
            case "monster_alien_grunt", "monster_bigmomma", "monster_bullchicken", "monster_gargantua" ->
                Body.walking(32, 0, 64);
            case "monster_headcrab", "monster_babycrab" -> Body.walking(12, 0, 24);
            case "monster_houndeye" -> Body.walking(16, 0, 36);
            case "monster_alien_controller" -> Body.floating(32, 0, 64);
            case "monster_ichthyosaur" -> Body.floating(32, -32, 32);
            default -> Optional.empty();
        };
    }

    @Override
    public WorldSolids solids(GameMap map) {
        return new HullSolids(((GameMap.Quake) map).bsp(), HullSet.HALF_LIFE);
    }
}
