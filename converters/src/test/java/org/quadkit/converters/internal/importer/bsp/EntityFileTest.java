package org.quadkit.converters.internal.importer.bsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.internal.importer.halflife.HalfLifeImporter;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.Selection;
import org.quadkit.converters.internal.tool.info.SourceSummaries;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class EntityFileTest {
    private final Game game = new Game(QuakeImporter::load);
    private final QuakeMapBuilder map =
            Game.map("message", "own").texture("wall", 1).texInfo(0).square(-1);

    private static byte[] titled(String title) {
        return ("{\"classname\" \"worldspawn\" \"message\" \"" + title + "\"}{\"classname\" \"info_player_start\"}")
                .getBytes(UTF_8);
    }

    private static String title(World world) {
        return world.entities().get(0).value("message");
    }

    @Test
    void replacesTheEntitiesUnlessItIsEmptyOrInAWeakerDirectory() throws FormatException {
        byte[] content = map.build();

        assertThat(title(game.load(content, false, Map.of("maps/t.ent", titled("base")))))
                .isEqualTo("own");
        game.files.put("maps/t.ent", new byte[0]);
        assertThat(title(game.load(content, false, Map.of()))).isEqualTo("own");
        game.files.put("maps/t.ent", titled("new"));
        assertThat(title(game.load(content, true, Map.of()))).isEqualTo("new");
        assertThat(game.warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("weaker"),
                        warning -> assertThat(warning).contains("no entity"));
    }

    @Test
    void oneForThisCompileComesFirst() throws FormatException {
        game.files.put("maps/t.ent", titled("any"));
        // The published check value of CRC-16/CCITT-FALSE.
        game.files.put("maps/t@29b1.ent", titled("this"));

        assertThat(title(game.load(map.lump("ENTITIES", "123456789".getBytes(UTF_8), (byte) 0))))
                .isEqualTo("this");
    }

    @Test
    void aLooseMapBringsItsOwnToItsGameAndToInfo(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("t.bsp"), map.build());
        Files.write(folder.resolve("t.ent"), titled("beside"));
        var loose = new Selection(file, null, List.of());

        try (SearchPath path = loose.open(Warnings.IGNORE)) {
            assertThat(EntityFile.readMap(loose.find(path, "t"), path, Warnings.IGNORE)
                            .worldspawn()
                            .get("message"))
                    .contains("beside");
        }
        assertThat(SourceSummaries.of(loose, Warnings.IGNORE).contents().toString())
                .contains("beside");
    }

    @Test
    void halfLifeTakesOneToo() throws FormatException {
        var halfLife = new Game(HalfLifeImporter::load);
        halfLife.files.put("maps/t.ent", titled("new"));

        assertThat(title(halfLife.load(QuakeMapBuilder.everything(QuakeBsp.Format.BSP30), false, Map.of())))
                .isEqualTo("new");
    }
}
