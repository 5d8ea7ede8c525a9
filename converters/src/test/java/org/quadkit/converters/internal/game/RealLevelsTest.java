package org.quadkit.converters.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.formats.RealData;

class RealLevelsTest {
    @ParameterizedTest
    @CsvSource({"quake1/id1, e2m3", "quake1/id1, lq_e2m4", "quake2/baseq2, e0m8", "halflife/valve, ndu", ", kaos2"})
    void withEverythingFiredAFarTimeIsTheSameSkippedOrStepped(String game, String map) throws IOException {
        Path folder = game == null ? RealData.openArena() : RealData.shared("data/" + game);
        List<String> warnings = new ArrayList<>();
        try (GameSource source = GameSource.open(folder, (file, message) -> warnings.add(message))) {
            Simulation simulation = SceneAccess.world(
                            source.load(map, SceneOptions.defaults().withModels(false)))
                    .simulation();
            warnings.clear();
            Playthrough skipped = simulation.play();
            Playthrough stepped = simulation.play();
            skipped.activateAll();
            stepped.activateAll();

            skipped.advanceTo(5000);
            for (int seconds = 0; seconds <= 5000; seconds += 100) {
                stepped.advanceTo(seconds);
            }

            assertThat(skipped.state()).isEqualTo(stepped.state()).isNotEqualTo(simulation.stateAt(0));
            skipped.advanceTo(1e9);
            assertThat(warnings).isEmpty();
        }
    }
}
