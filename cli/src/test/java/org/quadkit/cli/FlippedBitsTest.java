package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.TestArchives;

/**
 * After any one bit of an archive is flipped, {@code check --deep} fails or every file comes out as it was.
 * {@code -Dquadkit.flip=all} tries every bit, and {@code -Dquadkit.flip.files=A,B} tries those archives instead.
 */
class FlippedBitsTest {
    private static final int SAMPLED_BITS = 300;

    @TempDir
    Path dir;

    static List<String> archives() {
        return List.of(System.getProperty("quadkit.flip.files", "a.zip,a.7z,a.tar.gz,a.qpk")
                .split(",", -1));
    }

    @ParameterizedTest
    @MethodSource("archives")
    void checkFailsOrNothingIsLost(String name) throws IOException {
        Path original = Files.exists(Path.of(name)) ? Path.of(name) : write(name);
        byte[] whole = Files.readAllBytes(original);
        Path copy = Files.write(Files.createDirectory(dir.resolve("copy")).resolve(original.getFileName()), whole);
        assertThat(Run.of("check", copy, "--deep").exitCode()).isZero();
        List<String> files = contents(copy);
        int bits = Byte.SIZE * whole.length;
        int[] chosen = "all".equals(System.getProperty("quadkit.flip"))
                ? IntStream.range(0, bits).toArray()
                : new Random(1).ints(SAMPLED_BITS, 0, bits).toArray();

        int failed = 0;
        for (int bit : chosen) {
            byte[] damaged = whole.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
            Run check = Run.of("check", Files.write(copy, damaged), "--deep");
            assertThat(check.err()).as("bit %d", bit).doesNotContain("internal error");
            if (check.exitCode() == 0) {
                assertThat(contents(copy)).as("bit %d", bit).isEqualTo(files);
            } else {
                failed++;
            }
        }
        System.out.printf("%s: %d flips, of which check failed %d%n", name, chosen.length, failed);
        assertThat(failed).isPositive();
    }

    private Path write(String name) throws IOException {
        String picture = new String(Fixtures.pcx(1, 2), ISO_8859_1);
        String[] files = {"pics/a.pcx", picture, "readme.txt", "Read me.", "empty.cfg", "", "src/caf\u00e9.map", "{}"};
        Path file = dir.resolve(name);
        switch (name) {
            case "a.zip" -> TestArchives.zip(file, files);
            case "a.7z" -> TestArchives.sevenZip(file, files);
            case "a.qpk" -> Run.of("convert", TestArchives.zip(dir.resolve("b.zip"), files), "-o", file);
            default -> {
                try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
                    Files.copy(TestArchives.tar(dir.resolve("a.tar"), files), out);
                }
            }
        }
        return file;
    }

    /** What {@code extract} would write. */
    private static List<String> contents(Path archive) throws IOException {
        List<String> files = new ArrayList<>();
        try (Listing listing = Listing.open(archive, false, Warnings.IGNORE)) {
            for (Listing.Item item : listing.items(true)) {
                files.add(item.entry().name() + "=" + TestArchives.text(item.entry()));
            }
        }
        return files;
    }
}
