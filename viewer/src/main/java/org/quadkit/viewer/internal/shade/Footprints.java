package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.Footprint;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Linear;

/**
 * Measures how much of a texture the pixels on a workbench cover, and so chooses their mip levels. Where they cover a
 * long strip, anisotropic filtering takes a finer level and several taps along it.
 */
final class Footprints {
    /** How much longer than wide a strip one tap may stand for. */
    private static final float STRIP_PER_TAP = 1.5f;

    private static final int MOST_TAPS = 4;

    private final Workbench bench;
    private final Footprint footprint = new Footprint();
    private final int[] found = new int[Fragments.LENGTH];
    private int[] levels = Lookups.ZEROS;
    private int taps;
    private boolean longerDown;

    Footprints(Workbench bench) {
        this.bench = bench;
    }

    int[] levels() {
        return levels;
    }

    int taps() {
        return taps;
    }

    /** Whether the taps lie one above another on the screen, and not side by side. */
    boolean isLongerDown() {
        return longerDown;
    }

    void useFullSize() {
        levels = Lookups.ZEROS;
        taps = 1;
    }

    void measure(Linear s, Linear t, MipLayout layout, boolean dithers, boolean anisotropic) {
        ScreenPolygon polygon = bench.polygon();
        Linear across = footprint.s;
        Linear down = footprint.t;
        across.span(0, s.perP * layout.width(), s.perQ * layout.width());
        down.span(0, t.perP * layout.height(), t.perQ * layout.height());
        footprint.sPerX = (float) (across.perP * polygon.pPerX + across.perQ * polygon.qPerX);
        footprint.sPerY = (float) (across.perP * polygon.pPerY + across.perQ * polygon.qPerY);
        footprint.tPerX = (float) (down.perP * polygon.pPerX + down.perQ * polygon.qPerX);
        footprint.tPerY = (float) (down.perP * polygon.pPerY + down.perQ * polygon.qPerY);
        footprint.wPerX = (float) polygon.wPerX;
        footprint.wPerY = (float) polygon.wPerY;
        footprint.lastLevel = layout.levels() - 1;
        footprint.dithers = dithers;
        taps = 1;
        if (anisotropic) {
            divideAmongTaps();
        }
        bench.kernels.levels(bench.pixels, footprint, found);
        levels = found;
    }

    /** With taps enough, the level is that of the strip's width, so a change in their number shows no step. */
    private void divideAmongTaps() {
        int last = bench.pixels.count - 1;
        float first = squaredStretch(0);
        float second = squaredStretch(last);
        float stretch = Math.abs(first) > Math.abs(second) ? first : second;
        longerDown = stretch > 0;
        float covered = STRIP_PER_TAP;
        while (taps < MOST_TAPS && covered * covered < Math.abs(stretch)) {
            taps *= 2;
            covered *= 2;
        }
        if (longerDown) {
            footprint.sPerY /= covered;
            footprint.tPerY /= covered;
            footprint.wPerY /= covered;
        } else {
            footprint.sPerX /= covered;
            footprint.tPerX /= covered;
            footprint.wPerX /= covered;
        }
    }

    /** The square of a strip's length over its width, which is a texel at least; negative if it runs across. */
    private float squaredStretch(int pixel) {
        Fragments pixels = bench.pixels;
        float across = footprint.squaredAcross(pixels, pixel);
        float down = footprint.squaredDown(pixels, pixel);
        return down > across ? down / Math.max(1, across) : -across / Math.max(1, down);
    }
}
