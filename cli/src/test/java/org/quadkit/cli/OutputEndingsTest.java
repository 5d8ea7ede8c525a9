package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.archive.TestArchives;

class OutputEndingsTest {
    @TempDir
    private Path dir;

    @BeforeEach
    void makeSources() throws IOException {
        new Fixtures(dir.resolve("mod")).picture("wall.tga", 0xff808080);
        TestArchives.pak(dir.resolve("a.pak"), "a.txt", "a");
        Files.writeString(dir.resolve("views.tsv"), "");
    }

    @ParameterizedTest
    @CsvSource({
        "export @mod wall.tga, a.webp",
        "export @mod wall.tga, a.xyz",
        "export @mod/wall.tga, a.qoi",
        "export @mod, a.PLY",
        "export @mod, a.gltf",
        "extract @a.pak, b.zip",
        "convert @mod, a.pk3",
        "quantize @mod/wall.tga, wall.png",
        "render @mod --views @views.tsv, a.png",
        "table shade, a.tga"
    })
    void aFormatThatCannotBeWrittenIsRefusedAndLeavesNothing(String words, String name) {
        Run run = run(words, dir.resolve("out").resolve(name));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).containsPattern(name + ": (OUT must be|a table is)");
        assertThat(dir.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "export @mod wall.tga, mod-1.0",
        "export @mod wall.tga, mod.v10",
        "export @mod wall.tga, mod.textures",
        "export @mod wall.tga, a.webp/",
        "export @mod, mod.xyz",
        "extract @a.pak, a.pak",
        "extract @a.pak, a.pk3dir"
    })
    void aFolderMayHaveADotInItsName(String words, String name) {
        Run run = run(words, dir.resolve("out") + "/" + name);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(dir.resolve("out").resolve(name)).isNotEmptyDirectory();
    }

    @Test
    void aFolderThatExistsMayHaveAnyName() throws IOException {
        Path folder = Files.createDirectory(dir.resolve("a.webp"));

        assertThat(run("export @mod", folder).exitCode()).isZero();
        assertThat(folder.resolve("wall.png")).exists();
    }

    private Run run(String words, Object output) {
        return Run.of(Stream.concat(
                        Stream.of(words.split(" "))
                                .map(word -> word.startsWith("@") ? dir.resolve(word.substring(1)) : word),
                        Stream.of("-o", output))
                .toArray());
    }
}
