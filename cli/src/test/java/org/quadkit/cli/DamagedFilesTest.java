package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.viewer.ColorFormat;

/** Damaged files are refused or shown. A copy's number is its seed, so a failure can be had again. */
class DamagedFilesTest {
    private static final int FIRST = Integer.getInteger("quadkit.damage.first", 0);
    private static final int OWN_COPIES = Integer.getInteger("quadkit.damage.own", 24);
    private static final String LABELS = System.getProperty("quadkit.damage.only", ".*");
    /** Only a guard against a hang: no copy comes near it. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @TempDir
    Path dir;

    private final List<String> findings = new ArrayList<>();
    private int taken;
    private int refused;

    @Test
    void showsOrRefusesEveryFormat() throws IOException {
        showOrRefuse(OwnSpecimens.all(dir));
    }

    /** Apart from the rest, since it needs a compiler. */
    @Test
    void showsMapsWhoseCodeIsDamaged() throws IOException {
        showOrRefuse(OwnSpecimens.programs());
    }

    private void showOrRefuse(List<Specimen> specimens) throws IOException {
        for (Specimen specimen : specimens) {
            if (!specimen.label().matches(LABELS)) {
                continue;
            }
            Fixtures game = write(specimen);
            var check = new RobustnessCheck(specimen, game.game());
            assertThat(check.visit(ColorFormat.RGB888))
                    .as("the sound " + specimen)
                    .isTrue();
            for (int copy = FIRST; copy < FIRST + OWN_COPIES; copy++) {
                Random random = seeded(specimen, copy);
                game.put(specimen.victim(), specimen.damaged(mostlyGentle(random), random));
                ColorFormat color = copy % 8 == 0 ? ColorFormat.QUAD : ColorFormat.RGB888;
                String command = copy % 2 == 0 ? "info" : "check";
                watch(specimen, copy, () -> {
                    check.command(command);
                    return check.visit(color);
                });
            }
        }
        assertSurvived();
    }

    @Test
    void showsMapsWithWildEntities() throws IOException {
        for (int copy = FIRST; copy < FIRST + OWN_COPIES; copy++) {
            var random = new Random(copy * 0x9e3779b97f4a7c15L);
            byte[] text = OwnSpecimens.entities();
            for (int i = 0; i < 4; i++) {
                text = Damage.WILD_NUMBERS.to(text, random);
            }
            for (Specimen specimen :
                    OwnSpecimens.withEntities(mostlyGentle(random).to(text, random))) {
                var check = new RobustnessCheck(specimen, specimen.writeTo(dir).game());
                watch(specimen, copy, () -> check.command("check") && check.visit(ColorFormat.RGB888));
            }
        }
        assertSurvived();
    }

    @Test
    @EnabledIfSystemProperty(named = "quadkit.damage.real", matches = "\\d+")
    void showsOrRefusesRealFiles() throws IOException {
        List<Specimen> specimens = RealSpecimens.all(dir);
        List<Fixtures> games = new ArrayList<>();
        for (Specimen specimen : specimens) {
            games.add(write(specimen));
            assertThat(infoAndRender(
                            new RobustnessCheck(
                                    specimen, games.get(games.size() - 1).game()),
                            1))
                    .as("the sound " + specimen)
                    .isTrue();
        }
        for (int copy = FIRST; copy < FIRST + Integer.getInteger("quadkit.damage.real"); copy++) {
            Specimen specimen = specimens.get(copy % specimens.size());
            Fixtures game = games.get(copy % specimens.size());
            Random random = seeded(specimen, copy);
            Damage damage = random.nextInt(4) == 0 ? Damage.TRUNCATION : Damage.BIT_FLIPS;
            game.put(specimen.victim(), specimen.damaged(damage, random));
            int style = random.nextInt(40);
            watch(specimen, copy, () -> infoAndRender(new RobustnessCheck(specimen, game.game()), style));
        }
        System.out.println(specimens.size() + " files: " + specimens);
        assertSurvived();
    }

    /** Fitting a palette is most of a tiny frame's cost, so only style 0 does. */
    private boolean infoAndRender(RobustnessCheck check, int style) {
        check.command("info");
        List<Object> options = new ArrayList<>(List.of("--size", "64x48", "-o", dir.resolve("frame.png")));
        if (style > 4) {
            options.addAll(List.of("--color", "rgb888", "--threads", 1));
        } else if (style > 0) {
            options.addAll(List.of("--palette", "game", "--quantizer", "nearest"));
        }
        return check.command("render", options.toArray());
    }

    private Fixtures write(Specimen specimen) throws IOException {
        return specimen.writeTo(Files.createTempDirectory(dir, "game").resolve("mod"));
    }

    private static Random seeded(Specimen specimen, int copy) {
        return new Random((specimen.label().hashCode() + 31L * copy) * 0x9e3779b97f4a7c15L);
    }

    /** A file that is cut off seldom gets past its parser. */
    private static Damage mostlyGentle(Random random) {
        int dice = random.nextInt(10);
        return dice == 0 ? Damage.TRUNCATION : dice < 4 ? Damage.BIT_FLIPS : Damage.WILD_NUMBERS;
    }

    private void watch(Specimen specimen, int copy, Callable<Boolean> trial) {
        String which = specimen + ", copy " + copy;
        assertTimeoutPreemptively(
                PATIENCE,
                () -> {
                    try {
                        if (trial.call()) {
                            taken++;
                        } else {
                            refused++;
                        }
                    } catch (RuntimeException | Error e) {
                        findings.add(which);
                        System.out.println(
                                which + ": " + Ascii.truncate(Throwables.getStackTraceAsString(e), 900, "..."));
                    }
                },
                which);
    }

    private void assertSurvived() {
        System.out.println(taken + " shown, " + refused + " refused, " + findings.size() + " failed");
        assertThat(findings).isEmpty();
        assertThat(taken).isPositive();
    }
}
