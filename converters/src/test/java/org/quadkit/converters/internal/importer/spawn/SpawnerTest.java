package org.quadkit.converters.internal.importer.spawn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadkit.converters.internal.importer.spawn.ClassTableTest.entity;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity.Role;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;

class SpawnerTest {
    private static final List<Entity> ENTITIES = List.of(
            entity("worldspawn"),
            entity("func_wall", "model", "*1", "spawnflags", "512"),
            entity("func_door", "model", "*2"),
            entity("func_plat", "model", "*3", "notfree", "1"),
            entity("trigger_hurt", "model", "*4", "dmg", "100"),
            entity("func_wall", "model", "*9"),
            entity("item_health"));

    @Test
    void anEntityKeepsItsNumberAndGetsItsRoles() {
        assertThat(spawn("quake").entities())
                .extracting(SpawnedEntity::number, SpawnedEntity::roles)
                .containsExactly(
                        tuple(0, Set.of()),
                        tuple(2, Set.of(Role.DRAWN, Role.FRAMED, Role.SOLID)),
                        tuple(3, Set.of(Role.DRAWN, Role.FRAMED, Role.SOLID)),
                        tuple(4, Set.of(Role.PIT)),
                        tuple(5, Set.of(Role.DRAWN, Role.FRAMED, Role.SOLID)),
                        tuple(6, Set.of()));
    }

    @Test
    void eachGameDecidesWhichArePresent() {
        assertThat(spawn("quake3").entities()).extracting(SpawnedEntity::number).containsExactly(0, 1, 2, 4, 5, 6);
        assertThat(spawn("halfLife").entities()).hasSameSizeAs(ENTITIES);
    }

    @Test
    void brushesAndModelsNameTheirEntities() {
        SpawnedMap map = spawn("quake");
        List<Entity> lacking = new ArrayList<>();

        assertThat(map.brushes(Role.DRAWN, lacking::add))
                .extracting(brush -> brush.instance(0, 1).entity())
                .containsExactly(2, 3);
        assertThat(lacking).containsExactly(ENTITIES.get(5));
        assertThat(map.models().get())
                .extracting(
                        model -> model.spawned().number(),
                        model -> model.appearance().file())
                .containsExactly(tuple(6, "maps/b_bh25.bsp"));
    }

    @ParameterizedTest
    @CsvSource({
        "quake2, func_explosive, spawnflags, 0, SINGLE COOP USUAL",
        "quake2, monster_soldier, spawnflags, 0, SINGLE COOP USUAL",
        "quake2, item_quad, spawnflags, 1792, DEATHMATCH",
        "quake2, info_player_deathmatch, spawnflags, 0, DEATHMATCH",
        "quake3, item_quad, notfree, 1, COOP",
        "quake3, item_quad, notteam, 1, SINGLE DEATHMATCH USUAL",
        "quake3, item_quad, notsingle, 1, COOP DEATHMATCH USUAL",
        "quake3, item_quad, gametype, single team, SINGLE COOP",
        "halfLife, monster_zombie, spawnflags, 512, SINGLE COOP USUAL",
        "halfLife, monster_barney_dead, spawnflags, 0, SINGLE COOP DEATHMATCH USUAL"
    })
    void theRulesChooseAsEachGameDoes(String game, String className, String key, String value, String modes) {
        assertThat(Match.Mode.values())
                .filteredOn(mode -> !spawn(game, new Match(1, mode), entity(className, key, value))
                        .entities()
                        .isEmpty())
                .extracting(Match.Mode::name)
                .containsExactlyInAnyOrderElementsOf(Splitter.on(' ').split(modes));
    }

    @Test
    void aLightThatIsLeftOutDoesNotSwitchItsStyleOff() {
        Entity light = entity("light", "style", "32", "targetname", "a", "spawnflags", "257");

        assertThat(spawn("quake", new Match(1, Match.Mode.SINGLE), light)
                        .lightStyles()
                        .value(32, 0))
                .isZero();
        assertThat(spawn("quake", new Match(0, Match.Mode.SINGLE), light)
                        .lightStyles()
                        .value(32, 0))
                .isEqualTo(264);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quake", "quake2", "quake3", "halfLife"})
    void eachGameKnowsItsOwnClassesAndNoMods(String game) {
        SpawnedMap map = spawn(
                game,
                Match.USUAL,
                entity("worldspawn"),
                entity("light"),
                entity("func_door"),
                entity("func_mod"),
                entity("func_mod"));

        assertThat(UnknownClasses.warning(map)).get().asString().endsWith(": func_mod (2)");
    }

    private static SpawnedMap spawn(String game, Match match, Entity... entities) {
        return Spawner.spawn(List.of(entities), 1, Games.withId(game).spawnRules(), new ImportOptions(false, 4, match));
    }

    private static SpawnedMap spawn(String game) {
        return Spawner.spawn(ENTITIES, 5, Games.withId(game).spawnRules(), ImportOptions.DEFAULT);
    }
}
