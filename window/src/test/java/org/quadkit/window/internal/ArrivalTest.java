package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.game.TestLevel;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.Camera;

class ArrivalTest {
    private static final Camera LEFT_AT = new Camera(110, 20, 64, 5, 30, 90);

    private final World from = world("info_landmark targetname gate origin 100,0,0");
    private final World to = world(
            "info_player_start targetname back origin 500,600,24", "info_landmark targetname gate origin -100,0,8");

    @Test
    void aNamedStartGivesItsOwnView() {
        assertThat(arrive("BACK")).contains(new Camera(500, 600, 46, 0, 180, 90));
    }

    @Test
    void aLandmarkKeepsThePlayersPlaceBesideIt() {
        assertThat(arrive("gate")).contains(new Camera(-90, 20, 72, 5, 30, 90));
    }

    @Test
    void anyOtherNameFindsNothing() {
        assertThat(arrive("")).isEmpty();
        assertThat(arrive("side")).isEmpty();
    }

    @Test
    void aLandmarkOnAStartStillKeepsThePlayersPlace() {
        World next = world("info_landmark targetname gate origin 500,600,24");

        assertThat(new Arrival(new GameEvent.Exit("next", "gate"), from, LEFT_AT).in(next))
                .contains(new Camera(510, 620, 88, 5, 30, 90));
    }

    @Test
    void theWayBackIsNotTakenByBeingPutDownInIt() {
        var arrival = new Arrival(new GameEvent.Exit("next", "gate"), from, LEFT_AT);
        var back = new GameEvent.Exit(from.name(), "gate");
        Camera further = LEFT_AT.withPosition(140, 20, 64);

        assertThat(arrival.bouncesBack(back, LEFT_AT, LEFT_AT, 60)).isTrue();
        assertThat(arrival.bouncesBack(back, LEFT_AT, further, 0.1)).isTrue();
        assertThat(arrival.bouncesBack(back, LEFT_AT, further, 1)).isFalse();
        assertThat(arrival.bouncesBack(new GameEvent.Exit("onward", ""), LEFT_AT, LEFT_AT, 0))
                .isFalse();
    }

    private Optional<Camera> arrive(String start) {
        return new Arrival(new GameEvent.Exit("next", start), from, LEFT_AT).in(to);
    }

    private static World world(String... entities) {
        return new TestLevel("quake", entities)
                .world.toBuilder()
                        .spawns(List.of(
                                new SpawnPoint(new Vector3f(), 0, 0),
                                new SpawnPoint(new Vector3f(500, 600, 46), 0, 180)))
                        .build();
    }
}
