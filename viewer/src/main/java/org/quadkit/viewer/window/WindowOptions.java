package org.quadkit.viewer.window;

import com.google.common.base.Preconditions;
import java.nio.file.Path;
import org.quadkit.viewer.Frame;

/**
 * How a window opens.
 *
 * @param width in pixels, like {@code height}; the user can change both
 * @param seconds what the scene's clock shows at first
 * @param screenshotFolder made when the first screenshot is taken
 */
public record WindowOptions(int width, int height, double seconds, Path screenshotFolder) {
    /** Throws {@link IllegalArgumentException} unless each side is from 1 to {@link Frame#MAX_SIDE} pixels. */
    public WindowOptions {
        Preconditions.checkArgument(
                Math.min(width, height) >= 1 && Math.max(width, height) <= Frame.MAX_SIDE,
                "each side of a window must be from 1 to %s pixels",
                Frame.MAX_SIDE);
    }
}
