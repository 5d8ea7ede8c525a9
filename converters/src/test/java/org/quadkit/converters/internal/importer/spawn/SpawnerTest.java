package org.quadkit.converters.internal.importer.spawn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadkit.converters.internal.importer.spawn.ClassTableTest.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity.Role;
import org.quadkit.converters.internal.scene.ImportOptions;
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
                        tuple(2, Set.of(Role.DRAWN)),
                        tuple(3, Set.of(Role.DRAWN, Role.SOLID, Role.LIFT)),
                        tuple(4, Set.of(Role.PIT)),
                        tuple(5, Set.of(Role.DRAWN, Role.SOLID)),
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

    private static SpawnedMap spawn(String game) {
        return Spawner.spawn(ENTITIES, 5, Games.withId(game).spawnRules(), ImportOptions.DEFAULT);
    }
}
