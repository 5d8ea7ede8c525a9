package org.quadkit.reports.internal.views;

import java.io.IOException;
import java.io.OutputStream;

/** A view with its clock running, as a looping GIF. */
public final class GifAnimation {
    private GifAnimation() {}

    /** Starts at the view's time, and leaves the stream open. */
    public static void write(ViewBatch.PreparedView prepared, int frames, double fps, OutputStream out)
            throws IOException {
        try (var gif = new GifWriter(out)) {
            for (int i = 0; i < frames; i++) {
                prepared.drawAt(prepared.view().seconds() + i / fps);
                // Each frame ends at the nearest hundredth, so that rounding does not add up.
                gif.add(prepared.frame(), (int) (Math.round(100 * (i + 1.0) / fps) - Math.round(100.0 * i / fps)));
            }
            gif.finish();
        }
    }
}
