package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.kernel.Sampling;

/** A stage's frames in Quadricolor. */
final class QuadPaint {
    private final Stage stage;
    private final Paint.Frames frames;
    private final List<QuadTexture> textures;
    private final List<Sampling> samplings;

    /** With a test, the textures are cut-outs. */
    QuadPaint(Stage stage, Paint.Frames frames, AlphaTest test, SceneColors colors, Look look) {
        this.stage = stage;
        this.frames = frames;
        textures = frames.textures().stream()
                .map(texture -> frames.swap() == null
                        ? colors.quadTexture(texture, test)
                        : colors.swappableTexture(texture, test))
                .toList();
        samplings = textures.stream()
                .map(texture -> new Sampling(texture.layout(), look.dithers(), true))
                .toList();
    }

    @Nullable
    PaletteSwap swap() {
        return frames.swap();
    }

    /** Writes each pixel's place to the bench's {@code places}, and returns the texture that they are in. */
    QuadTexture find(Workbench bench) {
        int frame = frames.frameAt(bench.seconds);
        bench.texelFinder.find(stage, samplings.get(frame));
        return textures.get(frame);
    }
}
