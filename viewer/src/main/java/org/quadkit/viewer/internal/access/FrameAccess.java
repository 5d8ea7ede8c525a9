package org.quadkit.viewer.internal.access;

import org.quadkit.converters.internal.access.HiddenField;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.internal.frame.Pixels;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** The inside of a {@link Frame}. */
public final class FrameAccess {
    private static final HiddenField<Frame, Pixels> PIXELS = new HiddenField<>(Frame.class, Pixels.class);

    private FrameAccess() {}

    /** Makes a frame true colour, and gives its pixels to be drawn on. */
    public static RenderTarget trueColor(Frame frame) {
        Pixels pixels = PIXELS.of(frame);
        return pixels.as(false, pixels.palette());
    }

    /** Stretches one frame over another, and gives the copy's pixels to be drawn on. */
    public static RenderTarget copy(Frame from, Frame to) {
        to.setGamma(from.gamma());
        Pixels copy = PIXELS.of(to);
        copy.stretch(PIXELS.of(from));
        return copy.target();
    }
}
