package org.quadkit.formats.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.PageExample;
import org.quadkit.formats.RealData;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** Compiles the first example on docs/library.md and runs it with nothing but this module and its libraries. */
class LibraryPageTest {
    private static final String NAME = "ListTextures";

    @TempDir
    static Path classes;

    @BeforeAll
    static void compileTheExample() throws IOException {
        PageExample.compile(NAME, classes);
    }

    @Test
    void listsTheTexturesOfABuiltMap(@TempDir Path game) throws Exception {
        Files.write(
                Files.createDirectory(game.resolve("maps")).resolve("a.bsp"),
                new QuakeMapBuilder()
                        .texture("wall", 1)
                        .missingTexture()
                        .texture("*water", 2)
                        .texInfo(0)
                        .square(-1)
                        .build());

        assertThat(run(game, "a")).containsExactly("wall", "*water");
    }

    @Test
    void listsTheTexturesOfEachGame() throws Exception {
        assertThat(run(RealData.shared("data/quake1/id1"), "start")).anyMatch(name -> name.startsWith("sky"));
        assertThat(run(RealData.shared("data/quake2/baseq2"), "lqdm3"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("lq/"));
        assertThat(run(RealData.shared("data/halflife/valve"), "maps/dung3on.bsp"))
                .hasSize(15);
        assertThat(run(RealData.openArena(), "ps37ctf")).contains("textures/trak2/trak2_wall4a");
    }

    private static List<String> run(Path game, String map) throws IOException, InterruptedException {
        return new PageExample(NAME, classes).run(List.of(), game.toString(), map);
    }
}
