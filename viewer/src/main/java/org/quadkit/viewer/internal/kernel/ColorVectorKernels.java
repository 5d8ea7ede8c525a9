package org.quadkit.viewer.internal.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.CellSpacing;

/** {@link ColorScalarKernels} on the Vector API, by the rules in {@link VectorKernels}. */
abstract class ColorVectorKernels implements ColorKernels {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    static final int LANES = INTS.length();

    @Override
    public void applyBlendFactor(int count, int[] values, int[] source, int[] frame, BlendMasks masks, int[] out) {
        int sourceMask = masks.source();
        int frameMask = masks.frame();
        int spreadAlpha = masks.spreadAlpha();
        int inverted = masks.inverted();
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
    public void blendAdd(
            int count, int[] first, int[] second, int[] source, PixelTest test, int[] frame, int[] written) {
        int minAlpha = test.minAlpha();
        int maxAlpha = test.maxAlpha();
        int anywhere = test.anywhere();
        int writes = test.writes();
        for (int i = 0; i < count; i += LANES) {
            IntVector alpha = IntVector.fromArray(INTS, source, i).lanewise(LSHR, 24);
            IntVector fails = alpha.sub(minAlpha)
                    .or(IntVector.broadcast(INTS, maxAlpha).sub(alpha))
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
    public void inversePaletteCells(
            int[] colors, int start, int x, int y, int length, int gain, CellSpacing spacing, int[] offsets) {
        int tile = (y & 3) * DitherMatrix.ROW_LENGTH + (x & 3);
        IntVector dither = IntVector.fromArray(INTS, DitherMatrix.ROWS, tile);
        IntVector threshold = dither.and(3).mul(spacing.thresholdStep * 0x10001).add(spacing.firstThreshold * 0x10001);
        IntVector phase = IntVector.fromArray(INTS, DitherMatrix.phasesOf(spacing), tile);
        int darkSlope = spacing.darkSlope;
        int brightSlope = spacing.brightSlope;
        int brightOffset = spacing.brightOffset;
        int shift = gain - 1;
        for (int i = 0; i < length; i += LANES) {
            IntVector color = IntVector.fromArray(INTS, colors, start + i);
            ShortVector outer = color.and(Argb.ALTERNATE)
                    .lanewise(LSHL, shift)
                    .reinterpretAsShorts()
                    .min((short) 0xff);
            IntVector green =
                    color.lanewise(LSHR, 8).and(0xff).lanewise(LSHL, shift).min(0xff);
            IntVector outerCells = outer.mul((short) darkSlope)
                    .min(outer.mul((short) brightSlope).add((short) brightOffset))
                    .reinterpretAsInts()
                    .add(threshold);
            green.mul(darkSlope)
                    .min(green.mul(brightSlope).add(brightOffset))
                    .add(threshold)
                    .and(0x3f00)
                    .or(outerCells.lanewise(LSHR, 10).and(0xfc000))
                    .or(outerCells.lanewise(LSHR, 6).and(0xfc))
                    .or(phase)
                    .intoArray(offsets, i);
        }
    }

    @Override
    public void light(int count, int[] texels, int[] light, int gain, int[] out, int start) {
        int shift = 9 - gain;
        int half = 0x10001 << (shift - 1);
        int neutral = Math.min(0xff, 1 << shift) * 0x10001;
        int mask = (0xffff >> shift) * 0x10001;
        for (int i = 0; i < count; i += LANES) {
            IntVector texel = IntVector.fromArray(INTS, texels, i);
            IntVector lixel = IntVector.fromArray(INTS, light, i);
            IntVector share = texel.lanewise(LSHR, 24).add(texel.lanewise(LSHR, 31));
            IntVector rest = IntVector.broadcast(INTS, 256).sub(share);
            IntVector own = share.mul(neutral);
            IntVector outer = lixel.and(Argb.ALTERNATE)
                    .mul(rest)
                    .add(own)
                    .lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .reinterpretAsShorts()
                    .mul(texel.and(Argb.ALTERNATE).reinterpretAsShorts())
                    .reinterpretAsInts();
            IntVector green = lixel.lanewise(LSHR, 8)
                    .and(0xff)
                    .mul(rest)
                    .add(own)
                    .lanewise(LSHR, 8)
                    .and(0xff)
                    .mul(texel.lanewise(LSHR, 8).and(0xff));
            outer.add(outer.lanewise(LSHR, 8).and(Argb.ALTERNATE))
                    .add(half)
                    .lanewise(LSHR, shift)
                    .and(mask)
                    .reinterpretAsShorts()
                    .min((short) 0xff)
                    .reinterpretAsInts()
                    .or(green.add(green.lanewise(LSHR, 8))
                            .add(half & 0xffff)
                            .lanewise(LSHR, shift)
                            .min(0xff)
                            .lanewise(LSHL, 8))
                    .or(OPAQUE)
                    .intoArray(out, start + i);
        }
    }

    @Override
    public void lerp(int count, int[] from, int[] to, int weight, int[] out) {
        int rest = 256 - weight;
        for (int i = 0; i < count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, from, i);
            IntVector b = IntVector.fromArray(INTS, to, i);
            IntVector low = a.and(Argb.ALTERNATE)
                    .mul(rest)
                    .add(b.and(Argb.ALTERNATE).mul(weight))
                    .add(0x800080);
            IntVector high = a.lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .mul(rest)
                    .add(b.lanewise(LSHR, 8).and(Argb.ALTERNATE).mul(weight))
                    .add(0x800080);
            low.lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .or(high.and(~Argb.ALTERNATE))
                    .intoArray(out, i);
        }
    }

    @Override
    public void interpolateColors(Fragments pixels, Interpolant[] channels, int[] argb) {
        int count = pixels.count;
        float redPerP = channels[0].perP;
        float redPerQ = channels[0].perQ;
        float redOrigin = channels[0].origin;
        float greenPerP = channels[1].perP;
        float greenPerQ = channels[1].perQ;
        float greenOrigin = channels[1].origin;
        float bluePerP = channels[2].perP;
        float bluePerQ = channels[2].perQ;
        float blueOrigin = channels[2].origin;
        float alphaPerP = channels[3].perP;
        float alphaPerQ = channels[3].perQ;
        float alphaOrigin = channels[3].origin;
        int full = ROUND_BITS + 0xff;
        for (int i = 0; i < count; i += LANES) {
            FloatVector p = FloatVector.fromArray(FLOATS, pixels.p, i);
            FloatVector q = FloatVector.fromArray(FLOATS, pixels.q, i);
            IntVector red = p.mul(redPerP)
                    .add(q.mul(redPerQ))
                    .add(redOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .max(ROUND_BITS)
                    .min(full);
            IntVector green = p.mul(greenPerP)
                    .add(q.mul(greenPerQ))
                    .add(greenOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .max(ROUND_BITS)
                    .min(full);
            IntVector blue = p.mul(bluePerP)
                    .add(q.mul(bluePerQ))
                    .add(blueOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .max(ROUND_BITS)
                    .min(full);
            IntVector alpha = p.mul(alphaPerP)
                    .add(q.mul(alphaPerQ))
                    .add(alphaOrigin)
                    .add(ROUND)
                    .reinterpretAsInts()
                    .max(ROUND_BITS)
                    .min(full);
            alpha.lanewise(LSHL, 8)
                    .or(red.and(0xff))
                    .lanewise(LSHL, 16)
                    .or(green.lanewise(LSHL, 8).or(blue).and(0xffff))
                    .intoArray(argb, i);
        }
    }

    @Override
    public void multiply(int count, int[] factors, int[] colors) {
        for (int i = 0; i < count; i += LANES) {
            IntVector value = IntVector.fromArray(INTS, colors, i);
            IntVector factor = IntVector.fromArray(INTS, factors, i);
            IntVector low = value.and(Argb.ALTERNATE)
                    .reinterpretAsShorts()
                    .mul(factor.and(Argb.ALTERNATE).reinterpretAsShorts())
                    .reinterpretAsInts()
                    .add(0x800080);
            IntVector high = value.lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .reinterpretAsShorts()
                    .mul(factor.lanewise(LSHR, 8).and(Argb.ALTERNATE).reinterpretAsShorts())
                    .reinterpretAsInts()
                    .add(0x800080);
            low.add(low.lanewise(LSHR, 8).and(Argb.ALTERNATE))
                    .lanewise(LSHR, 8)
                    .and(Argb.ALTERNATE)
                    .or(high.add(high.lanewise(LSHR, 8).and(Argb.ALTERNATE)).and(~Argb.ALTERNATE))
                    .intoArray(colors, i);
        }
    }

    @Override
    public void add(int count, int[] source, int[] colors) {
        for (int i = 0; i < count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, source, i);
            IntVector b = IntVector.fromArray(INTS, colors, i);
            IntVector low = a.and(Argb.ALTERNATE)
                    .add(b.and(Argb.ALTERNATE))
                    .reinterpretAsShorts()
                    .min((short) 0xff)
                    .reinterpretAsInts();
            low.or(a.and(0xff00).add(b.and(0xff00)).min(0xff00)).or(OPAQUE).intoArray(colors, i);
        }
    }

    @Override
    public void blendByAlpha(int count, int[] source, int[] colors) {
        for (int i = 0; i < count; i += LANES) {
            IntVector over = IntVector.fromArray(INTS, source, i);
            IntVector under = IntVector.fromArray(INTS, colors, i);
            IntVector weight = over.lanewise(LSHR, 24).add(over.lanewise(LSHR, 31));
            IntVector rest = IntVector.broadcast(INTS, 256).sub(weight);
            over.and(Argb.ALTERNATE)
                    .mul(weight)
                    .add(under.and(Argb.ALTERNATE).mul(rest))
                    .add(0x800080)
                    .and(~Argb.ALTERNATE)
                    .or(over.and(0xff00)
                            .mul(weight)
                            .add(under.and(0xff00).mul(rest))
                            .add(0x8000)
                            .and(0xff0000))
                    .lanewise(LSHR, 8)
                    .or(OPAQUE)
                    .intoArray(colors, i);
        }
    }
}
