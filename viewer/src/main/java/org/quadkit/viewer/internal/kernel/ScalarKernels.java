package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.MipLayout;

/** The kernels in plain Java. */
final class ScalarKernels extends ColorScalarKernels implements Kernels {
    @Override
    public void addRun(Fragments pixels, int x, int y, int length, float[] start) {
        int first = pixels.count;
        int row = (y & 3) * DitherMatrix.ROW_LENGTH;
        float column = 0;
        for (int i = 0; i < length; i++) {
            float w = column * start[3] + start[0];
            float z = 1 / Float.intBitsToFloat(Math.max(bits(w), MIN_W_BITS));
            pixels.z[first + i] = z;
            pixels.p[first + i] = (column * start[4] + start[1]) * z;
            pixels.q[first + i] = (column * start[5] + start[2]) * z;
            pixels.dither[first + i] = DitherMatrix.ROWS[row + ((x + i) & 3)];
            column++;
        }
        pixels.count += length;
    }

    @Override
    public void mipLevels(Fragments pixels, TexelDerivatives derivatives, int[] levels) {

        for (int i = 0; i < pixels.count; i++) {
            float s = pixels.p[i] * derivatives.s.perP + pixels.q[i] * derivatives.s.perQ;
            float t = pixels.p[i] * derivatives.t.perP + pixels.q[i] * derivatives.t.perQ;
            float sx = s * derivatives.wPerX - derivatives.sPerX;
            float tx = t * derivatives.wPerX - derivatives.tPerX;
            float sy = s * derivatives.wPerY - derivatives.sPerY;
            float ty = t * derivatives.wPerY - derivatives.tPerY;
            float longer = Float.intBitsToFloat(Math.max(bits(sx * sx + tx * tx), bits(sy * sy + ty * ty)));
            levels[i] = level(longer * pixels.z[i] * pixels.z[i], pixels.dither[i], derivatives.levels);
        }
    }

    @Override
    public void texelOffsets(
            Fragments pixels,
            float[] p,
            float[] q,
            Interpolant s,
            Interpolant t,
            TextureAddressing addressing,
            int[] levels,
            int[] offsets) {
        MipLayout layout = addressing.layout();
        int chainSize = layout.span();
        int ditherX = addressing.ditherX();
        int ditherY = addressing.ditherY();
        for (int i = 0; i < pixels.count; i++) {
            int level = levels[i];
            int dither = pixels.dither[i];
            int width = layout.width(level);
            int x = fraction(s.at(p[i], q[i]), dither, ditherX, level, addressing) * width;
            int y = fraction(
                            t.at(p[i], q[i]),
                            dither >> (DitherMatrix.Y_THRESHOLD - DitherMatrix.X_THRESHOLD),
                            ditherY,
                            level,
                            addressing)
                    * layout.height(level);
            int texel = chainSize - (chainSize >> (2 * level)) + (y >> 16) * width + (x >> 16);
            offsets[i] =
                    (texel << addressing.shift()) | ((dither >> DitherMatrix.TEXEL_PHASE) & addressing.phaseMask());
        }
    }

    /** Wraps or clamps a coordinate to a 0.16 fixed-point fraction of the texture, dithered by up to half a texel. */
    private static int fraction(float coordinate, int dither, int texelSize, int level, TextureAddressing addressing) {
        float whole = (coordinate + ROUND - ROUND) * addressing.wrap();
        int jitter = (((dither & (15 << DitherMatrix.X_THRESHOLD)) - 0x7800) * texelSize) >> (16 - level);
        return clamp(
                        bits(coordinate - whole + TextureAddressing.FIXED_POINT) + jitter,
                        addressing.min(),
                        addressing.max())
                & 0xffff;
    }

    @Override
    public void offsetTap(Fragments pixels, float[] value, float delta, float wDelta, float[] out) {
        for (int i = 0; i < pixels.count; i++) {
            out[i] = value[i] - (value[i] * wDelta - delta) * pixels.z[i];
        }
    }

    @Override
    public void baseLevelOffsets(
            Fragments pixels, float[] p, float[] q, Interpolant u, Interpolant v, SamplerState sampler, int[] offsets) {
        for (int i = 0; i < pixels.count; i++) {
            int dither = pixels.dither[i];
            int x = (round(u.at(p[i], q[i])) + ((dither >> sampler.xThresholdBit()) & sampler.ditherMask())) >> 4;
            int y = (round(v.at(p[i], q[i])) + ((dither >> sampler.yThresholdBit()) & sampler.ditherMask())) >> 4;
            int offset = clamp(y & sampler.rowMask(), 0, sampler.height() - 1) * sampler.width()
                    + clamp(x & sampler.columnMask(), 0, sampler.width() - 1);
            offsets[i] = (offset << sampler.shift()) | ((dither >> DitherMatrix.TEXEL_PHASE) & sampler.phaseMask());
        }
    }

    @Override
    public void lightmappedMagnified(LightmappedSpan span, int[] offsets) {
        lightmapped(span, false, offsets);
    }

    @Override
    public void lightmappedMipmapped(LightmappedSpan span, int[] offsets) {
        lightmapped(span, true, offsets);
    }

    private static void lightmapped(LightmappedSpan span, boolean mipmapped, int[] offsets) {
        int[] runs = span.runs;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            lightmappedRun(span, runs[run + 1], runs[run], runs[run + 2], mipmapped, offsets, at);
        }
    }

    private static void lightmappedRun(
            LightmappedSpan span, int x, int y, int length, boolean mipmapped, int[] offsets, int at) {
        MipLayout texture = span.texture;
        int chainSize = texture.span();
        float[] step = span.perColumn;
        float rows = y - span.runs[0];
        float w0 = span.inRow(LightmappedSpan.W, rows);
        float s0 = span.inRow(LightmappedSpan.S, rows);
        float t0 = span.inRow(LightmappedSpan.T, rows);
        float u0 = span.inRow(LightmappedSpan.U, rows);
        float v0 = span.inRow(LightmappedSpan.V, rows);
        int derivativeXBits = bits(span.squaredDerivativeX(rows));
        float column = x - span.runs[1];
        for (int i = 0; i < length; i++, column++) {
            int tile = (y & 3) * DitherMatrix.ROW_LENGTH + ((x + i) & 3);
            int dither = DitherMatrix.ROWS[tile];
            float across = DitherMatrix.ROUND_X[tile];
            float down = DitherMatrix.ROUND_Y[tile];
            float z = 1 / (column * step[LightmappedSpan.W] + w0);
            int level = 0;
            if (mipmapped) {
                float dsDy = column * step[LightmappedSpan.DS_DY] + span.start[LightmappedSpan.DS_DY];
                float dtDy = column * step[LightmappedSpan.DT_DY] + span.start[LightmappedSpan.DT_DY];
                float longer = Float.intBitsToFloat(Math.max(bits(dsDy * dsDy + dtDy * dtDy), derivativeXBits));
                level = level(longer * (z * z) * (z * z), dither, span.levels);
            }
            float scale = Float.intBitsToFloat(bits(z) - (level << 23));
            int s = (bits((column * step[LightmappedSpan.S] + s0) * scale + across) >> 4) & (texture.width(level) - 1);
            int t = (bits((column * step[LightmappedSpan.T] + t0) * scale + down) >> 4) & (texture.height(level) - 1);
            int texel = chainSize - (chainSize >> (2 * level)) + t * texture.width(level) + s;
            offsets[at + i] = (texel << 2) | ((dither >> DitherMatrix.TEXEL_PHASE) & 3);
            int u = sixteenths((column * step[LightmappedSpan.U] + u0) * z + down, span.lixelWidth) >> 4;
            int v = sixteenths((column * step[LightmappedSpan.V] + v0) * z + across, span.lixelHeight) >> 4;
            offsets[LightmappedSpan.LIXELS + at + i] = ((v * span.lixelWidth + u) << DitherMatrix.LIGHT_BITS)
                    | (dither & ((1 << DitherMatrix.LIGHT_BITS) - 1));
        }
    }

    private static int level(float squaredFootprint, int dither, MipBias bias) {
        return clamp((bits(squaredFootprint) - bias.zeroBits + (dither & bias.ditherMask)) >> 24, 0, bias.last);
    }

    private static int sixteenths(float rounded, int size) {
        return clamp(bits(rounded), ROUND_BITS, ROUND_BITS + 16 * size - 1) - ROUND_BITS;
    }

    @Override
    public void lightmappedDepth(LightmappedSpan span, float scale, int max, int[] steps) {
        int[] runs = span.runs;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float column = runs[run + 1] - runs[1];
            float w0 = span.inRow(LightmappedSpan.W, runs[run] - runs[0]);
            for (int i = 0; i < runs[run + 2]; i++, column++) {
                steps[at + i] = clamp(round(scale / (column * span.perColumn[LightmappedSpan.W] + w0)), 0, max);
            }
        }
    }

    @Override
    public void product(Fragments pixels, Interpolant first, Interpolant second, int max, int[] products) {
        for (int i = 0; i < pixels.count; i++) {
            float product = first.at(pixels.p[i], pixels.q[i]) * second.at(pixels.p[i], pixels.q[i]);
            products[i] = clamp(round(product), 0, max);
        }
    }

    @Override
    public void dome(Fragments pixels, Interpolant x, Interpolant y, Interpolant z, float[] outX, float[] outY) {
        for (int i = 0; i < pixels.count; i++) {
            float dx = x.at(pixels.p[i], pixels.q[i]);
            float dy = y.at(pixels.p[i], pixels.q[i]);
            float dz = z.at(pixels.p[i], pixels.q[i]);
            float scale = 1 / (float) Math.sqrt(dx * dx + dy * dy + dz * dz);
            outX[i] = dx * scale;
            outY[i] = dy * scale;
        }
    }

    @Override
    public void ripple(Fragments pixels, Interpolant value, Interpolant turns, float amplitude, float[] out) {
        for (int i = 0; i < pixels.count; i++) {
            float angle = turns.at(pixels.p[i], pixels.q[i]);
            float turn = angle - (angle + ROUND - ROUND);
            // Parabolic approximation of the sine, with one refinement step: the error is about 0.001.
            float rough = (Math.abs(turn) * -16f + 8f) * turn;
            float sine = (Math.abs(rough) * 0.225f + 0.775f) * rough;
            out[i] = sine * amplitude + value.at(pixels.p[i], pixels.q[i]);
        }
    }

    @Override
    public void cachedOffsets(LightmappedSpan span, int start, int shift, int[] offsets) {
        int[] runs = span.runs;
        float[] step = span.perColumn;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float rows = runs[run] - runs[0];
            float column = runs[run + 1] - runs[1];
            float w0 = span.inRow(LightmappedSpan.W, rows);
            float s0 = span.inRow(LightmappedSpan.S, rows);
            float t0 = span.inRow(LightmappedSpan.T, rows);
            for (int i = 0; i < runs[run + 2]; i++, column++) {
                int tile = (runs[run] & 3) * DitherMatrix.ROW_LENGTH + ((runs[run + 1] + i) & 3);
                float z = 1 / (column * step[LightmappedSpan.W] + w0);
                int s = sixteenths(
                        (column * step[LightmappedSpan.S] + s0) * z + DitherMatrix.ROUND_X[tile], span.lixelWidth);
                int t = sixteenths(
                        (column * step[LightmappedSpan.T] + t0) * z + DitherMatrix.ROUND_Y[tile], span.lixelHeight);
                int phase = (DitherMatrix.ROWS[tile] >> DitherMatrix.TEXEL_PHASE) & ((1 << shift) - 1);
                offsets[at + i] = ((start + (t >> 4) * span.lixelWidth + (s >> 4)) << shift) + phase;
            }
        }
    }

    @Override
    public void storeFogged(
            LightmappedSpan span, int[] colors, float density, int fogRgb, int[] frame, int origin, int width) {
        int[] runs = span.runs;
        float scale = density * density / FOG_POWER;
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float column = runs[run + 1] - runs[1];
            float w0 = span.inRow(LightmappedSpan.W, runs[run] - runs[0]);
            int to = origin + runs[run] * width + runs[run + 1];
            for (int i = 0; i < runs[run + 2]; i++, column++) {
                float w = column * span.perColumn[LightmappedSpan.W] + w0;
                float x = Float.intBitsToFloat(clamp(bits(scale / (w * w)), 0, ONE_BITS));
                float root = (x * 0.5f - 1) * x + 1;
                float square = root * root;
                float fourth = square * square;
                frame[to + i] = OPAQUE | Argb.lerp(fogRgb, colors[at + i], round(fourth * fourth * 256));
            }
        }
    }

    private static int round(float value) {
        return bits(value + ROUND) - ROUND_BITS;
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private static int clamp(int value, int min, int max) {
        return Math.min(Math.max(value, min), max);
    }
}
