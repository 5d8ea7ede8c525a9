package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.PaletteChoice;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

class EveryModelTest {
    private static final Pattern MODEL = Pattern.compile("(?i).*\\.(mdl|md2|md3|spr|sp2)");
    private static final SceneOptions UNFITTED = SceneOptions.defaults().withPalette(PaletteChoice.game());
    private static final RenderOptions QUICK =
            RenderOptions.defaults().withScalar(true).withThreads(1).withColor(ColorFormat.RGB888);

    @ParameterizedTest
    @CsvSource({"data/quake1/id1, 85", "data/quake2/baseq2, 2"})
    void everyModelAndSpriteOfTheSampleGamesShows(String game, int count) throws FormatException {
        assertThat(blank(RealData.shared(game), count)).isEmpty();
    }

    @Test
    void everyModelAndPlayerOfOpenArenaShowsUnlessItHasNothingToShow() throws FormatException {
        // These carry only tags.
        assertThat(blank(RealData.openArena(), 293))
                .containsExactlyInAnyOrder(
                        "models/players/angelyss/upper.md3",
                        "models/players/angelyss/upper_1.md3",
                        "models/players/angelyss/upper_2.md3",
                        "models/players/neko/upper.md3",
                        "models/weapons/proxmine/proxmine_hand.md3",
                        "models/weapons/vulcan/vulcan_hand.md3",
                        "models/weapons2/bfg/bfg_hand.md3",
                        "models/weapons2/machinegun/machinegun_hand.md3",
                        "models/weapons2/rocketl/rocketl_hand.md3",
                        "models/weapons2/shotgun/shotgun_hand.md3");
    }

    private static List<String> blank(Path game, int count) throws FormatException {
        List<String> blank = new ArrayList<>();
        try (SearchPath files = SearchPath.open(game, Warnings.IGNORE);
                GameSource source = GameSource.open(game, Warnings.IGNORE)) {
            List<String> models = files.entries().stream()
                    .map(Entry::name)
                    .filter(MODEL.asMatchPredicate())
                    .toList();
            Stream<String> players = models.stream()
                    .filter(name -> name.endsWith("/lower.md3"))
                    .map(name -> name.replace("lower.md3", ""));
            assertThat(models).hasSize(count);
            for (String name : Stream.concat(models.stream(), players).toList()) {
                if (isBlank(source.load(name, UNFITTED))) {
                    blank.add(name);
                }
            }
        }
        return blank;
    }

    private static boolean isBlank(Scene scene) {
        Frame frame = new Frame(64, 36);
        try (var renderer = new Renderer(scene, QUICK)) {
            return Stream.of(0.0, 0.35).allMatch(seconds -> {
                renderer.render(Camera.atStart(scene), seconds, frame);
                return IntStream.range(0, 64 * 36).allMatch(i -> frame.rgb(i % 64, i / 64) == frame.rgb(0, 0));
            });
        }
    }
}
