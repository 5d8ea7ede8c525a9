package org.quadkit.converters.internal.scene;

import java.util.List;

/**
 * One layer of a material: paint, times a colour and an alpha, blended into the frame.
 *
 * @param tcMods applied in order, after {@code tcGen}
 * @param writesDepth whether the pixels that pass the alpha test hide what is drawn behind them later
 * @param depthEqual whether it is drawn only where an earlier stage wrote this surface's depth
 */
public record Stage(
        Paint paint,
        TcGen tcGen,
        List<TcMod> tcMods,
        RgbGen rgbGen,
        AlphaGen alphaGen,
        Blend blend,
        AlphaTest alphaTest,
        boolean writesDepth,
        boolean depthEqual) {
    /** A stage with the usual coordinates, full colour and no alpha test, which writes depth unless it blends. */
    public static Stage of(Paint paint, Blend blend) {
        return new Stage(
                paint,
                paint instanceof Paint.Light ? new TcGen.Light() : new TcGen.Base(),
                List.of(),
                RgbGen.WHITE,
                AlphaGen.OPAQUE,
                blend,
                AlphaTest.NONE,
                blend.equals(Blend.REPLACE),
                false);
    }

    public Stage withPaint(Paint newPaint) {
        return new Stage(newPaint, tcGen, tcMods, rgbGen, alphaGen, blend, alphaTest, writesDepth, depthEqual);
    }

    public Stage withCoordinates(TcGen newTcGen, List<TcMod> newTcMods) {
        return new Stage(paint, newTcGen, newTcMods, rgbGen, alphaGen, blend, alphaTest, writesDepth, depthEqual);
    }

    public Stage withColor(RgbGen newRgbGen, AlphaGen newAlphaGen) {
        return new Stage(paint, tcGen, tcMods, newRgbGen, newAlphaGen, blend, alphaTest, writesDepth, depthEqual);
    }

    public Stage withBlend(Blend newBlend) {
        return new Stage(paint, tcGen, tcMods, rgbGen, alphaGen, newBlend, alphaTest, writesDepth, depthEqual);
    }

    public Stage withTests(AlphaTest newAlphaTest, boolean newWritesDepth, boolean newDepthEqual) {
        return new Stage(paint, tcGen, tcMods, rgbGen, alphaGen, blend, newAlphaTest, newWritesDepth, newDepthEqual);
    }
}
