package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;

/** The packs that a release wrote, each beside what that release listed and drew. */
class ReleasedPacksTest {
    @TempDir
    private Path dir;

    @Test
    void eachIsWholeAndListsAndDrawsAsItDid() throws IOException {
        List<Path> packs;
        try (Stream<Path> files = Files.list(RealData.shared("released"))) {
            packs = files.filter(file -> file.toString().endsWith(".qpk"))
                    .sorted()
                    .toList();
        }
        assertThat(packs).isNotEmpty();
        for (Path pack : packs) {
            String name = MoreFiles.getNameWithoutExtension(pack);
            Path picture = dir.resolve(name + ".png");
            Run check = Run.of("check", pack, "--deep");
            Run render = Run.of("render", pack, "--size", "320x240", "--no-effect", "all", "-o", picture);

            assertThat(check.exitCode()).as(check.out() + check.err()).isZero();
            assertThat(Run.of("ls", pack).out().lines())
                    .as(name)
                    .containsExactlyElementsOf(Files.readAllLines(pack.resolveSibling(name + ".txt")));
            assertThat(render.exitCode()).as(render.err()).isZero();
            assertThat(differingPixels(picture, pack.resolveSibling(name + ".png")))
                    .as(name)
                    .isZero();
        }
    }

    @Test
    void oneWarnsOfWhatItsSourceLacked() {
        Path pack = RealData.shared("released/halflife.qpk");
        Path picture = dir.resolve("a.png");

        assertThat(Run.of("render", pack, "--size", "32x32", "-o", picture).err())
                .contains("absent models are left out: models/Props/lamp_ndu.mdl");
        assertThat(Run.of("render", pack, "--size", "32x32", "--no-models", "-o", picture)
                        .err())
                .isEmpty();
    }

    private static long differingPixels(Path one, Path other) throws IOException {
        int[] drawn = read(one).argb();
        int[] kept = read(other).argb();
        assertThat(drawn.length).isEqualTo(kept.length);
        return IntStream.range(0, kept.length).filter(i -> drawn[i] != kept[i]).count();
    }

    private static Image read(Path png) throws IOException {
        return Images.read(png.toString(), Files.readAllBytes(png), Warnings.IGNORE);
    }
}
