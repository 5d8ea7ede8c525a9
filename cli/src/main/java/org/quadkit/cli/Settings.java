package org.quadkit.cli;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.lights.MapLights;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;

/** The options that hold for every view of a command, checked before any map is loaded. */
record Settings(
        SceneOptions scene,
        RenderOptions render,
        Size size,
        @Nullable Double fov,
        double gamma) {
    /** Tells what a traced picture of the scene will lack. */
    void warnOfLights(Scene loaded, Warnings warnings) {
        if (render.mode() == Mode.TRACED && loaded.isMap()) {
            MapLights.warnOfLack(SceneAccess.world(loaded), warnings);
        }
    }

    Frame newFrame() {
        var frame = new Frame(size.width(), size.height());
        frame.setGamma(gamma);
        return frame;
    }
}
