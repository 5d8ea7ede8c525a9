package org.quadkit.cli;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.SceneOptions;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;

/** The options that hold for every view of a command, checked before any map is loaded. */
record Settings(
        SceneOptions scene,
        RenderOptions render,
        Size size,
        @Nullable Double fov) {
    Frame newFrame() {
        return new Frame(size.width(), size.height());
    }
}
