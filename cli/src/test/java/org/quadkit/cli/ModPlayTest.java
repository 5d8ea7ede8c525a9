package org.quadkit.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.Warnings;

/** What a mod's code does about the walker. */
class ModPlayTest {
    private static final Vector3fc EAST = new Vector3f(1, 0, 0);
    private static final Vector3fc DOWN = new Vector3f(0, 0, -1);

    /** The instances of a map's first brush entity. */
    private static final int FACES = 0;

    private static final int SOLID = 1;

    @TempDir
    static Path dir;

    private static SmallMod mod;

    @BeforeAll
    static void makeMod() throws IOException {
        mod = new SmallMod(dir);
    }

    @Test
    void aDoorOpensWhenBumpedAndReturns() throws IOException {
        World world = load("func_door model *1");
        Playthrough game = world.simulation().play();
        assertThat(heightAt(world, game, 1)).isZero();

        game.bump(SOLID);

        assertThat(heightAt(world, game, 1.55)).isCloseTo(32, within(0.1f));
        assertThat(heightAt(world, game, 3)).isCloseTo(64, within(0.1f));
        assertThat(game.state().transform(world, SOLID)).isEqualTo(game.state().transform(world, FACES));
        assertThat(heightAt(world, game, 7)).isCloseTo(0, within(0.1f));
        assertThat(world.simulation().stateAt(3).moved()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"shut, 9", "opening, 0.5", "open, 2", "closing, 4.5"})
    void firingAllOpensADoorForGoodHoweverOften(String phase, double seconds) throws IOException {
        World world = load("func_door model *1");
        Playthrough game = world.simulation().play();
        game.bump(SOLID);
        game.advanceTo(seconds);

        game.activateAll();
        game.activateAll();
        assertThat(heightAt(world, game, seconds + 2)).as(phase).isCloseTo(64, within(0.1f));
        game.activateAll();

        for (double later = 2.5; later < 10; later += 0.5) {
            assertThat(heightAt(world, game, seconds + later)).as(phase).isCloseTo(64, within(0.1f));
        }
    }

    @Test
    void firingAllTwiceLeavesLightsOnAndMachinesRunning() throws IOException {
        World world = load("func_rotating model *1 targetname wheel", "light style 32", "light style 32");
        Playthrough game = world.simulation().play();

        game.activateAll();
        game.advanceTo(1);
        game.activateAll();
        game.advanceTo(2.05);

        assertThat(game.state().lightStyles()).containsEntry(32, List.of(264));
        assertThat(turnedEast(world, game.state()).y).isCloseTo(1, within(1e-3f));
    }

    @Test
    void aBrushTurnsBetweenTheCodesFrames() throws IOException {
        World world = load("func_rotating model *1");

        // It has turned since it spawned, 0.2 seconds before time 0.
        double yaw = Math.toRadians(45 * (1.33 + 0.2));
        assertThat(turnedEast(world, world.simulation().stateAt(1.33)).y)
                .isCloseTo((float) Math.sin(yaw), within(1e-3f));
    }

    @Test
    void aTriggerChangesTheFog() throws IOException {
        Playthrough game = load("trigger_fog origin 0,0,24").simulation().play();
        game.advanceTo(2);
        assertThat(game.state().fog()).isNull();

        game.touch(new Vector3f(0, 0, 46), EAST);
        game.advanceTo(3);

        assertThat(requireNonNull(game.state().fog()).rgb()).isEqualTo(0xff0000);
    }

    @Test
    void triggersTeleportThrowAndEndTheMap() throws IOException {
        Playthrough game = load(
                        "trigger_jump origin 0,0,24",
                        "trigger_throw origin 100,0,24",
                        "trigger_leave origin 200,0,24 map next")
                .simulation()
                .play();

        assertThat(game.touch(new Vector3f(0, 0, 46), EAST))
                .containsExactly(new TriggerEffect.Teleport(new Vector3f(100, 200, 46), 90, 0));
        assertThat(game.touch(new Vector3f(100, 0, 46), EAST))
                .containsExactly(new TriggerEffect.Launch(new Vector3f(0, 0, 500)));
        assertThat(game.touch(new Vector3f(200, 0, 46), EAST)).isEmpty();
        assertThat(game.takeEvents()).containsExactly(new GameEvent.Exit("next", ""));
    }

    @Test
    void whatIsShotLeavesDebrisThatNoStateTextHolds() throws IOException {
        World world = load("misc_target origin 0,0,40");
        Playthrough game = world.simulation().play();
        game.advanceTo(2);
        assertThat(StateOverride.canTurn(world, world.simulation().stateAt(2), game.state()))
                .isTrue();

        assertThat(game.operate(new Vector3f(-100, 50, 40), EAST, 999, -1)).isFalse();
        assertThat(game.operate(new Vector3f(-100, 0, 40), EAST, 999, -1)).isTrue();
        game.advanceTo(3);

        assertThat(game.state().absent()).containsExactly(0);
        assertThat(game.state().models()).hasSize(1);
        assertThat(StateOverride.canTurn(world, world.simulation().stateAt(3), game.state()))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-3, true", "-12, false"})
    void aShotReachesAThinTriggerJustInsideTheFloor(int height, boolean isHit) throws IOException {
        Playthrough game =
                load("trigger_coat origin 0,0," + height).simulation().play();

        assertThat(game.operate(new Vector3f(0, 0, 46), DOWN, 46, -1)).isEqualTo(isHit);
        assertThat(game.takeEvents().contains(new GameEvent.Message("hit"))).isEqualTo(isHit);
    }

    private static Vector3f turnedEast(World world, WorldState state) {
        return state.transform(world, FACES).rotation().transform(new Vector3f(EAST));
    }

    private static float heightAt(World world, Playthrough game, double seconds) {
        game.advanceTo(seconds);
        return game.state().transform(world, FACES).origin().z();
    }

    /** The source is closed before the world runs. */
    private static World load(String... entities) throws IOException {
        mod.map("room", entities);
        try (GameSource source = GameSource.open(dir, Warnings.IGNORE)) {
            return SceneAccess.world(source.load("room", SceneOptions.defaults()));
        }
    }
}
