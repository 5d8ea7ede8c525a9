package org.quadkit.converters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.archive.TestArchives.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;

class GameSourceTest {
    private static final Path DEMO = RealData.root().resolve("testdata/demo.pk3");

    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"demo", "Maps\\DEMO.bsp"})
    void takesANameInAnySpelling(String name) throws IOException {
        try (GameSource source = open(DEMO)) {
            assertThat(source.load(name, SceneOptions.defaults()).name()).isEqualTo("demo");
        }
    }

    @Test
    void aMisnamedMapWithNoGameOpensWithWarningsAndWithABaseWithout() throws IOException {
        Path map = dir.resolve("lonely.dat");
        try (Archive demo = Archive.open(DEMO)) {
            Files.write(map, demo.find("maps/demo.bsp").orElseThrow().read());
        }
        try (GameSource source = open(map, DEMO)) {
            source.load(SceneOptions.defaults());
            assertThat(source.maps()).containsExactly("lonely.dat");
            assertThat(warnings).isEmpty();
        }
        try (GameSource source = open(map)) {
            source.load(SceneOptions.defaults());
            assertThat(warnings).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e1m3      | did you mean e1m1, e1m2?
            strat     | did you mean start?
            cast      | did you mean dm/castle?
            elsewhere | it holds dm/castle, e1m1, e1m2, start
            """)
    void aWrongNameListsTheNearOnes(String name, String help) throws IOException {
        folder(dir.resolve("maps"), "e1m1.bsp", "", "e1m2.bsp", "", "start.bsp", "", "dm/castle.bsp", "");
        try (GameSource source = open(dir)) {
            assertThatThrownBy(() -> source.load(name, SceneOptions.defaults()))
                    .hasMessage(dir + ": no map, model or picture is named '" + name + "'; " + help);
        }
    }

    @Test
    void withoutANameThereMustBeExactlyOneMap() throws IOException {
        try (GameSource source = open(dir)) {
            assertThatThrownBy(() -> source.load(SceneOptions.defaults())).hasMessage(dir + ": holds no map");
        }
        try (GameSource source = open(folder(dir, "maps/b.bsp", "", "maps/A.bsp", ""))) {
            assertThatThrownBy(() -> source.load(SceneOptions.defaults())).hasMessageEndingWith("name one of A, b");
        }
    }

    @ParameterizedTest
    @CsvSource(
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "VBSP....,a Source engine map",
                "PWAD....,a Doom WAD",
                "IBSP/___,a Quake Live",
                "hello world,no file that Quadkit knows",
                "IB,only 2 bytes"
            })
    void saysWhatAForeignFileIs(String content, String what) throws IOException {
        Path file = folder(dir, "a.bsp", content.replace('_', '\0')).resolve("a.bsp");

        assertThatThrownBy(() -> open(file))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(what);
    }

    private GameSource open(Path source, Path... bases) throws FormatException {
        Warnings collect = (file, message) -> {
            synchronized (warnings) {
                warnings.add(message);
            }
        };
        return GameSource.open(source, List.of(bases), collect);
    }
}
