package org.quadkit.converters.internal.importer.leak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class PointFileTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void joinsCornersWhetherOrNotTheyAreRepeated() {
        List<Leak.Segment> bend = List.of(piece(0, 0, 64, 0), piece(64, 0, 64, -32));

        assertThat(read("0 0 0\n64 0 0\n64 -32 0")).isEqualTo(bend);
        assertThat(read("\ufeff0 0 0\r\n64.000000 0 0\r\n64 0 0\r\n64 -3.2e1 0\r\n\r\n"))
                .isEqualTo(bend);
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsPairsOfEnds() {
        assertThat(read("64 0 0 - -8 0 0\n64 32 0 - 64 0 0\n"))
                .containsExactly(piece(64, 0, -8, 0), piece(64, 32, 64, 0));
    }

    @Test
    void dotsBecomeLinesAndTheJumpsBetweenThemDoNot() {
        String backwards = IntStream.range(0, 64)
                .mapToObj(i -> i < 32 ? (64 - 2 * i) + " 0 0" : "64 " + (128 - 2 * i) + " 0")
                .collect(Collectors.joining("\n"));

        assertThat(read(backwards)).containsExactly(piece(64, 0, 2, 0), piece(64, 64, 64, 2));
    }

    @Test
    void damageEndsTheTrailWithAWarning() {
        assertThat(read("0 0 0\n64 0 0\n64 NaN 0\n9 9 9")).containsExactly(piece(0, 0, 64, 0));
        assertThat(warnings).containsExactly("line 3 is no point in a map; the trail ends before it");
    }

    @Test
    void aTrailIsBounded() {
        String zigzag = IntStream.range(0, 5000)
                .mapToObj(i -> 32 * i + " " + 32 * (i % 2) + " 0")
                .collect(Collectors.joining("\n"));

        assertThat(read(zigzag)).hasSize(PointFile.MAX_SEGMENTS);
        assertThat(warnings).containsExactly("the trail has 4999 pieces; the first 4096 count");
    }

    @Test
    void anyDamageLeavesFinitePieces() {
        var random = new Random(17);
        for (int round = 0; round < 3000; round++) {
            char[] text = "1.5 2 3\n40 5e1 6\n7 -80 9 - 1 2 3\n10 11 120\n".toCharArray();
            for (int i = 0; i < 3; i++) {
                text[random.nextInt(text.length)] = "0e9-. \nx\0".charAt(random.nextInt(9));
            }
            assertThat(read(new String(text)))
                    .allMatch(piece -> piece.from().isFinite() && piece.to().isFinite());
        }
        assertThat(warnings).isNotEmpty();
    }

    private List<Leak.Segment> read(String text) {
        return PointFile.read("a.pts", text.getBytes(UTF_8), (file, message) -> warnings.add(message));
    }

    private static Leak.Segment piece(float fromX, float fromY, float toX, float toY) {
        return new Leak.Segment(new Vector3f(fromX, fromY, 0), new Vector3f(toX, toY, 0));
    }
}
