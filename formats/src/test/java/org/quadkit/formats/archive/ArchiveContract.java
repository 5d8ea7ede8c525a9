package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.archive.TestArchives.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every kind of archive does. */
abstract class ArchiveContract {
    @TempDir
    Path dir;

    abstract Path write(String... files) throws IOException;

    Archive open(String... files) throws IOException {
        return Archive.open(write(files));
    }

    @Test
    void findsEntriesWhateverTheirCaseAndSlashesAndKeepsTheSpelling() throws IOException {
        try (Archive archive = open("Env/Sky1.TGA", "blue")) {
            Entry entry = archive.find("ENV\\sKY1.tga").orElseThrow();

            assertThat(text(entry)).isEqualTo("blue");
            assertThat(entry.name()).isEqualTo("Env/Sky1.TGA");
            assertThat(entry.size()).isEqualTo(4);
            assertThat(entry.location()).startsWith(archive.location()).endsWith("Sky1.TGA");
        }
    }

    @Test
    void findsNeitherFoldersNorAbsentFiles() throws IOException {
        try (Archive archive = open("env/sky", "blue")) {
            assertThat(List.of("env", "env/sk", "", "sky", "env/sky/x", "a\0b"))
                    .allMatch(name -> archive.find(name).isEmpty());
        }
    }

    @Test
    void resolvesDotsButNeverLeavesTheArchive() throws IOException {
        TestArchives.folder(dir, "outside", "secret");
        try (Archive archive = open("ctank/skin", "green")) {
            assertThat(archive.find("/tank/..//ctank/./skin")).isPresent();
            assertThat(archive.find("../outside")).isEmpty();
        }
    }

    @Test
    void listsWhatLiesBelowAFolder() throws IOException {
        try (Archive archive = open("Maps/a", "", "Maps/dm/b", "", "maps2/c", "")) {
            assertThat(archive.entriesUnder("maps/")).map(Entry::name).containsExactly("Maps/a", "Maps/dm/b");
            assertThat(archive.entries()).hasSize(3);
        }
    }

    @Test
    void readsEmptyFilesAndTheStartOfAFile() throws IOException {
        try (Archive archive = open("empty", "", "map", "IBSP....")) {
            assertThat(archive.find("empty").orElseThrow().read()).isEmpty();
            assertThat(archive.find("map").orElseThrow().readStart(2)).containsExactly('I', 'B');
            assertThat(archive.find("map").orElseThrow().readStart(99)).hasSize(8);
        }
    }

    @Test
    void opensWithNoEntries() throws IOException {
        try (Archive archive = open()) {
            assertThat(archive.entries()).isEmpty();
        }
    }

    @Test
    void readsFromManyThreadsAtOnce() throws Exception {
        String[] files = new String[400];
        for (int i = 0; i < files.length; i += 2) {
            files[i] = "file" + i;
            files[i + 1] = files[i].repeat(3000);
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (Archive archive = open(files)) {
            List<Callable<Boolean>> reads = new ArrayList<>();
            for (Entry entry : archive.entries()) {
                reads.add(() -> text(entry).equals(entry.name().repeat(3000)));
            }
            assertThat(threads.invokeAll(reads)).hasSize(200).map(Future::get).containsOnly(true);
        } finally {
            threads.shutdown();
        }
    }
}
