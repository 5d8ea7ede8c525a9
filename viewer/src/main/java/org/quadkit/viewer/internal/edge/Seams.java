package org.quadkit.viewer.internal.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.quadkit.viewer.internal.kernel.Fragments;

/** The rows at which bands meet. Whichever thread finishes the second of two bands smooths the seam between them. */
public final class Seams {
    static final class Seam {
        final Scanline above = new Scanline();
        final Scanline below = new Scanline();

        /** The two rows, if they are in true colour. */
        int[] colors = {};

        final AtomicInteger finishedSides = new AtomicInteger();
    }

    private final List<Seam> seams = new ArrayList<>();

    /** Call before a frame. */
    public void reset(int bands, int width) {
        while (seams.size() <= bands) {
            seams.add(new Seam());
        }
        for (int band = 0; band <= bands; band++) {
            Seam seam = seams.get(band);
            seam.finishedSides.set(0);
            if (seam.colors.length < 2 * width + Fragments.PADDING) {
                seam.colors = new int[2 * width + Fragments.PADDING];
            }
        }
    }

    Seam above(int band) {
        return seams.get(band);
    }
}
