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
 * that the compiler failed to inline would put every vector on the heap. Fields are read before a loop, which would else read them after each store. Floats become whole numbers by their bits,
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
        IntVector cells = IntVector.fromArray(INTS, DitherMatrix.ROWS, (y & 3) * DitherMatrix.ROW_LENGTH + (x & 3));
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
    public void levels(Fragments pixels, TexelDerivatives footprint, int[] levels) {
        int zero = footprint.levels.zeroBits;
        int ditherMask = footprint.levels.ditherMask;
        int count = pixels.count;
        float sPerP = footprint.s.perP;
        float sPerQ = footprint.s.perQ;
        float tPerP = footprint.t.perP;
        float tPerQ = footprint.t.perQ;
        float wPerX = footprint.wPerX;
        float sPerX = footprint.sPerX;
        float tPerX = footprint.tPerX;
        float wPerY = footprint.wPerY;
        float sPerY = footprint.sPerY;
        float tPerY = footprint.tPerY;
        int lastLevel = footprint.levels.last;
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
                    .add(IntVector.fromArray(INTS, pixels.cells, i).and(ditherMask))
                    .lanewise(ASHR, 24)
                    .max(0)
                    .min(lastLevel)
                    .intoArray(levels, i);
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
            IntVector cell = IntVector.fromArray(INTS, pixels.cells, i);
            IntVector ditherShift = IntVector.broadcast(INTS, 16).sub(level);
            IntVector width = fullWidth.lanewise(ASHR, level);

            FloatVector across = ps.mul(sPerP).add(qs.mul(sPerQ)).add(sOrigin);
            IntVector x = across.sub(across.add(ROUND).sub(ROUND).mul(wrap))
                    .add(TextureAddressing.FIXED_POINT)
                    .reinterpretAsInts()
                    .add(cell.and(15 << DitherMatrix.ACROSS)
                            .sub(0x7800)
                            .mul(ditherAcross)
                            .lanewise(ASHR, ditherShift))
                    .max(least)
                    .min(most)
                    .and(0xffff)
                    .mul(width);

            FloatVector down = ps.mul(tPerP).add(qs.mul(tPerQ)).add(tOrigin);
            IntVector y = down.sub(down.add(ROUND).sub(ROUND).mul(wrap))
                    .add(TextureAddressing.FIXED_POINT)
                    .reinterpretAsInts()
                    .add(cell.lanewise(ASHR, DitherMatrix.DOWN - DitherMatrix.ACROSS)
                            .and(15 << DitherMatrix.ACROSS)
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
                    .or(cell.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(phaseMask))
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
    public void grid(
            Fragments pixels, float[] p, float[] q, Interpolant u, Interpolant v, SamplerState grid, int[] places) {
        int count = pixels.count;
        float uPerP = u.perP;
        float uPerQ = u.perQ;
        float uOrigin = u.origin;
        int acrossBit = grid.acrossBit();
        int ditherMask = grid.ditherMask();
        int columnMask = grid.columnMask();
        int width = grid.width();
        float vPerP = v.perP;
        float vPerQ = v.perQ;
        float vOrigin = v.origin;
        int downBit = grid.downBit();
        int rowMask = grid.rowMask();
        int height = grid.height();
        int shift = grid.shift();
        int phaseMask = grid.phaseMask();
        for (int i = 0; i < count; i += LANES) {
            FloatVector ps = FloatVector.fromArray(FLOATS, p, i);
            FloatVector qs = FloatVector.fromArray(FLOATS, q, i);
            IntVector cell = IntVector.fromArray(INTS, pixels.cells, i);
            IntVector x = ps.mul(uPerP)
                    .add(qs.mul(uPerQ))
                    .add(uOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .sub(ROUND_BITS)
                    .add(cell.lanewise(ASHR, acrossBit).and(ditherMask))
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
                    .add(cell.lanewise(ASHR, downBit).and(ditherMask))
                    .lanewise(ASHR, 4)
                    .and(rowMask)
                    .max(0)
                    .min(height - 1);
            y.mul(width)
                    .add(x)
                    .lanewise(LSHL, shift)
                    .or(cell.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(phaseMask))
                    .intoArray(places, i);
        }
    }

    @Override
    public void nearWall(LightmappedSpan wall, int[] places) {
        int[] runs = wall.runs;
        int runEnd = wall.runEnd;
        int lixelWidth = wall.lixelWidth;
        int lixelZero = wall.lixelZero();
        int lastU = ROUND_BITS + 16 * lixelWidth - 1;
        int lastV = ROUND_BITS + 16 * wall.lixelHeight - 1;
        float wStep = wall.perColumn[LightmappedSpan.W];
        float sStep = wall.perColumn[LightmappedSpan.S];
        float tStep = wall.perColumn[LightmappedSpan.T];
        float uStep = wall.perColumn[LightmappedSpan.U];
        float vStep = wall.perColumn[LightmappedSpan.V];
        int sMask = (wall.texture.width() - 1) << 4;
        int tMask = (wall.texture.height() - 1) << 4;
        int toRow = Integer.numberOfTrailingZeros(wall.texture.width());
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            int tile = (runs[run] & 3) * DitherMatrix.ROW_LENGTH + (runs[run + 1] & 3);
            FloatVector across = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_ACROSS, tile);
            FloatVector down = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_DOWN, tile);
            IntVector cell = IntVector.fromArray(INTS, DitherMatrix.ROWS, tile);
            IntVector phase = cell.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(3);
            IntVector lightBits = cell.and((1 << DitherMatrix.LIGHT_BITS) - 1).sub(lixelZero);
            float rows = runs[run] - runs[0];
            float first = runs[run + 1] - runs[1];
            int length = runs[run + 2];
            float w0 = wall.inRow(LightmappedSpan.W, rows);
            float s0 = wall.inRow(LightmappedSpan.S, rows);
            float t0 = wall.inRow(LightmappedSpan.T, rows);
            float u0 = wall.inRow(LightmappedSpan.U, rows);
            float v0 = wall.inRow(LightmappedSpan.V, rows);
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
                t.lanewise(LSHL, toRow).or(s).lanewise(LSHR, 2).or(phase).intoArray(places, at + i);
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
                        .intoArray(places, LightmappedSpan.LIXELS + at + i);
                i += LANES;
            } while (i < length);
        }
    }

    @Override
    public void farWall(LightmappedSpan wall, int[] places) {
        int[] runs = wall.runs;
        int runEnd = wall.runEnd;
        int lixelWidth = wall.lixelWidth;
        int lixelZero = wall.lixelZero();
        int lastU = ROUND_BITS + 16 * lixelWidth - 1;
        int lastV = ROUND_BITS + 16 * wall.lixelHeight - 1;
        float wStep = wall.perColumn[LightmappedSpan.W];
        float sStep = wall.perColumn[LightmappedSpan.S];
        float tStep = wall.perColumn[LightmappedSpan.T];
        float uStep = wall.perColumn[LightmappedSpan.U];
        float vStep = wall.perColumn[LightmappedSpan.V];
        float sDownStep = wall.perColumn[LightmappedSpan.S_DOWN];
        float tDownStep = wall.perColumn[LightmappedSpan.T_DOWN];
        float sDown0 = wall.start[LightmappedSpan.S_DOWN];
        float tDown0 = wall.start[LightmappedSpan.T_DOWN];
        int lastLevel = wall.levels.last;
        IntVector span = IntVector.broadcast(INTS, wall.texture.span());
        IntVector lastS = IntVector.broadcast(INTS, wall.texture.width() - 1);
        IntVector lastT = IntVector.broadcast(INTS, wall.texture.height() - 1);
        IntVector toRow = IntVector.broadcast(INTS, Integer.numberOfTrailingZeros(wall.texture.width()));
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            int tile = (runs[run] & 3) * DitherMatrix.ROW_LENGTH + (runs[run + 1] & 3);
            FloatVector across = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_ACROSS, tile);
            FloatVector down = FloatVector.fromArray(FLOATS, DitherMatrix.ROUND_DOWN, tile);
            IntVector cell = IntVector.fromArray(INTS, DitherMatrix.ROWS, tile);
            IntVector phase = cell.lanewise(ASHR, DitherMatrix.TEXEL_PHASE).and(3);
            IntVector lightBits = cell.and((1 << DitherMatrix.LIGHT_BITS) - 1).sub(lixelZero);
            float rows = runs[run] - runs[0];
            float first = runs[run + 1] - runs[1];
            int length = runs[run + 2];
            float w0 = wall.inRow(LightmappedSpan.W, rows);
            float s0 = wall.inRow(LightmappedSpan.S, rows);
            float t0 = wall.inRow(LightmappedSpan.T, rows);
            float u0 = wall.inRow(LightmappedSpan.U, rows);
            float v0 = wall.inRow(LightmappedSpan.V, rows);
            int acrossBits = Float.floatToRawIntBits(wall.squaredAcross(rows));
            IntVector levelDither = cell.and(wall.levels.ditherMask).sub(wall.levels.zeroBits);
            int i = 0;
            do {
                FloatVector column = FloatVector.fromArray(FLOATS, COLUMNS, i).add(first);
                FloatVector z =
                        FloatVector.broadcast(FLOATS, 1f).div(column.mul(wStep).add(w0));
                FloatVector sDown = column.mul(sDownStep).add(sDown0);
                FloatVector tDown = column.mul(tDownStep).add(tDown0);
                FloatVector zz = z.mul(z);
                IntVector level = sDown.mul(sDown)
                        .add(tDown.mul(tDown))
                        .reinterpretAsInts()
                        .max(acrossBits)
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
                span.sub(span.lanewise(ASHR, level.add(level)))
                        .add(t.lanewise(LSHL, toRow.sub(level)))
                        .add(s)
                        .lanewise(LSHL, 2)
                        .or(phase)
                        .intoArray(places, at + i);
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
                        .intoArray(places, LightmappedSpan.LIXELS + at + i);
                i += LANES;
            } while (i < length);
        }
    }

    @Override
    public void wallDepth(LightmappedSpan wall, float scale, int most, int[] steps) {
        int[] runs = wall.runs;
        float wStep = wall.perColumn[LightmappedSpan.W];
        for (int run = 0, at = 0; run < wall.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            float first = runs[run + 1] - runs[1];
            float w0 = wall.inRow(LightmappedSpan.W, runs[run] - runs[0]);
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
                        .min(most)
                        .intoArray(steps, at + i);
            }
        }
    }

    @Override
    public void product(Fragments pixels, Interpolant first, Interpolant second, int most, int[] products) {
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
                    .min(most)
                    .intoArray(products, i);
        }
    }

    @Override
    public void pushChannel(Fragments pixels, Interpolant channel, int[] argb) {
        int count = pixels.count;
        float channelPerP = channel.perP;
        float channelPerQ = channel.perQ;
        float channelOrigin = channel.origin;
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(FLOATS, pixels.p, i)
                    .mul(channelPerP)
                    .add(FloatVector.fromArray(FLOATS, pixels.q, i).mul(channelPerQ))
                    .add(channelOrigin)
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
    public void weigh(int count, int[] values, int[] source, int[] frame, BlendMasks weights, int[] out) {
        int sourceMask = weights.source();
        int frameMask = weights.frame();
        int spreadAlpha = weights.spreadAlpha();
        int inverted = weights.inverted();
        for (int i = 0; i < count; i += LANES) {
            IntVector over = IntVector.fromArray(INTS, source, i);
            IntVector under = IntVector.fromArray(INTS, frame, i);
            IntVector factors = over.and(sourceMask)
                    .or(under.and(frameMask))
                    .or(over.lanewise(LSHR, 24).mul(spreadAlpha))
                    .lanewise(XOR, inverted);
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
        int leastAlpha = test.leastAlpha();
        int mostAlpha = test.mostAlpha();
        int anywhere = test.anywhere();
        int writes = test.writes();
        for (int i = 0; i < count; i += LANES) {
            IntVector alpha = IntVector.fromArray(INTS, source, i).lanewise(LSHR, 24);
            IntVector fails = alpha.sub(leastAlpha)
                    .or(IntVector.broadcast(INTS, mostAlpha).sub(alpha))
                    .lanewise(ASHR, 31);
            IntVector wrote = IntVector.fromArray(INTS, written, i);
            IntVector passes = fails.lanewise(XOR, -1).and(wrote.or(anywhere));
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
            wrote.or(passes.and(writes)).intoArray(written, i);
        }
    }

    @Override
    public void colorCells(int[] colors, int start, int x, int y, int length, int gain, int[] places) {
        IntVector cell = IntVector.fromArray(INTS, DitherMatrix.ROWS, (y & 3) * DitherMatrix.ROW_LENGTH + (x & 3));
        IntVector threshold = cell.and(3);
        IntVector shift = cell.lanewise(ASHR, DitherMatrix.SHADE_PHASE - 3).and(24);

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
