package org.quadkit.viewer.internal.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.MipLayout;

/**
 * The kernels on the Vector API, line for line as in {@link ScalarKernels}. No method takes or returns a vector: one
 * that the compiler failed to inline would put every vector on the heap. Floats become whole numbers by their bits,
 * since Java 17 has no vector instruction for the cast.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = INTS.length();
    private static final float[] COLUMNS = new float[Fragments.LENGTH];

    static {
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
        IntVector cells = IntVector.fromArray(INTS, Cells.ROWS, (y & 3) * Cells.ROW_LENGTH + (x & 3));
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
                    .div(w.reinterpretAsInts().max(FARTHEST_BITS).reinterpretAsFloats());
            z.intoArray(pixels.z, first + i);
            column.mul(pStep).add(p0).mul(z).intoArray(pixels.p, first + i);
            column.mul(qStep).add(q0).mul(z).intoArray(pixels.q, first + i);
            cells.intoArray(pixels.cells, first + i);
            i += LANES;
        } while (i < length);
        pixels.count += length;
    }

    @Override
    public void levels(Fragments pixels, Footprint footprint, int[] levels) {
        int zero = footprint.levelZeroBits();
        int ditherMask = footprint.ditherMask();
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            FloatVector z = FloatVector.fromArray(FLOATS, pixels.z, i);
            FloatVector s = p.mul(footprint.s.perP).add(q.mul(footprint.s.perQ));
            FloatVector t = p.mul(footprint.t.perP).add(q.mul(footprint.t.perQ));
            FloatVector sx = s.mul(footprint.wPerX).sub(footprint.sPerX);
            FloatVector tx = t.mul(footprint.wPerX).sub(footprint.tPerX);
            FloatVector sy = s.mul(footprint.wPerY).sub(footprint.sPerY);
            FloatVector ty = t.mul(footprint.wPerY).sub(footprint.tPerY);
            FloatVector longer = sx.mul(sx)
                    .add(tx.mul(tx))
                    .reinterpretAsInts()
                    .max(sy.mul(sy).add(ty.mul(ty)).reinterpretAsInts())
                    .reinterpretAsFloats();
            IntVector size = longer.mul(z).mul(z).reinterpretAsInts();
            size.sub(zero)
                    .add(IntVector.fromArray(INTS, pixels.cells, i).and(ditherMask))
                    .lanewise(ASHR, 24)
                    .max(0)
                    .min(footprint.lastLevel)
                    .intoArray(levels, i);
        }
    }

    @Override
    public void texels(
            Fragments pixels, float[] p, float[] q, Linear s, Linear t, Sampling sampling, int[] levels, int[] places) {
        int count = pixels.count;
        MipLayout layout = sampling.layout();
        IntVector span = IntVector.broadcast(INTS, layout.span());
        IntVector fullWidth = IntVector.broadcast(INTS, layout.width());
        IntVector fullHeight = IntVector.broadcast(INTS, layout.height());
        float wrap = sampling.wrap();
        int least = sampling.least();
        int most = sampling.most();
        int ditherAcross = sampling.ditherAcross();
        int ditherDown = sampling.ditherDown();
        int shift = sampling.shift();
        int phaseMask = sampling.phaseMask();
        for (int i = 0; i < count; i += LANES) {
            FloatVector ps = FloatVector.fromArray(FLOATS, p, i);
            FloatVector qs = FloatVector.fromArray(FLOATS, q, i);
            IntVector level = IntVector.fromArray(INTS, levels, i);
            IntVector cell = IntVector.fromArray(INTS, pixels.cells, i);
            IntVector ditherShift = IntVector.broadcast(INTS, 16).sub(level);
            IntVector width = fullWidth.lanewise(ASHR, level);

            FloatVector across = ps.mul(s.perP).add(qs.mul(s.perQ)).add(s.origin);
            IntVector x = across.sub(across.add(ROUND).sub(ROUND).mul(wrap))
                    .add(Sampling.FIXED_POINT)
                    .reinterpretAsInts()
                    .add(cell.and(15 << Cells.ACROSS)
                            .sub(0x7800)
                            .mul(ditherAcross)
                            .lanewise(ASHR, ditherShift))
                    .max(least)
                    .min(most)
                    .and(0xffff)
                    .mul(width);

            FloatVector down = ps.mul(t.perP).add(qs.mul(t.perQ)).add(t.origin);
            IntVector y = down.sub(down.add(ROUND).sub(ROUND).mul(wrap))
                    .add(Sampling.FIXED_POINT)
                    .reinterpretAsInts()
                    .add(cell.lanewise(ASHR, Cells.DOWN - Cells.ACROSS)
                            .and(15 << Cells.ACROSS)
                            .sub(0x7800)
                            .mul(ditherDown)
                            .lanewise(ASHR, ditherShift))
                    .max(least)
                    .min(most)
                    .and(0xffff)
                    .mul(fullHeight.lanewise(ASHR, level));

            span.sub(span.lanewise(ASHR, level.add(level)))
                    .add(y.lanewise(ASHR, 16).mul(width))
                    .add(x.lanewise(ASHR, 16))
                    .lanewise(LSHL, shift)
                    .or(cell.lanewise(ASHR, Cells.TEXEL_PHASE).and(phaseMask))
                    .intoArray(places, i);
        }
    }

    @Override
    public void nudge(Fragments pixels, float[] value, float gain, float wGain, float[] out) {
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector here = FloatVector.fromArray(FLOATS, value, i);
            here.sub(here.mul(wGain).sub(gain).mul(FloatVector.fromArray(FLOATS, pixels.z, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void grid(Fragments pixels, float[] p, float[] q, Linear u, Linear v, Grid grid, int[] places) {
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector ps = FloatVector.fromArray(FLOATS, p, i);
            FloatVector qs = FloatVector.fromArray(FLOATS, q, i);
            IntVector cell = IntVector.fromArray(INTS, pixels.cells, i);
            IntVector x = ps.mul(u.perP)
                    .add(qs.mul(u.perQ))
                    .add(u.origin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .add(cell.lanewise(ASHR, grid.acrossBit()).and(grid.ditherMask()))
                    .lanewise(ASHR, 4)
                    .and(grid.columnMask())
                    .max(0)
                    .min(grid.width() - 1);
            IntVector y = ps.mul(v.perP)
                    .add(qs.mul(v.perQ))
                    .add(v.origin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .add(cell.lanewise(ASHR, grid.downBit()).and(grid.ditherMask()))
                    .lanewise(ASHR, 4)
                    .and(grid.rowMask())
                    .max(0)
                    .min(grid.height() - 1);
            y.mul(grid.width())
                    .add(x)
                    .lanewise(LSHL, grid.shift())
                    .or(cell.lanewise(ASHR, Cells.TEXEL_PHASE).and(grid.phaseMask()))
                    .intoArray(places, i);
        }
    }

    @Override
    public void wallRun(Wall wall, int x, int y, int length, int[] texels, int[] lixels, int at) {
        int tile = (y & 3) * Cells.ROW_LENGTH + (x & 3);
        FloatVector across = FloatVector.fromArray(FLOATS, Cells.ROUND_ACROSS, tile);
        FloatVector down = FloatVector.fromArray(FLOATS, Cells.ROUND_DOWN, tile);
        IntVector cell = IntVector.fromArray(INTS, Cells.ROWS, tile);
        IntVector phase = cell.lanewise(ASHR, Cells.TEXEL_PHASE).and(3);
        int lixelWidth = wall.lixels.width();
        IntVector lightBits = cell.and((1 << Cells.LIGHT_BITS) - 1).sub(wall.lixelZero());
        int lastU = ROUND_BITS + 16 * lixelWidth - 1;
        int lastV = ROUND_BITS + 16 * wall.lixels.height() - 1;
        int sMask = wall.texels.columnMask() << 4;
        int tMask = wall.texels.rowMask() << 4;
        int toRow = Integer.numberOfTrailingZeros(wall.texels.width());
        float w0 = wall.start[Wall.W];
        float wStep = wall.perColumn[Wall.W];
        float s0 = wall.start[Wall.S];
        float sStep = wall.perColumn[Wall.S];
        float t0 = wall.start[Wall.T];
        float tStep = wall.perColumn[Wall.T];
        float u0 = wall.start[Wall.U];
        float uStep = wall.perColumn[Wall.U];
        float v0 = wall.start[Wall.V];
        float vStep = wall.perColumn[Wall.V];
        int i = 0;
        do {
            FloatVector column = FloatVector.fromArray(FLOATS, COLUMNS, i);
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
            t.lanewise(LSHL, toRow).or(s).lanewise(LSHR, 2).or(phase).intoArray(texels, at + i);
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
                    .lanewise(LSHL, Cells.LIGHT_BITS - 4)
                    .add(lightBits)
                    .intoArray(lixels, at + i);
            i += LANES;
        } while (i < length);
    }

    @Override
    public void product(Fragments pixels, Linear first, Linear second, int most, int[] products) {
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            p.mul(first.perP)
                    .add(q.mul(first.perQ))
                    .add(first.origin)
                    .mul(p.mul(second.perP).add(q.mul(second.perQ)).add(second.origin))
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .max(0)
                    .min(most)
                    .intoArray(products, i);
        }
    }

    @Override
    public void pushChannel(Fragments pixels, Linear channel, int[] argb) {
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(FLOATS, pixels.p, i)
                    .mul(channel.perP)
                    .add(FloatVector.fromArray(FLOATS, pixels.q, i).mul(channel.perQ))
                    .add(channel.origin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .max(0)
                    .min(255)
                    .or(IntVector.fromArray(INTS, argb, i).lanewise(LSHL, 8))
                    .intoArray(argb, i);
        }
    }

    @Override
    public void dome(Fragments pixels, Linear x, Linear y, Linear z, float[] outX, float[] outY) {
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            FloatVector dx = p.mul(x.perP).add(q.mul(x.perQ)).add(x.origin);
            FloatVector dy = p.mul(y.perP).add(q.mul(y.perQ)).add(y.origin);
            FloatVector dz = p.mul(z.perP).add(q.mul(z.perQ)).add(z.origin);
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                    .div(dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sqrt());
            dx.mul(scale).intoArray(outX, i);
            dy.mul(scale).intoArray(outY, i);
        }
    }

    @Override
    public void ripple(Fragments pixels, Linear value, Linear turns, float amplitude, float[] out) {
        int count = pixels.count;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            FloatVector angle = p.mul(turns.perP).add(q.mul(turns.perQ)).add(turns.origin);
            FloatVector turn = angle.sub(angle.add(ROUND).sub(ROUND));
            FloatVector rough = turn.abs().mul(-16f).add(8f).mul(turn);
            FloatVector sine = rough.abs().mul(0.225f).add(0.775f).mul(rough);
            sine.mul(amplitude)
                    .add(p.mul(value.perP).add(q.mul(value.perQ)).add(value.origin))
                    .intoArray(out, i);
        }
    }

    @Override
    public void weigh(int count, int[] values, int[] source, int[] frame, Weights weights, int[] out) {
        for (int i = 0; i < count; i += LANES) {
            IntVector over = IntVector.fromArray(INTS, source, i);
            IntVector under = IntVector.fromArray(INTS, frame, i);
            IntVector factors = over.and(weights.source())
                    .or(under.and(weights.frame()))
                    .or(over.lanewise(LSHR, 24).mul(weights.spreadAlpha()))
                    .lanewise(XOR, weights.inverted());
            IntVector value = IntVector.fromArray(INTS, values, i);
            IntVector low = value.and(Argb.ALTERNATE)
                    .reinterpretAsShorts()
                    .mul(factors.and(Argb.ALTERNATE).reinterpretAsShorts())
                    .reinterpretAsInts()
                    .add(0x800080);
            IntVector high = value.lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .reinterpretAsShorts()
                    .mul(factors.lanewise(LSHR, 8).and(Argb.ALTERNATE).reinterpretAsShorts())
                    .reinterpretAsInts()
                    .add(0x800080);
            low.add(low.lanewise(LSHR, 8).and(Argb.ALTERNATE))
                    .lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .or(high.add(high.lanewise(LSHR, 8).and(Argb.ALTERNATE)).and(~Argb.ALTERNATE))
                    .intoArray(out, i);
        }
    }

    @Override
    public void add(int count, int[] first, int[] second, int[] source, PixelTest test, int[] frame, int[] written) {
        for (int i = 0; i < count; i += LANES) {
            IntVector alpha = IntVector.fromArray(INTS, source, i).lanewise(LSHR, 24);
            IntVector fails = alpha.sub(test.leastAlpha())
                    .or(IntVector.broadcast(INTS, test.mostAlpha()).sub(alpha))
                    .lanewise(ASHR, 31);
            IntVector wrote = IntVector.fromArray(INTS, written, i);
            IntVector passes = fails.lanewise(XOR, -1).and(wrote.or(test.anywhere()));
            IntVector a = IntVector.fromArray(INTS, first, i);
            IntVector b = IntVector.fromArray(INTS, second, i);
            IntVector low = a.and(Argb.ALTERNATE)
                    .add(b.and(Argb.ALTERNATE))
                    .reinterpretAsShorts()
                    .min((short) 0xff)
                    .reinterpretAsInts();
            IntVector high = a.lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .add(b.lanewise(LSHR, 8).and(Argb.ALTERNATE))
                    .reinterpretAsShorts()
                    .min((short) 0xff)
                    .reinterpretAsInts();
            IntVector old = IntVector.fromArray(INTS, frame, i);
            old.lanewise(XOR, old.lanewise(XOR, low.or(high.lanewise(LSHL, 8))).and(passes))
                    .intoArray(frame, i);
            wrote.or(passes.and(test.writes())).intoArray(written, i);
        }
    }

    @Override
    public void colorCells(int[] colors, int start, int x, int y, int length, int gain, int[] places) {
        IntVector cell = IntVector.fromArray(INTS, Cells.ROWS, (y & 3) * Cells.ROW_LENGTH + (x & 3));
        IntVector threshold = cell.and(3);
        IntVector shift = cell.lanewise(ASHR, Cells.SHADE_PHASE - 3).and(24);
        for (int i = 0; i < length; i += LANES) {
            IntVector color = IntVector.fromArray(INTS, colors, start + i);
            IntVector red = color.lanewise(LSHR, 16)
                    .and(0xff)
                    .mul(gain)
                    .add(threshold)
                    .min(0xff)
                    .and(0xfc);
            IntVector green = color.lanewise(LSHR, 8)
                    .and(0xff)
                    .mul(gain)
                    .add(threshold)
                    .min(0xff)
                    .and(0xfc);
            IntVector blue = color.and(0xff).mul(gain).add(threshold).min(0xff).and(0xfc);
            red.lanewise(LSHL, CELL_SHIFT + 10)
                    .or(green.lanewise(LSHL, CELL_SHIFT + 4))
                    .or(blue.lanewise(LSHL, CELL_SHIFT - 2))
                    .or(shift)
                    .intoArray(places, i);
        }
    }
}
