package org.quadkit.viewer.internal.frame;

import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** The pixels of a frame: indices with their palette, or true colour, whichever was drawn last. */
public final class Pixels {
    private RenderTarget target;
    private int[] palette = new int[QuadPalette.SIZE];

    public Pixels(int width, int height) {
        target = RenderTarget.of(width, height, true);
    }

    public RenderTarget target() {
        return target;
    }

    public int[] palette() {
        return palette;
    }

    /** Returns the target to draw on, indexed or true-colour. A change of format discards the picture. */
    public RenderTarget as(boolean indexed, int[] newPalette) {
        if (target.isIndexed() != indexed) {
            target = RenderTarget.of(target.width(), target.height(), indexed);
        }
        palette = newPalette;
        return target;
    }

    /** Copies {@code other}, scaled to this size. */
    public void stretch(Pixels other) {
        NearestScaler.copy(other.target, as(other.target.isIndexed(), other.palette));
    }
}
