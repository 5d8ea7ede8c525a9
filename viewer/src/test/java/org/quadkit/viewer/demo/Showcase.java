package org.quadkit.viewer.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

/** The demo map, drawn with any choice of effects. */
record Showcase(Scene scene) {
    /** Halfway between two frames of the teleporter's veil. */
    static final double SECONDS = 1.875;

    static Showcase load(Path pack) throws IOException {
        try (GameSource source = GameSource.open(pack, Warnings.IGNORE)) {
            return new Showcase(source.load(SceneOptions.defaults()));
        }
    }

    static Set<Effect> all() {
        return EnumSet.allOf(Effect.class);
    }

    static Set<Effect> allBut(Effect effect) {
        return EnumSet.complementOf(EnumSet.of(effect));
    }

    Camera start() {
        return Camera.atStart(scene);
    }

    Frame draw(Camera camera, Set<Effect> effects, int width, int height) {
        var frame = new Frame(width, height);
        try (var renderer = new Renderer(scene, RenderOptions.defaults().withEffects(effects))) {
            renderer.render(camera, SECONDS, frame);
        }
        return frame;
    }
}
