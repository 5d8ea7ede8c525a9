package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.CellSpacing;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Blend;

/** The colour kernels in plain Java. */
abstract class ColorScalarKernels implements ColorKernels {
    @Override
    public void applyBlendFactor(int count, int[] values, int[] source, int[] frame, BlendMasks masks, int[] out) {
        for (int i = 0; i < count; i++) {
            int alpha = (source[i] >>> 24) * masks.spreadAlpha();
            int factors = ((source[i] & masks.source()) | (frame[i] & masks.frame()) | alpha) ^ masks.inverted();
            out[i] = alternateProducts(values[i], factors) | (alternateProducts(values[i] >>> 8, factors >>> 8) << 8);
        }
    }

    /** Multiplies bytes 0 and 2 at once (SWAR), dividing each product by 255 with rounding. */
    private static int alternateProducts(int values, int factors) {
        int products = ((values & 0xff) * (factors & 0xff)) + ((values & 0xff0000) * ((factors >> 16) & 0xff));
        int rounded = products + 0x800080;
        return ((rounded + ((rounded >>> 8) & Argb.ALTERNATE)) >>> 8) & Argb.ALTERNATE;
    }

    @Override
    public void blendAdd(
            int count, int[] first, int[] second, int[] source, PixelTest test, int[] frame, int[] written) {
        for (int i = 0; i < count; i++) {
            int alpha = source[i] >>> 24;
            int fails = ((alpha - test.minAlpha()) | (test.maxAlpha() - alpha)) >> 31;
            int passes = ~fails & (written[i] | test.anywhere());
            int sum = alternateSums(first[i], second[i]) | (alternateSums(first[i] >>> 8, second[i] >>> 8) << 8);
            frame[i] ^= (frame[i] ^ sum) & passes;
            written[i] |= passes & test.writes();
        }
    }

    /** Adds bytes 0 and 2 at once (SWAR), with saturation. */
    private static int alternateSums(int first, int second) {
        int sums = (first & Argb.ALTERNATE) + (second & Argb.ALTERNATE);
        return (sums | (((sums >>> 8) & 0x10001) * 0xff)) & Argb.ALTERNATE;
    }

    @Override
    public void inversePaletteCells(
            int[] colors, int start, int x, int y, int length, int gain, CellSpacing spacing, int[] offsets) {
        int[] phases = DitherMatrix.phasesOf(spacing);
        for (int i = 0; i < length; i++) {
            int tile = (y & 3) * DitherMatrix.ROW_LENGTH + ((x + i) & 3);
            int dither = DitherMatrix.ROWS[tile];
            int threshold = (dither & 3) * spacing.thresholdStep + spacing.firstThreshold;
            int color = colors[start + i];
            offsets[i] = (cell(Srgb.red(color) * gain, spacing, threshold) << 14)
                    | (cell(Srgb.green(color) * gain, spacing, threshold) << 8)
                    | (cell(Srgb.blue(color) * gain, spacing, threshold) << 2)
                    | phases[tile];
        }
    }

    private static int cell(int overbright, CellSpacing spacing, int threshold) {
        return (spacing.position(Math.min(0xff, overbright)) + threshold) >> 8;
    }

    @Override
    public void light(int count, int[] texels, int[] light, int gain, int[] out, int start) {
        int shift = 9 - gain;
        int neutral = Math.min(0xff, 1 << shift);
        for (int i = 0; i < count; i++) {
            int texel = texels[i];
            int share = (texel >>> 24) + (texel >>> 31);
            int lit = OPAQUE;
            for (int bit = 0; bit < 24; bit += 8) {
                int product =
                        ((texel >> bit) & 0xff) * ((((light[i] >> bit) & 0xff) * (256 - share) + neutral * share) >> 8);
                lit |= Math.min(0xff, (product + (product >> 8) + (1 << (shift - 1))) >> shift) << bit;
            }
            out[start + i] = lit;
        }
    }

    @Override
    public void lerp(int count, int[] from, int[] to, int weight, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = Argb.lerp(from[i], to[i], weight);
        }
    }

    @Override
    public void interpolateColors(Fragments pixels, Interpolant[] channels, int[] argb) {
        for (int i = 0; i < pixels.count; i++) {
            float p = pixels.p[i];
            float q = pixels.q[i];
            argb[i] = (level(channels[3].at(p, q)) << 24)
                    | Srgb.pack(level(channels[0].at(p, q)), level(channels[1].at(p, q)), level(channels[2].at(p, q)));
        }
    }

    private static int level(float value) {
        return Math.min(Math.max(Float.floatToRawIntBits(value + ROUND), ROUND_BITS), ROUND_BITS + 0xff) & 0xff;
    }

    @Override
    public void multiply(int count, int[] factors, int[] colors) {
        applyBlendFactor(count, colors, colors, factors, BlendMasks.of(Blend.Factor.DST_COLOR), colors);
    }

    @Override
    public void add(int count, int[] source, int[] colors) {
        for (int i = 0; i < count; i++) {
            colors[i] = OPAQUE
                    | Math.min(0xff0000, (source[i] & 0xff0000) + (colors[i] & 0xff0000))
                    | Math.min(0xff00, (source[i] & 0xff00) + (colors[i] & 0xff00))
                    | Math.min(0xff, (source[i] & 0xff) + (colors[i] & 0xff));
        }
    }

    @Override
    public void blendByAlpha(int count, int[] source, int[] colors) {
        for (int i = 0; i < count; i++) {
            colors[i] = OPAQUE | Argb.lerp(colors[i], source[i], (source[i] >>> 24) + (source[i] >>> 31));
        }
    }
}
