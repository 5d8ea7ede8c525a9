package org.quadkit.viewer.internal.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.MipLayout;

/**
 * The kernels on the Vector API, line for line as in {@link ScalarKernels}. No method takes or returns a vector: one
 * that the compiler failed to inline would put every vector on the heap. Fields are hoisted into locals, or the JIT
 * would reload them after each store. Floats are converted to ints by adding a magic number, since Java 17 has no
 * vector instruction for the cast.
 */
final class VectorKernels extends ColorVectorKernels implements Kernels {
    private static final float[] COLUMNS = new float[Fragments.LENGTH];

    /** Loaded from {@code LANES - n} on, it has all bits set in the first n lanes. */
    private static final int[] FIRST_LANES = new int[2 * LANES];

    static {
        Arrays.fill(FIRST_LANES, 0, LANES, -1);
        for (int i = 0; i < COLUMNS.length; i++) {
            COLUMNS[i] = i;
        }
    }

    static int lanes() {
        return FLOATS.length() == LANES ? LANES : 1;
    }

    @Override
    public void addRun(Fragments pixels, int x, int y, int length, float[] start) {
        int first = pixels.count;
        IntVector dither = IntVector.fromArray(INTS, DitherMatrix.ROWS, (y & 3) * DitherMatrix.ROW_LENGTH + (x & 3));
        float w0 = start[0];
        float p0 = start[1];
        float q0 = start[2];
        float wStep = start[3];
        float pStep = start[4];
        float qStep = start[5];
        int i = 0;
        do {
            FloatVector column = FloatVector.fromArray(FLOATS, COLUMNS, i);
            FloatVector w = column.mul(wStep).add(w0);
            FloatVector z = FloatVector.broadcast(FLOATS, 1f)
                    .div(w.reinterpretAsInts().max(MIN_W_BITS).reinterpretAsFloats());
            z.intoArray(pixels.z, first + i);
            column.mul(pStep).add(p0).mul(z).intoArray(pixels.p, first + i);
            column.mul(qStep).add(q0).mul(z).intoArray(pixels.q, first + i);
            dither.intoArray(pixels.dither, first + i);
            i += LANES;
        } while (i < length);
        pixels.count += length;
    }

    @Override
    public void mipLevels(Fragments pixels, TexelDerivatives derivatives, int[] levels) {
        int zero = derivatives.levels.zeroBits;
        int ditherMask = derivatives.levels.ditherMask;
        int count = pixels.count;
        float sPerP = derivatives.s.perP;
        float sPerQ = derivatives.s.perQ;
        float tPerP = derivatives.t.perP;
        float tPerQ = derivatives.t.perQ;
        float wPerX = derivatives.wPerX;
        float sPerX = derivatives.sPerX;
        float tPerX = derivatives.tPerX;
        float wPerY = derivatives.wPerY;
        float sPerY = derivatives.sPerY;
        float tPerY = derivatives.tPerY;
        int lastLevel = derivatives.levels.last;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            FloatVector z = FloatVector.fromArray(FLOATS, pixels.z, i);
            FloatVector s = p.mul(sPerP).add(q.mul(sPerQ));
            FloatVector t = p.mul(tPerP).add(q.mul(tPerQ));
            FloatVector sx = s.mul(wPerX).sub(sPerX);
            FloatVector tx = t.mul(wPerX).sub(tPerX);
            FloatVector sy = s.mul(wPerY).sub(sPerY);
            FloatVector ty = t.mul(wPerY).sub(tPerY);
            FloatVector longer = sx.mul(sx)
                    .add(tx.mul(tx))
                    .reinterpretAsInts()
                    .max(sy.mul(sy).add(ty.mul(ty)).reinterpretAsInts())
                    .reinterpretAsFloats();
            IntVector size = longer.mul(z).mul(z).reinterpretAsInts();
            size.sub(zero)
                    .add(IntVector.fromArray(INTS, pixels.dither, i).and(ditherMask))
                    .lanewise(ASHR, 24)
                    .max(0)
                    .min(lastLevel)
                    .intoArray(levels, i);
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
        int count = pixels.count;
        MipLayout layout = addressing.layout();
        IntVector chainSize = IntVector.broadcast(INTS, layout.span());
        IntVector fullWidth = IntVector.broadcast(INTS, layout.width());
        IntVector fullHeight = IntVector.broadcast(INTS, layout.height());
        float wrap = addressing.wrap();
        int min = addressing.min();
        int max = addressing.max();
        int ditherX = addressing.ditherX();
        int ditherY = addressing.ditherY();
        int shift = addressing.shift();
        int phaseMask = addressing.phaseMask();
        float sPerP = s.perP;
        float sPerQ = s.perQ;
        float sOrigin = s.origin;
        float tPerP = t.perP;
        float tPerQ = t.perQ;
        float tOrigin = t.origin;
        for (int i = 0; i < count; i += LANES) {
            FloatVector ps = FloatVector.fromArray(FLOATS, p, i);
            FloatVector qs = FloatVector.fromArray(FLOATS, q, i);
            IntVector level = IntVector.fromArray(INTS, levels, i);
            IntVector dither = IntVector.fromArray(INTS, pixels.dither, i);
            IntVector ditherShift = IntVector.broadcast(INTS, 16).sub(level);
            IntVector width = fullWidth.lanewise(ASHR, level);

            FloatVector across = ps.mul(sPerP).add(qs.mul(sPerQ)).add(sOrigin);
            IntVector x = across.sub(across.add(ROUND).sub(ROUND).mul(wrap))
                    .add(TextureAddressing.FIXED_POINT)
                    .reinterpretAsInts()
                    .add(dither.and(15 << DitherMatrix.X_THRESHOLD)
                            .sub(0x7800)
                            .mul(ditherX)
                            .lanewise(ASHR, ditherShift))
                    .max(min)
                    .min(max)
                    .and(0xffff)
                    .mul(width);

            FloatVector down = ps.mul(tPerP).add(qs.mul(tPerQ)).add(tOrigin);
            IntVector y = down.sub(down.add(ROUND).sub(ROUND).mul(wrap))
                    .add(TextureAddressing.FIXED_POINT)
                    .reinterpretAsInts()
                    .add(dither.lanewise(ASHR, DitherMatrix.Y_THRESHOLD - DitherMatrix.X_THRESHOLD)
                            .and(15 << DitherMatrix.X_THRESHOLD)
                            .sub(0x7800)
                            .mul(ditherY)
                            .lanewise(ASHR, ditherShift))
                    .max(min)
                    .min(max)
                    .and(0xffff)
                    .mul(fullHeight.lanewise(ASHR, level));

            chainSize
                    .sub(chainSize.lanewise(ASHR, level.add(level)))
                    .add(y.lanewise(ASHR, 16).mul(width))
                    .add(x.lanewise(ASHR, 16))
                    .lanewise(LSHL, shift)
                    .or(dither.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(phaseMask))
                    .intoArray(offsets, i);
        }
    }

    @Override
    public void offsetTap(Fragments pixels, float[] value, float delta, float wDelta, float[] out) {
        int count = pixels.count;

        for (int i = 0; i < count; i += LANES) {
            FloatVector here = FloatVector.fromArray(FLOATS, value, i);
            here.sub(here.mul(wDelta).sub(delta).mul(FloatVector.fromArray(FLOATS, pixels.z, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void baseLevelOffsets(
            Fragments pixels, float[] p, float[] q, Interpolant u, Interpolant v, SamplerState sampler, int[] offsets) {
        int count = pixels.count;
        float uPerP = u.perP;
        float uPerQ = u.perQ;
        float uOrigin = u.origin;
        int xThresholdBit = sampler.xThresholdBit();
        int ditherMask = sampler.ditherMask();
        int columnMask = sampler.columnMask();
        int width = sampler.width();
        float vPerP = v.perP;
        float vPerQ = v.perQ;
        float vOrigin = v.origin;
        int yThresholdBit = sampler.yThresholdBit();
        int rowMask = sampler.rowMask();
        int height = sampler.height();
        int shift = sampler.shift();
        int phaseMask = sampler.phaseMask();
        for (int i = 0; i < count; i += LANES) {
            FloatVector ps = FloatVector.fromArray(FLOATS, p, i);
            FloatVector qs = FloatVector.fromArray(FLOATS, q, i);
            IntVector dither = IntVector.fromArray(INTS, pixels.dither, i);
            IntVector x = ps.mul(uPerP)
                    .add(qs.mul(uPerQ))
                    .add(uOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .add(dither.lanewise(ASHR, xThresholdBit).and(ditherMask))
                    .lanewise(ASHR, 4)
                    .and(columnMask)
                    .max(0)
                    .min(width - 1);
            IntVector y = ps.mul(vPerP)
                    .add(qs.mul(vPerQ))
                    .add(vOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .add(dither.lanewise(ASHR, yThresholdBit).and(ditherMask))
                    .lanewise(ASHR, 4)
                    .and(rowMask)
                    .max(0)
                    .min(height - 1);
            y.mul(width)
                    .add(x)
                    .lanewise(LSHL, shift)
                    .or(dither.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(phaseMask))
                    .intoArray(offsets, i);
        }
    }

    @Override
    public void lightmappedMagnified(LightmappedSpan span, int[] offsets) {
        int[] runs = span.runs;
        int runEnd = span.runEnd;
        int lixelWidth = span.lixelWidth;
        int lixelBias = span.lixelBias();
        int lastU = ROUND_BITS + 16 * lixelWidth - 1;
        int lastV = ROUND_BITS + 16 * span.lixelHeight - 1;
        float wStep = span.perColumn[LightmappedSpan.W];
        float sStep = span.perColumn[LightmappedSpan.S];
        float tStep = span.perColumn[LightmappedSpan.T];
        float uStep = span.perColumn[LightmappedSpan.U];
        float vStep = span.perColumn[LightmappedSpan.V];
        int sMask = (span.texture.width() - 1) << 4;
        int tMask = (span.texture.height() - 1) << 4;
        int toRow = Integer.numberOfTrailingZeros(span.texture.width());
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            int tile = (runs[run] & 3) * DitherMatrix.ROW_LENGTH + (runs[run + 1] & 3);
            FloatVector across = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_X, tile);
            FloatVector down = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_Y, tile);
            IntVector dither = IntVector.fromArray(INTS, DitherMatrix.ROWS, tile);
            IntVector phase = dither.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(3);
            IntVector lightBits = dither.and((1 << DitherMatrix.LIGHT_BITS) - 1).sub(lixelBias);
            float rows = runs[run] - runs[0];
            float first = runs[run + 1] - runs[1];
            int length = runs[run + 2];
            float w0 = span.inRow(LightmappedSpan.W, rows);
            float s0 = span.inRow(LightmappedSpan.S, rows);
            float t0 = span.inRow(LightmappedSpan.T, rows);
            float u0 = span.inRow(LightmappedSpan.U, rows);
            float v0 = span.inRow(LightmappedSpan.V, rows);
            int i = 0;
            do {
                FloatVector column = FloatVector.fromArray(FLOATS, COLUMNS, i).add(first);
                FloatVector z =
                        FloatVector.broadcast(FLOATS, 1f).div(column.mul(wStep).add(w0));
                IntVector s = column.mul(sStep)
                        .add(s0)
                        .mul(z)
                        .add(across)
                        .reinterpretAsInts()
                        .and(sMask);
                IntVector t = column.mul(tStep)
                        .add(t0)
                        .mul(z)
                        .add(down)
                        .reinterpretAsInts()
                        .and(tMask);
                t.lanewise(LSHL, toRow).or(s).lanewise(LSHR, 2).or(phase).intoArray(offsets, at + i);
                IntVector u = column.mul(uStep)
                        .add(u0)
                        .mul(z)
                        .add(down)
                        .reinterpretAsInts()
                        .max(ROUND_BITS)
                        .min(lastU);
                IntVector v = column.mul(vStep)
                        .add(v0)
                        .mul(z)
                        .add(across)
                        .reinterpretAsInts()
                        .max(ROUND_BITS)
                        .min(lastV);
                v.and(~15)
                        .mul(lixelWidth)
                        .add(u.and(~15))
                        .lanewise(LSHL, DitherMatrix.LIGHT_BITS - 4)
                        .add(lightBits)
                        .intoArray(offsets, LightmappedSpan.LIXELS + at + i);
                i += LANES;
            } while (i < length);
        }
    }

    @Override
    public void lightmappedMipmapped(LightmappedSpan span, int[] offsets) {
        int[] runs = span.runs;
        int runEnd = span.runEnd;
        int lixelWidth = span.lixelWidth;
        int lixelBias = span.lixelBias();
        int lastU = ROUND_BITS + 16 * lixelWidth - 1;
        int lastV = ROUND_BITS + 16 * span.lixelHeight - 1;
        float wStep = span.perColumn[LightmappedSpan.W];
        float sStep = span.perColumn[LightmappedSpan.S];
        float tStep = span.perColumn[LightmappedSpan.T];
        float uStep = span.perColumn[LightmappedSpan.U];
        float vStep = span.perColumn[LightmappedSpan.V];
        float dsDyStep = span.perColumn[LightmappedSpan.DS_DY];
        float dtDyStep = span.perColumn[LightmappedSpan.DT_DY];
        float dsDy0 = span.start[LightmappedSpan.DS_DY];
        float dtDy0 = span.start[LightmappedSpan.DT_DY];
        int lastLevel = span.levels.last;
        IntVector chainSize = IntVector.broadcast(INTS, span.texture.span());
        IntVector lastS = IntVector.broadcast(INTS, span.texture.width() - 1);
        IntVector lastT = IntVector.broadcast(INTS, span.texture.height() - 1);
        IntVector toRow = IntVector.broadcast(INTS, Integer.numberOfTrailingZeros(span.texture.width()));
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            int tile = (runs[run] & 3) * DitherMatrix.ROW_LENGTH + (runs[run + 1] & 3);
            FloatVector across = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_X, tile);
            FloatVector down = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_Y, tile);
            IntVector dither = IntVector.fromArray(INTS, DitherMatrix.ROWS, tile);
            IntVector phase = dither.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(3);
            IntVector lightBits = dither.and((1 << DitherMatrix.LIGHT_BITS) - 1).sub(lixelBias);
            float rows = runs[run] - runs[0];
            float first = runs[run + 1] - runs[1];
            int length = runs[run + 2];
            float w0 = span.inRow(LightmappedSpan.W, rows);
            float s0 = span.inRow(LightmappedSpan.S, rows);
            float t0 = span.inRow(LightmappedSpan.T, rows);
            float u0 = span.inRow(LightmappedSpan.U, rows);
            float v0 = span.inRow(LightmappedSpan.V, rows);
            int derivativeXBits = Float.floatToRawIntBits(span.squaredDerivativeX(rows));
            IntVector levelDither = dither.and(span.levels.ditherMask).sub(span.levels.zeroBits);
            int i = 0;
            do {
                FloatVector column = FloatVector.fromArray(FLOATS, COLUMNS, i).add(first);
                FloatVector z =
                        FloatVector.broadcast(FLOATS, 1f).div(column.mul(wStep).add(w0));
                FloatVector dsDy = column.mul(dsDyStep).add(dsDy0);
                FloatVector dtDy = column.mul(dtDyStep).add(dtDy0);
                FloatVector zz = z.mul(z);
                IntVector level = dsDy.mul(dsDy)
                        .add(dtDy.mul(dtDy))
                        .reinterpretAsInts()
                        .max(derivativeXBits)
                        .reinterpretAsFloats()
                        .mul(zz)
                        .mul(zz)
                        .reinterpretAsInts()
                        .add(levelDither)
                        .lanewise(ASHR, 24)
                        .max(0)
                        .min(lastLevel);
                FloatVector scale =
                        z.reinterpretAsInts().sub(level.lanewise(LSHL, 23)).reinterpretAsFloats();
                IntVector s = column.mul(sStep)
                        .add(s0)
                        .mul(scale)
                        .add(across)
                        .reinterpretAsInts()
                        .lanewise(ASHR, 4)
                        .and(lastS.lanewise(ASHR, level));
                IntVector t = column.mul(tStep)
                        .add(t0)
                        .mul(scale)
                        .add(down)
                        .reinterpretAsInts()
                        .lanewise(ASHR, 4)
                        .and(lastT.lanewise(ASHR, level));
                chainSize
                        .sub(chainSize.lanewise(ASHR, level.add(level)))
                        .add(t.lanewise(LSHL, toRow.sub(level)))
                        .add(s)
                        .lanewise(LSHL, 2)
                        .or(phase)
                        .intoArray(offsets, at + i);
                IntVector u = column.mul(uStep)
                        .add(u0)
                        .mul(z)
                        .add(down)
                        .reinterpretAsInts()
                        .max(ROUND_BITS)
                        .min(lastU);
                IntVector v = column.mul(vStep)
                        .add(v0)
                        .mul(z)
                        .add(across)
                        .reinterpretAsInts()
                        .max(ROUND_BITS)
                        .min(lastV);
                v.and(~15)
                        .mul(lixelWidth)
                        .add(u.and(~15))
                        .lanewise(LSHL, DitherMatrix.LIGHT_BITS - 4)
                        .add(lightBits)
                        .intoArray(offsets, LightmappedSpan.LIXELS + at + i);
                i += LANES;
            } while (i < length);
        }
    }

    @Override
    public void lightmappedDepth(LightmappedSpan span, float scale, int max, int[] steps) {
        int[] runs = span.runs;
        float wStep = span.perColumn[LightmappedSpan.W];
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float first = runs[run + 1] - runs[1];
            float w0 = span.inRow(LightmappedSpan.W, runs[run] - runs[0]);
            int length = runs[run + 2];
            for (int i = 0; i < length; i += LANES) {
                FloatVector w = FloatVector.fromArray(FLOATS, COLUMNS, i)
                        .add(first)
                        .mul(wStep)
                        .add(w0);
                FloatVector.broadcast(FLOATS, scale)
                        .div(w)
                        .add(ROUND)
                        .reinterpretAsInts()
                        .sub(ROUND_BITS)
                        .max(0)
                        .min(max)
                        .intoArray(steps, at + i);
            }
        }
    }

    @Override
    public void product(Fragments pixels, Interpolant first, Interpolant second, int max, int[] products) {
        int count = pixels.count;
        float firstPerP = first.perP;
        float firstPerQ = first.perQ;
        float firstOrigin = first.origin;
        float secondPerP = second.perP;
        float secondPerQ = second.perQ;
        float secondOrigin = second.origin;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            p.mul(firstPerP)
                    .add(q.mul(firstPerQ))
                    .add(firstOrigin)
                    .mul(p.mul(secondPerP).add(q.mul(secondPerQ)).add(secondOrigin))
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .max(0)
                    .min(max)
                    .intoArray(products, i);
        }
    }

    @Override
    public void dome(Fragments pixels, Interpolant x, Interpolant y, Interpolant z, float[] outX, float[] outY) {
        int count = pixels.count;
        float xPerP = x.perP;
        float xPerQ = x.perQ;
        float xOrigin = x.origin;
        float yPerP = y.perP;
        float yPerQ = y.perQ;
        float yOrigin = y.origin;
        float zPerP = z.perP;
        float zPerQ = z.perQ;
        float zOrigin = z.origin;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            FloatVector dx = p.mul(xPerP).add(q.mul(xPerQ)).add(xOrigin);
            FloatVector dy = p.mul(yPerP).add(q.mul(yPerQ)).add(yOrigin);
            FloatVector dz = p.mul(zPerP).add(q.mul(zPerQ)).add(zOrigin);
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                    .div(dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sqrt());
            dx.mul(scale).intoArray(outX, i);
            dy.mul(scale).intoArray(outY, i);
        }
    }

    @Override
    public void ripple(Fragments pixels, Interpolant value, Interpolant turns, float amplitude, float[] out) {
        int count = pixels.count;
        float turnsPerP = turns.perP;
        float turnsPerQ = turns.perQ;
        float turnsOrigin = turns.origin;
        float valuePerP = value.perP;
        float valuePerQ = value.perQ;
        float valueOrigin = value.origin;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            FloatVector angle = p.mul(turnsPerP).add(q.mul(turnsPerQ)).add(turnsOrigin);
            FloatVector turn = angle.sub(angle.add(ROUND).sub(ROUND));
            FloatVector rough = turn.abs().mul(-16f).add(8f).mul(turn);
            FloatVector sine = rough.abs().mul(0.225f).add(0.775f).mul(rough);
            sine.mul(amplitude)
                    .add(p.mul(valuePerP).add(q.mul(valuePerQ)).add(valueOrigin))
                    .intoArray(out, i);
        }
    }

    @Override
    public void cachedOffsets(LightmappedSpan span, int start, int shift, int[] offsets) {
        int[] runs = span.runs;
        int runEnd = span.runEnd;
        int width = span.lixelWidth;
        int lastS = ROUND_BITS + 16 * width - 1;
        int lastT = ROUND_BITS + 16 * span.lixelHeight - 1;
        int bias = start - (ROUND_BITS >> 4) * (width + 1);
        float wStep = span.perColumn[LightmappedSpan.W];
        float sStep = span.perColumn[LightmappedSpan.S];
        float tStep = span.perColumn[LightmappedSpan.T];
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            int tile = (runs[run] & 3) * DitherMatrix.ROW_LENGTH + (runs[run + 1] & 3);
            FloatVector across = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_X, tile);
            FloatVector down = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_Y, tile);
            IntVector origin = IntVector.fromArray(INTS, DitherMatrix.ROWS, tile)
                    .lanewise(ASHR, DitherMatrix.TEXEL_PHASE)
                    .and((1 << shift) - 1)
                    .add(bias << shift);
            float rows = runs[run] - runs[0];
            float first = runs[run + 1] - runs[1];
            int length = runs[run + 2];
            float w0 = span.inRow(LightmappedSpan.W, rows);
            float s0 = span.inRow(LightmappedSpan.S, rows);
            float t0 = span.inRow(LightmappedSpan.T, rows);
            int i = 0;
            do {
                FloatVector column = FloatVector.fromArray(FLOATS, COLUMNS, i).add(first);
                FloatVector z =
                        FloatVector.broadcast(FLOATS, 1f).div(column.mul(wStep).add(w0));
                IntVector s = column.mul(sStep)
                        .add(s0)
                        .mul(z)
                        .add(across)
                        .reinterpretAsInts()
                        .max(ROUND_BITS)
                        .min(lastS);
                IntVector t = column.mul(tStep)
                        .add(t0)
                        .mul(z)
                        .add(down)
                        .reinterpretAsInts()
                        .max(ROUND_BITS)
                        .min(lastT);
                t.lanewise(ASHR, 4)
                        .mul(width)
                        .add(s.lanewise(ASHR, 4))
                        .lanewise(LSHL, shift)
                        .add(origin)
                        .intoArray(offsets, at + i);
                i += LANES;
            } while (i < length);
        }
    }

    @Override
    public void storeFogged(
            LightmappedSpan span, int[] colors, float density, int fogRgb, int[] frame, int origin, int width) {
        int[] runs = span.runs;
        int runEnd = span.runEnd;
        float wStep = span.perColumn[LightmappedSpan.W];
        float scale = density * density / FOG_POWER;
        int fogOuter = fogRgb & Argb.ALTERNATE;
        int fogGreen = fogRgb & 0xff00;
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float first = runs[run + 1] - runs[1];
            float w0 = span.inRow(LightmappedSpan.W, runs[run] - runs[0]);
            int length = runs[run + 2];
            int to = origin + runs[run] * width + runs[run + 1];
            int i = 0;
            do {
                FloatVector w = FloatVector.fromArray(FLOATS, COLUMNS, i)
                        .add(first)
                        .mul(wStep)
                        .add(w0);
                FloatVector x = FloatVector.broadcast(FLOATS, scale)
                        .div(w.mul(w))
                        .reinterpretAsInts()
                        .min(ONE_BITS)
                        .max(0)
                        .reinterpretAsFloats();
                FloatVector root = x.mul(0.5f).sub(1f).mul(x).add(1f);
                FloatVector square = root.mul(root);
                FloatVector fourth = square.mul(square);
                IntVector clear = fourth.mul(fourth)
                        .mul(256f)
                        .add(ROUND)
                        .reinterpretAsInts()
                        .sub(ROUND_BITS);
                IntVector fogged = IntVector.broadcast(INTS, 256).sub(clear);
                IntVector color = IntVector.fromArray(INTS, colors, at + i);
                IntVector seen = color.and(Argb.ALTERNATE)
                        .mul(clear)
                        .add(fogged.mul(fogOuter))
                        .add(0x800080)
                        .and(~Argb.ALTERNATE)
                        .or(color.and(0xff00)
                                .mul(clear)
                                .add(fogged.mul(fogGreen))
                                .add(0x8000)
                                .and(0xff0000))
                        .lanewise(LSHR, 8)
                        .or(OPAQUE);
                IntVector old = IntVector.fromArray(INTS, frame, to + i);
                IntVector inRun = IntVector.fromArray(INTS, FIRST_LANES, Math.max(0, LANES + i - length));
                old.lanewise(XOR, old.lanewise(XOR, seen).and(inRun)).intoArray(frame, to + i);
                i += LANES;
            } while (i < length);
        }
    }
}
