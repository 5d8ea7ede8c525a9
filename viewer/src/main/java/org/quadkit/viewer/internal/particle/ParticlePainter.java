package org.quadkit.viewer.internal.particle;

import java.util.function.IntFunction;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** Draws particles over finished bands. */
public final class ParticlePainter {
    private ParticlePainter() {}

    /** Draws what reaches into the bands from {@code first} up to {@code end}, in an order that they do not change. */
    public static void paint(
            Particles particles,
            IntFunction<ScreenParticles> particlesOfBand,
            int first,
            int end,
            RenderTarget target) {
        int top = first * Projection.BAND_ROWS;
        int bottom = Math.min(target.height(), end * Projection.BAND_ROWS);
        int reach = Particles.maxRadius(target.height());
        int lastBand = Math.min(target.height() - 1, bottom - 1 + reach) / Projection.BAND_ROWS;
        for (int band = Math.max(0, top - reach) / Projection.BAND_ROWS; band <= lastBand; band++) {
            IntList list = particlesOfBand.apply(band).in(band);
            for (int at = 0; at < list.size(); at += ScreenParticles.SIZE) {
                paint(
                        particles.sprite(list.get(at + 2)),
                        list.get(at),
                        list.get(at + 1),
                        list.get(at + 3),
                        top,
                        bottom,
                        target);
            }
        }
    }

    static void paint(ParticleSprite sprite, int x, int y, int color, int top, int bottom, RenderTarget target) {
        int[] runs = sprite.runs;
        byte[] indices = target.indices();
        int[] rgb = target.rgb();
        int end = Math.min(bottom, y + sprite.radius + 1);
        for (int row = Math.max(top, y - sprite.radius); row < end; row++) {
            int rowStart = row * target.width();
            int distance = Math.abs(row - y);
            for (int run = sprite.rowStarts[distance]; run < sprite.rowStarts[distance + 1]; run += 3) {
                int stride = runs[run + 2];
                int first = x + runs[run];
                int last = rowStart + Math.min(target.width() - 1, x + runs[run + 1]);
                for (int at = rowStart + (first < 0 ? first & (stride - 1) : first); at <= last; at += stride) {
                    if (indices.length > 0) {
                        indices[at] = (byte) color;
                    } else {
                        rgb[at] = color;
                    }
                }
            }
        }
    }
}
