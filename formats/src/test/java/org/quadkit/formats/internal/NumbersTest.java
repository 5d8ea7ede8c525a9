package org.quadkit.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '  -12.5x' | -12.5         | -12
            +.5        | 0.5           | 0
            3.         | 3             | 3
            1e3        | 1000          | 1
            2e         | 2             | 2
            0,5        | 0             | 0
            1.2.3      | 1.2           | 1
            ''         | 0             | 0
            -          | 0             | 0
            nan        | 0             | 0
            -1e999     | -3.4028235e38 | -1
            9999999999 | 1e10          | 2147483647
            """)
    void readsTheLeadingNumber(String text, float decimal, int whole) {
        assertThat(Numbers.atof(text)).isEqualTo(decimal);
        assertThat(Numbers.atoi(text)).isEqualTo(whole);
    }
}
