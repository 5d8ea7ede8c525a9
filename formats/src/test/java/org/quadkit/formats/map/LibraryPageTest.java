package org.quadkit.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.RealData;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** Compiles the example on docs/library.md and runs it with nothing but this module and its libraries. */
class LibraryPageTest {
    @TempDir
    static Path classes;

    @BeforeAll
    static void compileTheExample() throws IOException {
        String page = Files.readString(RealData.root().resolve("docs/library.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path source = Files.writeString(
                classes.resolve("ListTextures.java"), page.substring(start, page.indexOf("```", start)));

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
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
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        "ListTextures",
                        game.toString(),
                        map)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> lines =
                new String(java.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(java.waitFor()).isZero();
        return lines;
    }
}
