package org.quadkit.converters.internal.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellTest {
    @Test
    void theCellsOfAWideFloorSeldomShareAHash() {
        long hashes = IntStream.range(0, 256 * 256)
                .map(i -> new Cell(i % 256, i / 256, 3).hashCode())
                .distinct()
                .count();

        assertThat(hashes).isGreaterThan(65_000);
    }
}
