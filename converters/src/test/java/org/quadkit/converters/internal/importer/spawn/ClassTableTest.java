package org.quadkit.converters.internal.importer.spawn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.formats.entity.Entity;

public class ClassTableTest {
    private static final Entity WORLD = entity("worldspawn");

    public static Entity entity(String className, String... words) {
        List<Entity.Pair> pairs = new ArrayList<>(List.of(new Entity.Pair("classname", className)));
        for (int i = 0; i < words.length; i += 2) {
            pairs.add(new Entity.Pair(words[i], words[i + 1]));
        }
        return new Entity(pairs);
    }

    @Test
    void spawnFlagsAndTheWorldTypePickAVariant() {
        assertThat(files("quake", "item_health", "spawnflags", "258")).containsExactly("maps/b_bh100.bsp");
        assertThat(files("quake", "item_health")).containsExactly("maps/b_bh25.bsp");
        assertThat(Games.withId("quake")
                        .spawnRules()
                        .classTable()
                        .appearances(entity("item_key2"), entity("worldspawn", "worldtype", "2")))
                .extracting(Appearance::file)
                .containsExactly("progs/b_g_key.mdl");
    }

    @Test
    void aClassMayHaveSeveralModels() {
        assertThat(files("quake3", "item_quad"))
                .containsExactly("models/powerups/instant/quad.md3", "models/powerups/instant/quad_ring.md3");
    }

    @Test
    void whatWaitsForATriggerIsNotSeen() {
        assertThat(files("quake2", "item_quad", "spawnflags", "1")).hasSize(1);
        assertThat(files("quake2", "monster_tank", "spawnflags", "1")).hasSize(1);
        assertThat(files("halfLife", "env_sprite", "model", "a.spr", "targetname", "x"))
                .isEmpty();
        assertThat(files("halfLife", "env_sprite", "model", "a.spr", "targetname", "x", "spawnflags", "1"))
                .containsExactly("a.spr");
    }

    @Test
    void anEntityMayNameItsOwnModelButABrushIsNone() {
        assertThat(files("quake3", "func_bobbing", "model", "*1", "model2", "fan.md3"))
                .containsExactly("fan.md3");
        assertThat(files("quake", "func_illusionary", "model", "*1")).isEmpty();
        assertThat(files("quake3", "misc_model", "model", "baked.md3")).isEmpty();
    }

    private static Stream<String> files(String game, String className, String... words) {
        return Games.withId(game).spawnRules().classTable().appearances(entity(className, words), WORLD).stream()
                .map(Appearance::file);
    }
}
