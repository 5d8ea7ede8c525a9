package org.quadkit.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aLackOfMemoryIsNotToldAsDamage() {
        var lack = new OutOfMemoryError("Java heap space");

        assertThatThrownBy(() -> Failures.of("wall.png", "the PNG cannot be decoded", new IOException(lack)))
                .isSameAs(lack);
        assertThat(Failures.of("wall.png", "the PNG cannot be decoded", new IOException("bad chunk")))
                .hasMessage("wall.png: the PNG cannot be decoded: bad chunk");
    }
}
