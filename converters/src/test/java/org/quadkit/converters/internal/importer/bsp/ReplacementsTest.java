package org.quadkit.converters.internal.importer.bsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;

class ReplacementsTest {
    @Test
    void eachModelTakesAQuarterOfWhatIsLeftOfTheBudget() {
        var game = new Game(QuakeImporter::load);
        game.picture("a", 512, -1);
        game.picture("b", 512, -1);
        try (SearchPath path = SearchPath.of(TestArchives.of("game", game.files))) {
            var replacements =
                    new Replacements(path, "t", false, 4 * 512 * 512, (file, message) -> game.warnings.add(message));

            assertThat(Stream.of("a", "b")
                            .map(name -> replacements
                                    .ofModel(List.of(List.of(name)), true)
                                    .get(0)
                                    .orElseThrow()))
                    .extracting(found -> found.picture().width() + " of " + found.fullWidth())
                    .containsExactly("512 of 512", "256 of 512");
            assertThat(game.warnings).containsExactly("to fit in memory, pictures are reduced to 256 texels a side");
        }
    }
}
