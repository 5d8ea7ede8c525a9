package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Commands among odd names, links, permissions and languages. */
@Isolated("changes the default locale")
@DisabledOnOs(OS.WINDOWS)
class OddPathsTest {
    private static final String CLEAR_SCREEN = "\033[2J\007";

    @TempDir
    Path dir;

    @Test
    void noCommandPassesOnAControlCharacter() throws IOException {
        Path game = game("my mod" + CLEAR_SCREEN, "a" + CLEAR_SCREEN);

        for (Run run : runAll(game, "a" + CLEAR_SCREEN, dir.resolve("out" + CLEAR_SCREEN))) {
            assertThat(run.out() + run.err()).contains("\\u001b[2J\\u0007").doesNotContain("\033", "\007");
        }
    }

    @Test
    void turkishWithItsDotlessIAndDecimalCommaChangesNothing() throws IOException {
        Path game = game("MINI MOD", "IMP");
        Path out = dir.resolve("out");
        List<Run> usual = runAll(game, "imp", out);
        Files.move(out, dir.resolve("usual"));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(runAll(game, "imp", out)).isEqualTo(usual).allMatch(run -> run.exitCode() == 0);
        } finally {
            Locale.setDefault(before);
        }
        for (String file : List.of("I.PNG", "I.OBJ", "I.GLB", "I.QPK")) {
            assertThat(out.resolve(file)).hasSameBinaryContentAs(dir.resolve("usual/" + file));
        }
    }

    @Test
    void aLinkThatLoopsIsListedOnceAndNamedByPack() throws IOException {
        Path game = game("mod", "a");
        Path loop = Files.createSymbolicLink(game.resolve("PROGS/loop"), game);

        assertThat(Run.of("ls", game).out().lines()).containsExactlyInAnyOrder("PROGS/a.MDL", "a.TGA");
        assertThat(Run.of("pack", game, "-o", dir.resolve("a.pak")).errorLines())
                .containsExactly("quadkit: " + loop + ": cannot be read: it links to a folder that holds it");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void packRefusesANameThatItCannotRead() throws Exception {
        Path folder = Files.createDirectory(dir.resolve("latin1"));
        new ProcessBuilder("sh", "-c", "echo > \"$(printf 'caf\\351')\"")
                .directory(folder.toFile())
                .start()
                .waitFor();

        assertThat(Run.of("pack", folder, "-o", dir.resolve("a.pk3")).err()).contains("locale's character set");
        assertThat(dir.resolve("a.pk3")).doesNotExist();
    }

    @Test
    void aDeviceIsNoEmptySource() {
        assertThat(Run.of("info", "/dev/null").err()).contains("is a pipe or a device");
    }

    @Test
    void aForbiddenFolderIsAnErrorAndNoEmptyGame() throws IOException {
        Path locked = Files.createDirectory(dir.resolve("locked"));
        Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("---------"));
        assumeFalse(Files.isReadable(locked), "the superuser may read anything");

        for (Run run : List.of(
                Run.of("check", locked),
                Run.of("info", locked),
                Run.of("ls", locked),
                Run.of("convert", locked, "-o", dir.resolve("packs")),
                Run.of("extract", Run.DEMO, "-o", locked),
                Run.of("table", "fog", "-o", locked.resolve("fog.raw")))) {
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.errorLines()).singleElement().asString().endsWith("permission denied");
        }
    }

    private Path game(String folder, String name) throws IOException {
        Fixtures files = new Fixtures(dir.resolve(folder));
        files.put("PROGS/" + name + ".MDL", Fixtures.mdl(0, Fixtures.skin(7)));
        files.picture(name + ".TGA", 0xff102030, 0xff405060);
        return files.game();
    }

    private static List<Run> runAll(Path game, String name, Path out) {
        String model = "progs\\" + name + ".mdl";
        List<Run> runs = new ArrayList<>();
        runs.add(Run.of("ls", "-l", game));
        runs.add(Run.of("info", game));
        runs.add(Run.of("info", game, "--json"));
        runs.add(Run.of("extract", game, "-o", out.resolve("files")));
        runs.add(Run.of("pack", game, "-o", out.resolve("I.PK3")));
        runs.add(Run.of("convert", game, "-o", out.resolve("I.QPK")));
        runs.add(Run.of("export", game, model, "-o", out.resolve("I.OBJ")));
        runs.add(Run.of("export", game, model, "-o", out.resolve("I.GLB")));
        runs.add(Run.of(
                "table", "ADDITIVE", "--opacity", "0.5", "--opacity", "9=BRIGHTNESS", "-o", out.resolve("I.LMP")));
        runs.add(Run.of("render", game, model, "--size", "32x32", "--filter", "DITHER", "-o", out.resolve("I.PNG")));
        runs.add(Run.of("quantize", out.resolve("I.PNG"), "-o", out.resolve("quad")));
        return runs;
    }
}
