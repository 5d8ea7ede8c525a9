package org.quadkit.viewer.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.formats.RealData;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;

class DemoEffectsTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;

    private static Showcase demo;
    private static Frame withAll;

    @BeforeAll
    static void drawWithAll() throws IOException {
        demo = Showcase.load(RealData.root().resolve("testdata/demo.pk3"));
        withAll = demo.draw(demo.start(), Showcase.all(), WIDTH, HEIGHT);
    }

    @ParameterizedTest
    @EnumSource
    void showsFromTheStart(Effect effect) {
        Frame without = demo.draw(demo.start(), Showcase.allBut(effect), WIDTH, HEIGHT);

        long changed = IntStream.range(0, WIDTH * HEIGHT)
                .filter(at -> without.rgb(at % WIDTH, at / WIDTH) != withAll.rgb(at % WIDTH, at / WIDTH))
                .count();
        assertThat(changed).as("pixels that %s changes", effect.label()).isGreaterThan(100);
    }
}
