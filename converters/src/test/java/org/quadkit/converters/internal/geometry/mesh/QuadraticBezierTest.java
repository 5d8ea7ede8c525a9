package org.quadkit.converters.internal.geometry.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class QuadraticBezierTest {
    private final Random random = new Random(1);

    private Vector3d point(double side) {
        return new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble()).mul(side);
    }

    @Test
    void itsNeighborhoodHoldsAllThatIsNearAndLittleElse() {
        int strangers = 0;
        for (int i = 0; i < 1000; i++) {
            var curve = new QuadraticBezier(point(100), point(100), point(100));

            assertThat(curve.neighborhood(0.2))
                    .accepts(curve.at(random.nextDouble()).add(point(0.1)));
            QuadraticBezier straight = new QuadraticBezier(
                    curve.start(), curve.start().lerp(curve.end(), 0.3, new Vector3d()), curve.end());
            assertThat(straight.neighborhood(0.2)).accepts(straight.at(0.7));
            strangers += curve.neighborhood(0.2).test(point(100)) ? 1 : 0;
        }
        assertThat(strangers).isLessThan(10);
    }
}
