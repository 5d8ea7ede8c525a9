package org.quadkit.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.quadkit.formats.FormatException;

class BackgroundTest {
    @Test
    void doesTheWorkOnce() {
        for (Supplier<Object> result : List.of(Background.start(Object::new), Background.queue(Object::new))) {
            assertThat(result.get()).isSameAs(result.get());
        }
    }

    @Test
    void throwsOnTheCallersThread() {
        Supplier<Integer> result = Background.start(() -> Integer.valueOf("none"));

        assertThatThrownBy(result::get).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void passesOnTheWarningsBeforeAFailure() {
        Background.Loader<Object> loader = Background.load(warnings -> {
            warnings.warn("a.bsp", "first");
            warnings.warnOfLoss("a.lit", "second");
            throw new FormatException("a.bsp", "broken");
        });
        List<String> told = new ArrayList<>();

        assertThatThrownBy(() -> loader.load((file, message) -> told.add(file + ": " + message)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("broken");
        assertThat(told).containsExactly("a.bsp: first", "a.lit: second");
    }
}
