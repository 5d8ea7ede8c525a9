package org.quadkit.converters.internal.color;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResizerTest {
    @ParameterizedTest
    @CsvSource({"1, 512, 512", "64, 8192, 2048", "4096, 8192, 4096", "8192, 8192, 8192"})
    void aSmallFaceOfASkyIsNotStretchedToAHugeOne(int shortest, int longest, int common) {
        assertThat(Resizer.commonSide(IntStream.of(longest, shortest, longest))).isEqualTo(common);
    }
}
