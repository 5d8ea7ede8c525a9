package org.quadkit.viewer.internal.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The rows at which bands meet. Whichever thread finishes the second of two bands smooths the seam between them. */
public final class Seams {
    static final class Seam {
        final Scanline above = new Scanline();
        final Scanline below = new Scanline();
        final AtomicInteger finishedSides = new AtomicInteger();
    }

    private final List<Seam> seams = new ArrayList<>();

    /** Call before a frame. */
    public void reset(int bands) {
        while (seams.size() <= bands) {
            seams.add(new Seam());
        }
        for (int band = 0; band <= bands; band++) {
            seams.get(band).finishedSides.set(0);
        }
    }

    Seam above(int band) {
        return seams.get(band);
    }
}
