package org.quadkit.converters.internal.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.entity.Entity;

class EntityKeysTest {
    private static Entity with(String key, String value) {
        return new Entity(List.of(new Entity.Pair(key, value)));
    }

    @Test
    void aWildOriginStaysWhereFloatsTellUnitsApart() {
        assertThat(EntityKeys.origin(with("origin", "1e99 -3e38 nan"))).isEqualTo(new Vector3f(1 << 24, -(1 << 24), 0));
        assertThat(EntityKeys.statedOrigin(with("origin", " "))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"*2, 2", "' *2 ', 2", "*2x, 2", "*0, -1", "*3, -1", "*-1, -1", "*99999999999, -1", "*, -1", "12, -1"})
    void aBrushModelIsOneOfTheMapsButNotTheWorld(String name, int number) {
        assertThat(EntityKeys.brushModel(with("model", name), 3).orElse(-1)).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource({"angle, -1, 0, 1", "angle, -2, 0, -1", "angle, 90, 1, 0", "angles, 90 -1 0, 0, -1"})
    void aMoversAngleMayMeanUpOrDown(String key, String value, float y, float z) {
        assertThat(EntityKeys.direction(with(key, value)).distance(0, y, z)).isLessThan(1e-6f);
    }
}
