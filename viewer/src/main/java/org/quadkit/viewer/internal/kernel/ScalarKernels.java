package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.MipLayout;

/** The kernels in plain Java. */
final class ScalarKernels implements Kernels {
    @Override
    public void addRun(Fragments pixels, int x, int y, int length, float[] start) {
        int first = pixels.count;
        int row = (y & 3) * DitherMatrix.ROW_LENGTH;
        float column = 0;
        for (int i = 0; i < length; i++) {
            float w = column * start[3] + start[0];
            float z = 1 / Float.intBitsToFloat(Math.max(bits(w), FARTHEST_BITS));
            pixels.z[first + i] = z;
            pixels.p[first + i] = (column * start[4] + start[1]) * z;
            pixels.q[first + i] = (column * start[5] + start[2]) * z;
            pixels.cells[first + i] = DitherMatrix.ROWS[row + ((x + i) & 3)];
            column++;
        }
        pixels.count += length;
    }

    @Override
    public void levels(Fragments pixels, TexelDerivatives footprint, int[] levels) {

        for (int i = 0; i < pixels.count; i++) {
            float s = pixels.p[i] * footprint.s.perP + pixels.q[i] * footprint.s.perQ;
            float t = pixels.p[i] * footprint.t.perP + pixels.q[i] * footprint.t.perQ;
            float sx = s * footprint.wPerX - footprint.sPerX;
            float tx = t * footprint.wPerX - footprint.tPerX;
            float sy = s * footprint.wPerY - footprint.sPerY;
            float ty = t * footprint.wPerY - footprint.tPerY;
            float longer = Float.intBitsToFloat(Math.max(bits(sx * sx + tx * tx), bits(sy * sy + ty * ty)));
            levels[i] = level(longer * pixels.z[i] * pixels.z[i], pixels.cells[i], footprint.levels);
        }
    }

    @Override
    public void texels(
            Fragments pixels,
            float[] p,
            float[] q,
            Interpolant s,
            Interpolant t,
            TextureAddressing sampling,
            int[] levels,
            int[] places) {
        MipLayout layout = sampling.layout();
        int span = layout.span();
        int ditherAcross = sampling.ditherAcross();
        int ditherDown = sampling.ditherDown();
        for (int i = 0; i < pixels.count; i++) {
            int level = levels[i];
            int cell = pixels.cells[i];
            int width = layout.width(level);
            int x = fraction(s.at(p[i], q[i]), cell, ditherAcross, level, sampling) * width;
            int y = fraction(
                            t.at(p[i], q[i]),
                            cell >> (DitherMatrix.DOWN - DitherMatrix.ACROSS),
                            ditherDown,
                            level,
                            sampling)
                    * layout.height(level);
            int texel = span - (span >> (2 * level)) + (y >> 16) * width + (x >> 16);
            places[i] = (texel << sampling.shift()) | ((cell >> DitherMatrix.TEXEL_PHASE) & sampling.phaseMask());
        }
    }

    /** A coordinate in 65536ths of the texture, moved by up to half a texel either way. */
    private static int fraction(float coordinate, int cell, int texelSize, int level, TextureAddressing sampling) {
        float whole = (coordinate + ROUND - ROUND) * sampling.wrap();
        int dither = (((cell & (15 << DitherMatrix.ACROSS)) - 0x7800) * texelSize) >> (16 - level);
        return clamp(
                        bits(coordinate - whole + TextureAddressing.FIXED_POINT) + dither,
                        sampling.least(),
                        sampling.most())
                & 0xffff;
    }

    @Override
    public void nudge(Fragments pixels, float[] value, float gain, float wGain, float[] out) {
        for (int i = 0; i < pixels.count; i++) {
            out[i] = value[i] - (value[i] * wGain - gain) * pixels.z[i];
        }
    }

    @Override
    public void grid(
            Fragments pixels, float[] p, float[] q, Interpolant u, Interpolant v, SamplerState grid, int[] places) {
        for (int i = 0; i < pixels.count; i++) {
            int cell = pixels.cells[i];
            int x = (round(u.at(p[i], q[i])) + ((cell >> grid.acrossBit()) & grid.ditherMask())) >> 4;
            int y = (round(v.at(p[i], q[i])) + ((cell >> grid.downBit()) & grid.ditherMask())) >> 4;
            int place = clamp(y & grid.rowMask(), 0, grid.height() - 1) * grid.width()
                    + clamp(x & grid.columnMask(), 0, grid.width() - 1);
            places[i] = (place << grid.shift()) | ((cell >> DitherMatrix.TEXEL_PHASE) & grid.phaseMask());
        }
    }

    @Override
    public void nearWall(LightmappedSpan wall, int[] places) {
        wall(wall, false, places);
    }

    @Override
    public void farWall(LightmappedSpan wall, int[] places) {
        wall(wall, true, places);
    }

    private static void wall(LightmappedSpan wall, boolean far, int[] places) {
        int[] runs = wall.runs;
        for (int run = 0, at = 0; run < wall.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            wallRun(wall, runs[run + 1], runs[run], runs[run + 2], far, places, at);
        }
    }

    private static void wallRun(LightmappedSpan wall, int x, int y, int length, boolean far, int[] places, int at) {
        MipLayout texture = wall.texture;
        int span = texture.span();
        float[] step = wall.perColumn;
        float rows = y - wall.runs[0];
        float w0 = wall.inRow(LightmappedSpan.W, rows);
        float s0 = wall.inRow(LightmappedSpan.S, rows);
        float t0 = wall.inRow(LightmappedSpan.T, rows);
        float u0 = wall.inRow(LightmappedSpan.U, rows);
        float v0 = wall.inRow(LightmappedSpan.V, rows);
        int acrossBits = bits(wall.squaredAcross(rows));
        float column = x - wall.runs[1];
        for (int i = 0; i < length; i++, column++) {
            int tile = (y & 3) * DitherMatrix.ROW_LENGTH + ((x + i) & 3);
            int cell = DitherMatrix.ROWS[tile];
            float across = DitherMatrix.ROUND_ACROSS[tile];
            float down = DitherMatrix.ROUND_DOWN[tile];
            float z = 1 / (column * step[LightmappedSpan.W] + w0);
            int level = 0;
            if (far) {
                float sDown = column * step[LightmappedSpan.S_DOWN] + wall.start[LightmappedSpan.S_DOWN];
                float tDown = column * step[LightmappedSpan.T_DOWN] + wall.start[LightmappedSpan.T_DOWN];
                float longer = Float.intBitsToFloat(Math.max(bits(sDown * sDown + tDown * tDown), acrossBits));
                level = level(longer * (z * z) * (z * z), cell, wall.levels);
            }
            float scale = Float.intBitsToFloat(bits(z) - (level << 23));
            int s = (bits((column * step[LightmappedSpan.S] + s0) * scale + across) >> 4) & (texture.width(level) - 1);
            int t = (bits((column * step[LightmappedSpan.T] + t0) * scale + down) >> 4) & (texture.height(level) - 1);
            int texel = span - (span >> (2 * level)) + t * texture.width(level) + s;
            places[at + i] = (texel << 2) | ((cell >> DitherMatrix.TEXEL_PHASE) & 3);
            int u = sixteenths((column * step[LightmappedSpan.U] + u0) * z + down, wall.lixelWidth) >> 4;
            int v = sixteenths((column * step[LightmappedSpan.V] + v0) * z + across, wall.lixelHeight) >> 4;
            places[LightmappedSpan.LIXELS + at + i] = ((v * wall.lixelWidth + u) << DitherMatrix.LIGHT_BITS)
                    | (cell & ((1 << DitherMatrix.LIGHT_BITS) - 1));
        }
    }

    private static int level(float squaredSize, int cell, MipBias choice) {
        return clamp((bits(squaredSize) - choice.zeroBits + (cell & choice.ditherMask)) >> 24, 0, choice.last);
    }

    private static int sixteenths(float rounded, int cells) {
        return clamp(bits(rounded), ROUND_BITS, ROUND_BITS + 16 * cells - 1) - ROUND_BITS;
    }

    @Override
    public void wallDepth(LightmappedSpan wall, float scale, int most, int[] steps) {
        int[] runs = wall.runs;
        for (int run = 0, at = 0; run < wall.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float column = runs[run + 1] - runs[1];
            float w0 = wall.inRow(LightmappedSpan.W, runs[run] - runs[0]);
            for (int i = 0; i < runs[run + 2]; i++, column++) {
                steps[at + i] = clamp(round(scale / (column * wall.perColumn[LightmappedSpan.W] + w0)), 0, most);
            }
        }
    }

    @Override
    public void product(Fragments pixels, Interpolant first, Interpolant second, int most, int[] products) {
        for (int i = 0; i < pixels.count; i++) {
            float product = first.at(pixels.p[i], pixels.q[i]) * second.at(pixels.p[i], pixels.q[i]);
            products[i] = clamp(round(product), 0, most);
        }
    }

    @Override
    public void pushChannel(Fragments pixels, Interpolant channel, int[] argb) {
        for (int i = 0; i < pixels.count; i++) {
            argb[i] = (argb[i] << 8) | clamp(round(channel.at(pixels.p[i], pixels.q[i])), 0, 255);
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
            // A parabola through the sine's zeroes and peaks, then a correction: within 0.001.
            float rough = (Math.abs(turn) * -16f + 8f) * turn;
            float sine = (Math.abs(rough) * 0.225f + 0.775f) * rough;
            out[i] = sine * amplitude + value.at(pixels.p[i], pixels.q[i]);
        }
    }

    @Override
    public void weigh(int count, int[] values, int[] source, int[] frame, BlendMasks weights, int[] out) {
        for (int i = 0; i < count; i++) {
            int alpha = (source[i] >>> 24) * weights.spreadAlpha();
            int factors = ((source[i] & weights.source()) | (frame[i] & weights.frame()) | alpha) ^ weights.inverted();
            out[i] = alternateProducts(values[i], factors) | (alternateProducts(values[i] >>> 8, factors >>> 8) << 8);
        }
    }

    /** The products of bytes 0 and 2, over 255 and rounded. */
    private static int alternateProducts(int values, int factors) {
        int products = ((values & 0xff) * (factors & 0xff)) + ((values & 0xff0000) * ((factors >> 16) & 0xff));
        int rounded = products + 0x800080;
        return ((rounded + ((rounded >>> 8) & Argb.ALTERNATE)) >>> 8) & Argb.ALTERNATE;
    }

    @Override
    public void add(int count, int[] first, int[] second, int[] source, PixelTest test, int[] frame, int[] written) {
        for (int i = 0; i < count; i++) {
            int alpha = source[i] >>> 24;
            int fails = ((alpha - test.leastAlpha()) | (test.mostAlpha() - alpha)) >> 31;
            int passes = ~fails & (written[i] | test.anywhere());
            int sum = alternateSums(first[i], second[i]) | (alternateSums(first[i] >>> 8, second[i] >>> 8) << 8);
            frame[i] ^= (frame[i] ^ sum) & passes;
            written[i] |= passes & test.writes();
        }
    }

    /** The sums of bytes 0 and 2, clamped. */
    private static int alternateSums(int first, int second) {
        int sums = (first & Argb.ALTERNATE) + (second & Argb.ALTERNATE);
        return (sums | (((sums >>> 8) & 0x10001) * 0xff)) & Argb.ALTERNATE;
    }

    @Override
    public void colorCells(int[] colors, int start, int x, int y, int length, int gain, int[] places) {
        int row = (y & 3) * DitherMatrix.ROW_LENGTH;
        for (int i = 0; i < length; i++) {
            int cell = DitherMatrix.ROWS[row + ((x + i) & 3)];
            int color = colors[start + i];
            int threshold = cell & 3;
            int red = Math.min(((color >>> 16) & 0xff) * gain + threshold, 0xff) & 0xfc;
            int green = Math.min(((color >>> 8) & 0xff) * gain + threshold, 0xff) & 0xfc;
            int blue = Math.min((color & 0xff) * gain + threshold, 0xff) & 0xfc;
            int shift = (cell >> (DitherMatrix.SHADE_PHASE - 3)) & 24;
            places[i] = (red << (CELL_SHIFT + 10)) | (green << (CELL_SHIFT + 4)) | (blue << (CELL_SHIFT - 2)) | shift;
        }
    }

    private static int round(float value) {
        return bits(value + ROUND) - ROUND_BITS;
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private static int clamp(int value, int least, int most) {
        return Math.min(Math.max(value, least), most);
    }
}
