package org.quadkit.converters.internal.importer.quake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.level.Body;
import org.quadkit.converters.internal.importer.level.HullSolids;
import org.quadkit.converters.internal.importer.level.LevelRules;
import org.quadkit.converters.internal.importer.level.Link;
import org.quadkit.converters.internal.importer.level.WorldSolids;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** What Quake's stock code needs of a level. The numbered keys are those that most mods add. */
final class QuakeLevelRules implements LevelRules {
    private static final List<String> OTHER_TARGETS =
            List.of("killtarget", "target2", "target3", "target4", "killtarget2");
    private static final int GOLD_KEY = 8;
    private static final int SILVER_KEY = 16;
    private static final int CRUCIFIED = 1;
    private static final Bounds PLAYER = Body.upright(16, -24, 32);
    private static final Bounds ITEM_BOX = new Bounds(0, 0, 0, 32, 32, 56);

    @Override
    public List<String> starts(Match.Mode mode) {
        return mode == Match.Mode.DEATHMATCH
                ? List.of("info_player_deathmatch")
                : List.of("info_player_start", "testplayerstart");
    }

    @Override
    public List<Link> links(Entity entity) {
        List<Link> links = new ArrayList<>(Link.of(entity, Link.Use.EVENT, OTHER_TARGETS));
        String name = entity.className();
        switch (name) {
            case "trigger_teleport" -> links.add(Link.required(entity, Link.Use.DESTINATION));
            case "func_train", "misc_teleporttrain" -> links.add(Link.required(entity, Link.Use.ROUTE));
            default ->
                links.addAll(
                        Link.of(entity, name.startsWith("light") ? Link.Use.HINT : Link.Use.EVENT, List.of("target")));
        }
        return links;
    }

    @Override
    public List<String> names(Entity entity) {
        List<String> names =
                new ArrayList<>(Link.values(entity, "targetname", "targetname2", "targetname3", "targetname4"));
        if (entity.className().equals("event_lightning")) {
            // It finds its two electrodes by their target.
            names.add("lightning");
        }
        return names;
    }

    @Override
    public boolean isCaseSensitive() {
        return true;
    }

    @Override
    public Optional<Body> body(Entity entity) {
        return switch (entity.className()) {
            case "info_player_start", "info_player_deathmatch" -> Optional.of(new Body(PLAYER, 1, Body.Placing.NUDGED));
            case "monster_army", "monster_enforcer", "monster_hell_knight", "monster_knight", "monster_tarbaby" ->
                Body.walking(16, -24, 40);
            case "monster_zombie" ->
                EntityKeys.hasFlag(entity, CRUCIFIED) ? Optional.empty() : Body.walking(16, -24, 40);
            case "monster_demon1",
                    "monster_dog",
                    "monster_ogre",
                    "monster_ogre_marksman",
                    "monster_shalrath",
                    "monster_shambler" -> Body.walking(32, -24, 64);
            case "monster_wizard", "monster_fish" -> Body.floating(16, -24, 40);
            case "item_health", "item_shells", "item_spikes", "item_rockets", "item_cells", "item_weapon" ->
                item(ITEM_BOX);
            case "item_armor1",
                    "item_armor2",
                    "item_armorInv",
                    "weapon_supershotgun",
                    "weapon_nailgun",
                    "weapon_supernailgun",
                    "weapon_grenadelauncher",
                    "weapon_rocketlauncher",
                    "weapon_lightning" -> item(Body.upright(16, 0, 56));
            case "item_key1",
                    "item_key2",
                    "item_sigil",
                    "item_artifact_invulnerability",
                    "item_artifact_envirosuit",
                    "item_artifact_invisibility",
                    "item_artifact_super_damage" -> item(PLAYER);
            default -> Optional.empty();
        };
    }

    private static Optional<Body> item(Bounds box) {
        return Optional.of(new Body(box, 6, Body.Placing.DROPPED_OR_REMOVED));
    }

    @Override
    public WorldSolids solids(GameMap map) {
        return new HullSolids(((GameMap.Quake) map).bsp(), HullSet.QUAKE);
    }

    @Override
    public Optional<GameCode> code(String name, GameMap map, SearchPath files, Match match) throws FormatException {
        return GameCode.find(name, ((GameMap.Quake) map).bsp(), files, match);
    }

    @Override
    public List<String> keysNeeded(Entity entity) {
        if (!entity.className().equals("func_door") || !EntityKeys.hasFlag(entity, GOLD_KEY | SILVER_KEY)) {
            return List.of();
        }
        return List.of(EntityKeys.hasFlag(entity, GOLD_KEY) ? "item_key2" : "item_key1");
    }

    @Override
    public boolean firingUnlocks() {
        return true;
    }
}
