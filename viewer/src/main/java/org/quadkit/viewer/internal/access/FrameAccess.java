package org.quadkit.viewer.internal.access;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.internal.frame.Pixels;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** The inside of a {@link Frame}. */
public final class FrameAccess {
    /** Set once the class is initialized, and so before there is any instance to ask about. */
    private static @Nullable Function<Frame, Pixels> accessor;

    private FrameAccess() {}

    /** For the static initializer of {@link Frame}. */
    public static void register(Function<Frame, Pixels> given) {
        checkState(accessor == null, "there is an accessor already");
        accessor = given;
    }

    /** Makes a frame true colour, and gives its pixels to be drawn on. */
    public static RenderTarget trueColor(Frame frame) {
        Pixels pixels = requireNonNull(accessor).apply(frame);
        return pixels.as(false, pixels.palette());
    }

    /** Stretches one frame over another, and gives the copy's pixels to be drawn on. */
    public static RenderTarget copy(Frame from, Frame to) {
        to.setGamma(from.gamma());
        Pixels copy = requireNonNull(accessor).apply(to);
        copy.stretch(requireNonNull(accessor).apply(from));
        return copy.target();
    }
}
