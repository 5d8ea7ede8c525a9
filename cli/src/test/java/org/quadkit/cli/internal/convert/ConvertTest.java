package org.quadkit.cli.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Main;
import org.quadkit.cli.Run;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.formats.archive.TestArchives;

class ConvertTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    @BeforeEach
    void makeDownloads() throws IOException {
        download("a.pk3", 0x102030);
        download("old/b.pk3", 0x405060);
    }

    @Test
    void aBadSourceStopsNothing() throws IOException {
        Files.writeString(in.resolve("0.zip"), "<html>Not found");

        Run run = Run.of("convert", in, "-o", out, "--json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(statuses(run)).containsExactly("failed", "converted", "converted");
        assertThat(run.errorLines()).singleElement().asString().contains("0.zip", "web page");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.qpk", "old");
        assertThat(out.resolve("old/b.qpk")).isNotEmptyFile();
    }

    @Test
    void aSecondRunGoesByContentAndOptions() throws IOException {
        Path inside = in.resolve("packs");
        assertThat(Run.of("convert", in, "-o", inside).out()).contains("2 converted, 0 up to date, 0 failed");
        Files.setLastModifiedTime(in.resolve("a.pk3"), FileTime.fromMillis(0));
        download("old/b.pk3", 0x405061);

        assertThat(statuses(Run.of("convert", in, "-o", inside, "--json"))).containsExactly("up-to-date", "converted");

        Files.writeString(inside.resolve("a.qpk"), "damaged");
        assertThat(statuses(Run.of("convert", in, "-o", inside, "--json"))).containsExactly("converted", "up-to-date");
        assertThat(Run.of("convert", in, "-o", inside, "--force").out()).contains("2 converted");
        assertThat(Run.of("convert", in, "-o", inside, "--quantizer", "nearest").out())
                .contains("2 converted");
    }

    @Test
    void aLeftOutMapIsReportedByEveryRun() throws IOException {
        OutputFile.write(in.resolve("mod/maps/cut.bsp"), file -> file.write(29));
        OutputFile.write(in.resolve("mod/textures/wall.png"), Png.trueColor(1, 1, new int[1], false)::write);

        for (String counts : List.of("3 converted", "3 up to date")) {
            Run run = Run.of("convert", in, "-o", out);

            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.out()).contains(counts, "1 with unreadable parts");
            assertThat(run.errorLines()).singleElement().asString().contains("mod", "cut.bsp");
        }
    }

    @Test
    void aMapThatNoSourceHasIsAnError() {
        Run run = Run.of("convert", in, "-o", out, "--map", "e1m1", "--json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(statuses(run)).containsExactly("not-chosen", "not-chosen");
        assertThat(run.err()).contains("no source has a map named 'e1m1'");
    }

    @Test
    void oneUnreadableSourceOrBaseExitsWithTwo() {
        for (Run run : List.of(
                Run.of("convert", in.resolve("absent"), "-o", out.resolve("a.qpk")),
                Run.of("convert", in, "--base", in.resolve("absent"), "-o", out))) {
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.errorLines()).singleElement().asString().contains("absent");
        }
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void drawsABarOnlyOnAScreen() {
        var screen = new StringWriter();
        var terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(screen), true);

        Main.run(terminal, "convert", in.toString(), "-o", out.toString());

        assertThat(screen.toString()).contains("100%  2/2").endsWith("   \r");
        assertThat(Run.of("convert", in, "-o", out, "--force").err()).isEmpty();
    }

    @Test
    void aRuinedArchiveOrModelInsideASourceIsAFailure() throws IOException {
        Path zip = TestArchives.zip(
                in.resolve("c.zip"), "mod/pak0.pak", "PACKcut", "mod/progs/a.mdl", "", "mod/gfx/a.lmp", picture(2));
        for (int attempt = 0; attempt < 2; attempt++) {
            Run run = Run.of("convert", zip, "-o", out);

            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.errorLines())
                    .filteredOn(line -> line.startsWith("quadkit: "))
                    .satisfiesExactly(
                            line -> assertThat(line).contains("pak0.pak"),
                            line -> assertThat(line).contains("a.mdl"));
        }
        assertThat(Run.of("info", out.resolve("c.qpk"), "--json").json().getAsJsonArray("failures"))
                .hasSize(2);
        assertThat(Run.of("check", out.resolve("c.qpk")).out())
                .contains("lacks a part of its source", "0 errors, 2 warnings");
    }

    @Test
    void aRuinedArchiveOfTheGameBelowIsNoFailure() throws IOException {
        Files.writeString(in.resolve("pak0.pk3"), "cut");

        assertThat(Run.of("convert", in.resolve("a.pk3"), "-o", out).exitCode()).isZero();
    }

    @Test
    void attributesOfMacOsAndAPictureThatStartsAsAMapAreNoFault() throws IOException {
        TestArchives.folder(
                in.resolve("mod"),
                "gfx/wide.lmp",
                picture(29),
                "gfx/._wide.lmp",
                "x",
                "maps/._a.bsp",
                "x",
                "progs/._a.mdl",
                "x");
        Path loose = in.resolve("mod/gfx/wide.lmp");

        for (Run run : List.of(
                Run.of("convert", in.resolve("mod"), "-o", out.resolve("mod.qpk")),
                Run.of("check", in.resolve("mod")),
                Run.of("export", in.resolve("mod"), "-o", out),
                Run.of("info", loose),
                Run.of("render", loose, "--size", "8x8", "-o", out.resolve("wide.png")))) {
            assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        }
    }

    @Test
    void aLaterSourceOfTheSameStemReplacesNoPack() throws IOException {
        Run.of("convert", in.resolve("a.pk3"), "-o", out);
        byte[] first = Files.readAllBytes(out.resolve("a.qpk"));
        download("a.pak", 0x708090);
        TestArchives.folder(in.resolve("a"), "gfx/a.lmp", picture(2));

        assertThat(Run.of("convert", in.resolve("a.pak"), "-o", out).out()).contains("a.pak.qpk");
        assertThat(Run.of("convert", in.resolve("a"), "-o", out).out()).contains("a~2.qpk");
        assertThat(Run.of("convert", in, "-o", out).out()).contains("1 converted, 3 up to date");
        assertThat(out.resolve("a.qpk")).hasBinaryContent(first);
    }

    @Test
    void aBaseOfLooseFilesOrANewWadInItMakesAPackStale() throws IOException {
        Path base = Files.createDirectory(out.resolve("game"));
        Path source = in.resolve("a.pk3");
        Run.of("convert", source, "-o", out);

        assertThat(Run.of("convert", source, "--base", base, "-o", out).out()).contains("1 converted");
        assertThat(Run.of("convert", source, "--base", base, "-o", out).out()).contains("1 up to date");
        Files.createFile(base.resolve("more.wad"));
        assertThat(Run.of("convert", source, "--base", base, "-o", out).out()).contains("1 converted");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesInAnOldEncodingGetPacksOfTheirOwnOnce() throws IOException {
        Files.move(in.resolve("a.pk3"), Path.of(URI.create(in.toUri() + "caf%E9.pk3")));
        Files.move(in.resolve("old/b.pk3"), Path.of(URI.create(in.toUri() + "caf%E8.pk3")));

        assertThat(Run.of("convert", in, "-o", out).out()).contains("2 converted");
        assertThat(Run.of("convert", in, "-o", out).out()).contains("2 up to date");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("caf%E8.qpk", "caf%E9.qpk");
    }

    /** An LMP of one row. */
    private static String picture(int width) {
        return (char) width + "\0\0\0\1\0\0\0" + "a".repeat(width);
    }

    private static List<String> statuses(Run run) {
        return run.json().getAsJsonArray("sources").asList().stream()
                .map(source -> source.getAsJsonObject().get("status").getAsString())
                .toList();
    }

    /** A PK3 of one texture. */
    private void download(String name, int rgb) throws IOException {
        Path texture = out.resolve("textures/wall.png");
        OutputFile.write(texture, Png.trueColor(1, 1, new int[] {rgb}, false)::write);
        assertThat(Run.of("pack", out, "-o", in.resolve(name)).exitCode()).isZero();
        Files.delete(texture);
        Files.delete(out.resolve("textures"));
    }
}
