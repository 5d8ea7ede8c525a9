package org.quadkit.converters.internal.color;

/**
 * How an {@link InversePalette} spaces its cells along a channel. A level's position, in 256ths of a cell, is the lesser
 * of two lines. A pixel's dither adds one of four thresholds to it.
 */
public enum CellSpacing {
    /** 4 sRGB levels a cell, for blends of Quadricolor texels, which are grainier than that already. */
    EVEN(64, 0, 63 * 256, 0, 64),

    /** 2 levels in the dark, where these games spend most of their palette, and 6 above: for frames quantized last. */
    FINE_IN_DARK(128, 42, 5376, 44, 56);

    public final int darkSlope;
    public final int brightSlope;
    public final int brightOffset;
    public final int firstThreshold;
    public final int thresholdStep;

    CellSpacing(int darkSlope, int brightSlope, int brightOffset, int firstThreshold, int thresholdStep) {
        this.darkSlope = darkSlope;
        this.brightSlope = brightSlope;
        this.brightOffset = brightOffset;
        this.firstThreshold = firstThreshold;
        this.thresholdStep = thresholdStep;
    }

    public int position(int level) {
        return Math.min(darkSlope * level, brightSlope * level + brightOffset);
    }

    /** The sRGB level that a cell stands for. */
    float level(int cell) {
        if (this == EVEN) {
            return 256 * cell == brightOffset ? 255 : 256f * cell / darkSlope;
        }
        return Math.max(256f * cell / darkSlope, (256f * cell - brightOffset) / brightSlope);
    }
}
