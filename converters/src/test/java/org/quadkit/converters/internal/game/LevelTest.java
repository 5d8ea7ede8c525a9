package org.quadkit.converters.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.WorldState;

class LevelTest {
    private static final String BOX = " box 0,0,0,64,8,108";

    /** Three loops whose periods have no small common multiple, and a spin that none of them touches. */
    private static final String[] LOOPS = {
        "func_train target a speed 37" + BOX,
        "path_corner targetname a target b",
        "path_corner targetname b target a origin 100,33,0 wait 0.7",
        "func_train target c speed 91" + BOX,
        "path_corner targetname c target d",
        "path_corner targetname d target c origin 0,517,3",
        "func_counter target l count 3 wait 1.3 spawnflags 66",
        "light targetname l style 32",
        "func_door targetname l angle -1 spawnflags 32 speed 250" + BOX,
        "func_rotate_entity rotate 0,7,0 spawnflags 2 target r",
        "rotate_object targetname r" + BOX
    };

    @Test
    void skippingCyclesGivesWhatSteppingGives() {
        var stepped = new TestLevel("quake", LOOPS);
        for (int seconds = 0; seconds <= 50_000; seconds += 100) {
            stepped.at(seconds);
        }
        WorldState expected = stepped.at(50_000.4).run.state();

        assertThat(new TestLevel("quake", LOOPS).at(50_000.4).run.state()).isEqualTo(expected);
        assertThat(expected.moved()).containsKeys(0, 3, 10);
    }

    @Test
    void anyTimeIsReachedWithinTheLimitOfWork() {
        var level = new TestLevel("quake", LOOPS);

        assertThat(level.at(1e11).run.state())
                .isNotEqualTo(level.at(1e11 + 1).run.state());
        assertThat(level.warnings).isEmpty();
    }

    @Test
    void aTimeGivesOneStateWhateverWasAskedBefore() {
        Simulation simulation = new TestLevel("quake", LOOPS).world.simulation();
        WorldState first = simulation.stateAt(12.3);

        assertThat(simulation.stateAt(9999)).isNotEqualTo(first);
        simulation.stateAt(1);
        assertThat(simulation.stateAt(12.3)).isEqualTo(first);
    }

    @Test
    void relaysThatFireEachOtherAreCutOff() {
        var level = new TestLevel(
                "quake",
                "trigger_once target a" + BOX,
                "trigger_relay targetname a target a",
                "trigger_relay targetname a target a");

        level.touch(0, 0, 46).at(1);

        assertThat(level.warnings).singleElement().asString().contains("fire each other without end");
    }

    @Test
    void delayedRelaysThatMultiplyComeToAnEnd() {
        var level = new TestLevel(
                "quake",
                "trigger_once target a" + BOX,
                "trigger_relay targetname a target a delay 0.01",
                "trigger_relay targetname a target a delay 0.013");

        level.touch(0, 0, 46).at(1e6);

        assertThat(level.warnings).anyMatch(warning -> warning.contains("multiply without end"));
    }

    @Test
    void absurdNumbersLeaveEveryTransformFinite() {
        var level = new TestLevel(
                "quake",
                "func_door speed 1e-38 lip -3e38 health 1 spawnflags 1" + BOX,
                "func_train target a speed -3e38" + BOX,
                "path_corner targetname a target a origin 3e38,3e38,3e38",
                "func_rotate_entity rotate 3e38,3e38,3e38 spawnflags 2 target r",
                "rotate_object targetname r" + BOX);

        level.operate(0);

        assertThat(level.at(1e300).run.state().moved().values())
                .isNotEmpty()
                .allMatch(pose -> pose.origin().isFinite() && pose.rotation().isFinite());
    }
}
