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
            var arc = new QuadraticBezier(point(100), point(100), point(100));

            assertThat(arc.neighborhood(0.2))
                    .accepts(arc.at(random.nextDouble()).add(point(0.1)));
            QuadraticBezier straight =
                    new QuadraticBezier(arc.start(), arc.start().lerp(arc.end(), 0.3, new Vector3d()), arc.end());
            assertThat(straight.neighborhood(0.2)).accepts(straight.at(0.7));
            strangers += arc.neighborhood(0.2).test(point(100)) ? 1 : 0;
        }
        assertThat(strangers).isLessThan(10);
    }
}
