package org.quadkit.converters.internal.tool.lightcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridCellTest {
    @Test
    void theCellsOfAWideFloorSeldomShareAHash() {
        long hashes = IntStream.range(0, 256 * 256)
                .map(i -> new GridCell(i % 256, i / 256, 3).hashCode())
                .distinct()
                .count();

        assertThat(hashes).isGreaterThan(65_000);
    }
}
