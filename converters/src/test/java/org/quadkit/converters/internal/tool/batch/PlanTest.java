package org.quadkit.converters.internal.tool.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
    @TempDir
    Path dir;

    @Test
    void mirrorsATreeOfDownloads() throws IOException {
        create("in/a.pk3", "in/b.pk3", "in/1997/c.tar.gz", "in/maps/d.zip", "in/maps/e.bsp", "in/notes.txt");
        Files.writeString(dir.resolve("in/download"), "PACK........");

        assertThat(plan("in"))
                .containsExactly(
                        "in/1997/c.tar.gz > 1997/c.qpk",
                        "in/a.pk3 > a.qpk",
                        "in/b.pk3 > b.qpk",
                        "in/download > download.qpk",
                        "in/maps/d.zip > maps/d.qpk",
                        "in/maps/e.bsp > maps/e.qpk");
        assertThat(Plan.of(List.of(dir.resolve("in")), dir).ignored()).containsExactly(dir.resolve("in/notes.txt"));
    }

    @Test
    void aLooseMapDoesNotMakeItsFolderAGame() throws IOException {
        create("in/a.bsp", "in/b.pk3", "in/c.wad");

        assertThat(plan("in")).containsExactly("in/a.bsp > a.qpk", "in/b.pk3 > b.qpk", "in/c.wad > c.qpk");
    }

    @Test
    void keepsAGameTogetherButNotTheDownloadsInIt() throws IOException {
        create("q/id1/PAK0.PAK", "q/id1/pak1.pak", "q/id1/maps/a.bsp", "q/id1/maps/new.zip", "q/mod/z.pk3");
        create("jam.v2/maps/a.bsp", "jam.v2/progs/b.mdl", "art/wall.png");

        assertThat(plan("q"))
                .containsExactly("q/id1 > id1.qpk", "q/id1/maps/new.zip > id1/maps/new.qpk", "q/mod > mod.qpk");
        assertThat(plan("jam.v2", "art")).containsExactly("jam.v2 > jam.v2.qpk", "art > art.qpk");
    }

    @Test
    void givesEverySourceAPackOfItsOwn() throws IOException {
        create("x/a.zip", "x/A.pak", "y/a.zip", "y/b.zip");

        assertThat(plan("x/a.zip", "x/A.pak", "y/a.zip", "y/b.zip", "y/../y/b.zip"))
                .containsExactly(
                        "x/a.zip > a.zip.qpk", "x/A.pak > A.pak.qpk", "y/a.zip > a.zip~2.qpk", "y/b.zip > b.qpk");
        assertThat(plan("x", "y")).contains("x/a.zip > x/a.zip.qpk", "y/a.zip > y/a.qpk");
    }

    @Test
    void aStemThatIsAnothersWholeNameKeepsItsEnding() throws IOException {
        create("a.pak", "a.pak.gz", "a.zip");

        assertThat(plan("")).containsExactly("a.pak > a.pak.qpk", "a.pak.gz > a.pak.gz.qpk", "a.zip > a.zip.qpk");
    }

    @Test
    void takesNoPackForASource() throws IOException {
        create("a.zip", "._a.zip", "out/.quadkit-1.qpk.part");
        Files.writeString(dir.resolve("out/a.qpk"), "PK\3\4....");

        assertThat(plan("")).containsExactly("a.zip > a.qpk");
    }

    @Test
    void followsLinksButNoLoop() throws IOException {
        create("in/real/a.zip", "outside/b.zip", "unrelated.zip");
        Files.createSymbolicLink(dir.resolve("in/alias"), Path.of("real"));
        Files.createSymbolicLink(dir.resolve("in/up"), Path.of(".."));
        Files.createSymbolicLink(dir.resolve("in/more"), Path.of("../outside"));
        Files.createSymbolicLink(dir.resolve("outside/again"), Path.of("."));

        assertThat(plan("in")).containsExactly("in/more/b.zip > more/b.qpk", "in/real/a.zip > real/a.qpk");
    }

    private void create(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(dir.resolve(name).getParent());
            Files.createFile(dir.resolve(name));
        }
    }

    private List<String> plan(String... names) {
        Path out = dir.resolve("out");
        return Plan.of(Arrays.stream(names).map(dir::resolve).toList(), out).jobs().stream()
                .map(job -> dir.relativize(job.source()) + " > " + out.relativize(job.pack()))
                .map(line -> line.replace(File.separatorChar, '/'))
                .toList();
    }
}
