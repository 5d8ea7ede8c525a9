package org.quadkit.window.internal;

import java.nio.file.Path;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.viewer.RenderOptions;

/**
 * How a window opens. The user can change all but the folder.
 *
 * @param inPixels whether {@code width} and {@code height} are pixels; if not, they grow with the screen's scale
 * @param seconds what the first scene's clock shows at first
 * @param state what is pinned in the first scene, until the user resets it
 * @param screenshotFolder made when the first screenshot is taken
 */
public record WindowOptions(
        int width,
        int height,
        boolean inPixels,
        double seconds,
        StateOverride state,
        RenderOptions render,
        double gamma,
        float patchError,
        Path screenshotFolder) {}
