package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.archive.TestArchives.folder;
import static org.quadkit.formats.archive.TestArchives.pak;
import static org.quadkit.formats.archive.TestArchives.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.RealData;
import org.quadkit.formats.internal.access.ArchiveAccess;

class SearchPathTest {
    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void quakePrefersHigherPaksThenLooseFilesAndPutsPaksAfterAGapLast() throws IOException {
        assertThat(order(threePaksAndALooseFile("id1"))).containsExactly("1", "0", "loose", "3");
        assertThat(warnings).singleElement().asString().contains("pak3.pak: the game would not load");
    }

    @Test
    void quake2AllowsGaps() throws IOException {
        assertThat(order(threePaksAndALooseFile("baseq2"))).containsExactly("3", "1", "0", "loose");
        assertThat(warnings).isEmpty();
    }

    @Test
    void quake2PutsOtherNamesOverNumberedArchivesOfEveryEnding() throws IOException {
        Path game = dir.resolve("baseq2");
        for (String name : List.of("pak9", "pak10", "a")) {
            pak(game.resolve(name + ".pak"), "file", name);
        }
        zip(game.resolve("pak0.pkz"), "file", "pkz");
        zip(game.resolve("b.zip"), "file", "zip");
        folder(game, "file", "loose");

        assertThat(order(game)).containsExactly("zip", "a", "pkz", "pak10", "pak9", "loose");
        assertThat(warnings).isEmpty();
    }

    @Test
    void quakeCountsPastNine() throws IOException {
        for (int i = 0; i <= 10; i++) {
            pak(dir.resolve("pak" + i + ".pak"), "file", "p" + i);
        }
        assertThat(order(dir)).startsWith("p10", "p9");
    }

    @Test
    void quake3PrefersLooseFilesThenLaterNamesInUpperCase() throws IOException {
        for (String name : List.of("a", "_", "Z")) {
            zip(dir.resolve(name + ".PK3"), "file", name);
        }
        folder(dir.resolve("m.pk3dir"), "file", "m");
        folder(dir, "file", "loose", "._a.pk3", "attributes");

        assertThat(order(dir)).containsExactly("loose", "_", "Z", "m", "a");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aModOutranksItsBaseButAPakNotItsNeighbour() throws IOException {
        pak(dir.resolve("id1/pak0.pak"), "file", "base", "lit", "");
        pak(dir.resolve("id1/pak1.pak"), "bsp", "");
        folder(dir.resolve("mod"), "file", "mod");

        try (SearchPath path = open(dir.resolve("mod"), dir.resolve("id1"))) {
            Entry inMod = path.find("file").orElseThrow();
            Entry inPak0 = path.find("lit").orElseThrow();

            assertThat(TestArchives.text(inMod)).isEqualTo("mod");
            assertThat(ArchiveAccess.outranks(path, inMod, inPak0)).isTrue();
            assertThat(ArchiveAccess.outranks(path, inPak0, inMod)).isFalse();
            assertThat(ArchiveAccess.outranks(path, path.find("bsp").orElseThrow(), inPak0))
                    .isFalse();
        }
    }

    @Test
    void listsWinnersFromTheStrongestArchiveDownInStoredOrder() throws IOException {
        zip(dir.resolve("a.pk3"), "scripts/c.shader", "c", "scripts/Z.shader", "hidden", "other/d.shader", "d");
        zip(dir.resolve("b.pk3"), "scripts/z.shader", "old", "scripts/b.SHADER", "b", "scripts/z.shader", "z");

        try (SearchPath path = open(dir)) {
            assertThat(path.entries("scripts", ".shader"))
                    .map(TestArchives::text)
                    .containsExactly("z", "b", "c");
        }
    }

    @Test
    void aDamagedArchiveInAFolderIsOnlyAWarning() throws IOException {
        zip(dir.resolve("a.pk3"), "file", "a");
        Path damaged = folder(dir, "b.pk3", "PK\3\4").resolve("b.pk3");

        assertThat(order(dir)).containsExactly("a");
        assertThat(warnings).singleElement().asString().startsWith(damaged + ": it has no central directory");
        assertThatThrownBy(() -> open(damaged)).hasMessageStartingWith(damaged + ": it has no central directory");
    }

    @Test
    void saysWhenAPathIsAbsent() {
        assertThatThrownBy(() -> open(dir.resolve("id2")))
                .hasMessageEndingWith("id2: cannot be opened: no such file or folder");
    }

    @Test
    void libreQuakesSecondPakOverridesItsFirst() throws IOException {
        try (SearchPath path = open(RealData.shared("data/quake1/id1"))) {
            assertThat(TestArchives.findAll(path, "progs/backpack.mdl"))
                    .map(entry -> entry.read().length)
                    .containsExactly(20_276, 13_492);
        }
    }

    @Test
    void openArenaHasSeventyTwoMapsAfterOverrides() throws IOException {
        try (SearchPath path = open(RealData.openArena())) {
            assertThat(path.entries("maps", ".bsp")).hasSize(72);
            assertThat(warnings).isEmpty();
        }
    }

    private Path threePaksAndALooseFile(String name) throws IOException {
        Path game = folder(dir.resolve(name), "file", "loose");
        pak(game.resolve("PAK0.PAK"), "file", "0");
        pak(game.resolve("pak1.pak"), "file", "1");
        pak(game.resolve("pak3.pak"), "file", "3");
        return game;
    }

    private SearchPath open(Path... paths) throws IOException {
        return SearchPath.open(List.of(paths), (file, message) -> warnings.add(file + ": " + message));
    }

    private List<String> order(Path game) throws IOException {
        try (SearchPath path = open(game)) {
            List<String> contents = new ArrayList<>();
            for (Entry entry : TestArchives.findAll(path, "file")) {
                contents.add(TestArchives.text(entry));
            }
            return contents;
        }
    }
}
