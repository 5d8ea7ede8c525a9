package org.quadkit.viewer.internal.particle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.viewer.internal.shade.RenderTarget;

class ParticleSpriteTest {
    private static final int SIDE = 101;
    private static final int CENTRE = 50;

    @Test
    void everyParticleIsRoundAndSymmetrical() {
        for (int radius = 0; radius <= 40; radius++) {
            for (int level = 1; level <= ParticleSprite.LEVELS; level++) {
                byte[] pixels = draw(new ParticleSprite(radius, level), CENTRE, CENTRE);
                byte[] mirrored = new byte[pixels.length];
                byte[] transposed = new byte[pixels.length];
                double farthest = 0;
                for (int i = 0; i < pixels.length; i++) {
                    int x = i % SIDE;
                    int y = i / SIDE;
                    mirrored[y * SIDE + SIDE - 1 - x] = pixels[i];
                    transposed[x * SIDE + y] = pixels[i];
                    farthest = Math.max(farthest, pixels[i] * Math.hypot(x - CENTRE, y - CENTRE));
                }
                assertThat(pixels).isEqualTo(mirrored).isEqualTo(transposed);
                assertThat(pixels[CENTRE * SIDE + CENTRE]).isOne();
                assertThat(farthest).isBetween(radius - 3.0, radius + 0.5);
            }
        }
    }

    @Test
    void theCoreCoversAnEighthMoreAtEachLevelAndHalosThinOutward() {
        for (int level = 1; level <= ParticleSprite.LEVELS; level++) {
            assertThat(covered(draw(new ParticleSprite(40, level), CENTRE, CENTRE), 0))
                    .isEqualTo(2 * level);
        }
        byte[] whole = draw(new ParticleSprite(48, ParticleSprite.LEVELS), CENTRE, CENTRE);
        assertThat(IntStream.rangeClosed(0, 11)
                        .map(step -> -covered(whole, 4 * step))
                        .toArray())
                .isSorted()
                .startsWith(-16)
                .doesNotContain(0);
        assertThat(covered(whole, 44)).isLessThanOrEqualTo(4);
    }

    @Test
    void theScreensEdgesCutAParticleWithoutMovingItsPattern() {
        var sprite = new ParticleSprite(20, 5);
        byte[] whole = draw(sprite, CENTRE, CENTRE);
        for (int shift : new int[] {-50, -47, -45, 44, 50}) {
            byte[] expected = new byte[whole.length];
            for (int i = 0; i < whole.length; i++) {
                int x = i % SIDE - shift;
                int y = i / SIDE - shift;
                expected[i] = Math.min(x, y) >= 0 && Math.max(x, y) < SIDE ? whole[y * SIDE + x] : 0;
            }
            assertThat(draw(sprite, CENTRE + shift, CENTRE + shift)).isEqualTo(expected);
        }
    }

    private static byte[] draw(ParticleSprite sprite, int x, int y) {
        RenderTarget target = RenderTarget.of(SIDE, SIDE, true);
        ParticlePainter.paint(sprite, x, y, 1, 0, SIDE, target);
        return target.indices();
    }

    /** Of the 4x4 pixels that start {@code right} of the centre. */
    private static int covered(byte[] pixels, int right) {
        return IntStream.range(0, 16)
                .map(i -> pixels[(CENTRE + i / 4) * SIDE + CENTRE + right + i % 4])
                .sum();
    }
}
