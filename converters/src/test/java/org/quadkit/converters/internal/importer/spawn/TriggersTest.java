package org.quadkit.converters.internal.importer.spawn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

class TriggersTest {
    private static final Bounds BOX = new Bounds(-32, -32, 0, 32, 32, 100);
    private static final String PLACE = "classname info_teleport_destination targetname a origin 500,0,250 angle 90";

    @ParameterizedTest
    @CsvSource({"quake,299,300", "quake2,282,0", "halfLife,315,0", "quake3,277,400"})
    void eachGameSetsThePlayerDownInItsOwnWay(String game, float eye, float speed) {
        assertThat(effects(game, "classname trigger_teleport target A", PLACE))
                .containsExactly(new TriggerEffect.Teleport(new Vector3f(500, 0, eye), 90, speed));
    }

    @ParameterizedTest
    @CsvSource({
        "quake,trigger_teleport target nowhere,0",
        "quake,trigger_teleport target a targetname b,0",
        "quake2,trigger_teleport target a targetname b,0",
        "quake2,trigger_teleport target a targetname b spawnflags 8,1",
        "quake2,misc_teleporter target a,1",
        "halfLife,trigger_teleport target a targetname b,1",
        "halfLife,trigger_teleport target a spawnflags 2,0",
        "halfLife,trigger_teleport target a master b,0",
        "quake3,trigger_teleport target a spawnflags 1,0",
        "quake,trigger_push,0",
        "quake2,trigger_push angle -1 targetname b spawnflags 2,0",
        "halfLife,trigger_push spawnflags 2,0",
        "quake3,trigger_push,0",
        "quake,trigger_multiple target a,0",
        "quake,func_door angle 90,0",
        "quake,func_door angle -1 lip 80,0",
        "halfLife,func_ladder,1"
    })
    void whatIsOffOrLeadsNowhereDoesNothing(String game, String entity, int count) {
        assertThat(effects(game, "classname " + entity, PLACE)).hasSize(count);
    }

    @Test
    void aPadThrowsFromItsMiddleToAnApexAtItsTarget() {
        // Rising 200 units takes the root of half a second.
        var launch = (TriggerEffect.Launch)
                effects("quake3", "classname trigger_push target a", PLACE).get(0);

        assertThat(launch.velocity().distance(707.107f, 0, 565.685f)).isLessThan(0.01f);
        assertThat(effects("quake3", "classname trigger_push target a", PLACE + " origin 9,9,50"))
                .isEmpty();
    }

    @Test
    void aTriggerFiresATargetThatTeleportsOrPushes() {
        String trigger = "classname trigger_multiple target b";

        assertThat(effects("quake3", trigger, "classname target_teleporter targetname b target a", PLACE))
                .containsExactly(new TriggerEffect.Teleport(new Vector3f(500, 0, 277), 90, 400));
        assertThat(effects("quake3", trigger, "classname target_push targetname b angle -1"))
                .containsExactly(new TriggerEffect.Launch(new Vector3f(0, 0, 1000)));
    }

    @ParameterizedTest
    @CsvSource({"quake,angle -1,2000", "quake,angle -2 speed 50,-500", "quake2,angle -1 speed 300,3000"})
    void aClassicPushIsTenTimesItsSpeedUpToALimit(String game, String keys, float up) {
        assertThat(effects(game, "classname trigger_push " + keys))
                .containsExactly(new TriggerEffect.Launch(new Vector3f(0, 0, up)));
    }

    @Test
    void halfLifesPushIsAWind() {
        var wind = (TriggerEffect.Wind)
                effects("halfLife", "classname trigger_push angles 0,90,0").get(0);

        assertThat(wind.velocity().distance(0, 100, 0)).isLessThan(0.01f);
    }

    @ParameterizedTest
    @CsvSource({
        "func_plat,8,100",
        "func_plat height 300,-200,100",
        "func_door angle -2,8,100",
        "func_door angle -1 lip -100,100,300"
    })
    void aShaftSpansTheTravelOfItsPlatform(String entity, float lowest, float highest) {
        var collision =
                new ColliderSet(List.of(), List.of(), List.of(), zones("quake", "model *1 classname " + entity), 0);

        assertThat(collision.effectsAt(new Vector3d(0, 0, lowest + 46)))
                .containsExactly(new TriggerEffect.Lift(highest + 46));
        assertThat(collision.effectsAt(new Vector3d(0, 0, lowest + 46 - 24))).isEmpty();
        assertThat(collision.effectsAt(new Vector3d(40, 0, lowest + 46))).isEmpty();
        assertThat(collision.effectsAt(new Vector3d(0, 0, highest + 46 + 2))).isEmpty();
    }

    private static List<TriggerEffect> effects(String game, String... entities) {
        return zones(game, entities).stream().map(TriggerZone::effect).toList();
    }

    /** Each text is keys and values, with commas for the spaces in a value. */
    private static List<TriggerZone> zones(String game, String... entities) {
        SpawnRules rules = Games.withId(game).spawnRules();
        SpawnedMap map = Spawner.spawn(
                Stream.of(entities).map(TriggersTest::entity).toList(), 0, rules, new ImportOptions(true, 4));
        return List.copyOf(Triggers.of(map, entity -> Optional.of(BrushVolume.of(BOX, rules.player())))
                .values());
    }

    private static Entity entity(String text) {
        String[] words = text.split(" ", -1);
        return new Entity(IntStream.range(0, words.length / 2)
                .mapToObj(i -> new Entity.Pair(words[2 * i], words[2 * i + 1].replace(',', ' ')))
                .toList());
    }
}
