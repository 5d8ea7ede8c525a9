package org.quadkit.converters.internal.importer.quake2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.level.Body;
import org.quadkit.converters.internal.importer.level.LevelRules;
import org.quadkit.converters.internal.importer.level.Link;
import org.quadkit.converters.internal.importer.level.WorldSolids;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake II's stock code needs of a level. */
final class Quake2LevelRules implements LevelRules {
    private static final List<String> OTHER_TARGETS =
            List.of("killtarget", "pathtarget", "deathtarget", "combattarget");

    @Override
    public List<String> starts(Match.Mode mode) {
        return List.of(mode == Match.Mode.DEATHMATCH ? "info_player_deathmatch" : "info_player_start");
    }

    @Override
    public List<Link> links(Entity entity) {
        List<Link> links = new ArrayList<>(Link.of(entity, Link.Use.EVENT, OTHER_TARGETS));
        String name = entity.className();
        if (name.equals("misc_teleporter") || name.equals("trigger_teleport")) {
            links.add(Link.required(entity, Link.Use.DESTINATION));
        } else if (!isSpawner(entity)) {
            links.addAll(Link.of(entity, name.equals("light") ? Link.Use.HINT : Link.Use.EVENT, List.of("target")));
        }
        return links;
    }

    /** Its target is a class. */
    private static boolean isSpawner(Entity entity) {
        return entity.className().equals("target_spawner");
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
        String name = entity.className();
        if (Stream.of("item_", "weapon_", "ammo_", "key_").anyMatch(name::startsWith)) {
            return Optional.of(new Body(Body.upright(15, -15, 15), 0, Body.Placing.CLEAR_OR_REMOVED));
        }
        return switch (name) {
            // A player can move out of a brush that the box only overlaps.
            case "info_player_start", "info_player_deathmatch" ->
                Optional.of(new Body(Body.POINT, 10, Body.Placing.NUDGED));
            case "monster_berserk",
                    "monster_brain",
                    "monster_gunner",
                    "monster_infantry",
                    "monster_soldier",
                    "monster_soldier_light",
                    "monster_soldier_ss" -> Body.walking(16, -24, 32);
            case "monster_chick" -> Body.walking(16, 0, 56);
            case "monster_gladiator" -> Body.walking(32, -24, 64);
            case "monster_jorg" -> Body.walking(80, 0, 140);
            case "monster_makron" -> Body.walking(30, 0, 90);
            case "monster_medic" -> Body.walking(24, -24, 32);
            case "monster_mutant" -> Body.walking(32, -24, 48);
            case "monster_parasite" -> Body.walking(16, -24, 24);
            case "monster_supertank" -> Body.walking(64, 0, 112);
            case "monster_tank", "monster_tank_commander" -> Body.walking(32, -16, 72);
            case "monster_boss2" -> Body.floating(56, 0, 80);
            case "monster_flipper" -> Body.floating(16, 0, 32);
            case "monster_floater", "monster_hover" -> Body.floating(24, -24, 32);
            case "monster_flyer" -> Body.floating(16, -24, 32);
            default -> Optional.empty();
        };
    }

    @Override
    public WorldSolids solids(GameMap map) {
        return new Quake2Solids(((GameMap.Quake2) map).bsp());
    }

    @Override
    public List<String> keysNeeded(Entity entity) {
        return entity.className().equals("trigger_key") ? Link.values(entity, "item") : List.of();
    }

    @Override
    public List<String> itemsGiven(Entity entity) {
        if (entity.className().startsWith("monster_")) {
            return Link.values(entity, "item");
        }
        return Link.values(entity, isSpawner(entity) ? "target" : "classname");
    }

    @Override
    public boolean carriesKeys() {
        return true;
    }

    @Override
    public boolean bringsKeys(Entity entity) {
        return entity.className().equals("info_player_start") && !names(entity).isEmpty();
    }
}
