package org.quadkit.viewer.internal.access;

import java.util.function.Function;
import org.quadkit.formats.internal.access.AccessorSlot;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.internal.frame.Pixels;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** The inside of a {@link Frame}. */
public final class FrameAccess {
    public static final AccessorSlot<Function<Frame, Pixels>> SLOT = new AccessorSlot<>(Frame.class);

    private FrameAccess() {}

    /** Makes a frame true colour, and gives its pixels to be drawn on. */
    public static RenderTarget trueColor(Frame frame) {
        Pixels pixels = SLOT.get().apply(frame);
        return pixels.as(false, pixels.palette());
    }

    /** Stretches one frame over another, and gives the copy's pixels to be drawn on. */
    public static RenderTarget copy(Frame from, Frame to) {
        to.setGamma(from.gamma());
        Pixels copy = SLOT.get().apply(to);
        copy.stretch(SLOT.get().apply(from));
        return copy.target();
    }
}
