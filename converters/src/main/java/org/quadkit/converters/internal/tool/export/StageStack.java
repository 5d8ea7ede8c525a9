package org.quadkit.converters.internal.tool.export;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;

/** Draws a material's stages for one texel, with the clock at 0. Not thread-safe. */
final class StageStack {
    private final List<Layer> layers;
    private final boolean lightmapped;

    /** A stage, with what it paints at the texel in hand. */
    static final class Layer {
        final Stage stage;
        final @Nullable Texture texture;
        /** What the stage does to its coordinates. */
        final Matrix3x2d motion = new Matrix3x2d();

        private final Vector3f tint;
        private final float opacity;
        private int texel;
        private boolean unlit;

        private Layer(Stage stage, boolean first) {
            this.stage = stage;
            texture = stage.paint() instanceof Paint.Frames frames
                    ? frames.textures().get(0)
                    : null;
            for (TcMod change : stage.tcMods()) {
                if (change instanceof TcMod.Linear linear) {
                    linear.appendTo(motion, 0);
                }
            }
            tint = tint(stage.rgbGen());
            opacity = opacity(stage.alphaGen(), first);
            // A stage without fixed coordinates, such as a reflection, shows its picture's mean.
            texel = texture == null ? -1 : Colors.mean(texture);
        }

        /** Takes the texel at coordinates that have been through {@link #motion}. */
        void moveTo(Vector2d st) {
            if (texture != null) {
                int index = step(st.y, texture.height(), texture.tiles()) * texture.width()
                        + step(st.x, texture.width(), texture.tiles());
                texel = texture.argb()[index];
                unlit = texture.isUnlit(index);
            }
        }

        int texel() {
            return texel;
        }

        boolean isUnlit() {
            return unlit;
        }

        private static int step(double coordinate, int side, boolean tiles) {
            long step = (long) Math.floor(coordinate * side);
            return tiles ? Math.floorMod(step, side) : (int) Math.max(0, Math.min(side - 1, step));
        }

        private static Vector3f tint(RgbGen gen) {
            if (gen instanceof RgbGen.Constant color) {
                return new Vector3f(color.red(), color.green(), color.blue());
            }
            return new Vector3f(gen instanceof RgbGen.Pulse pulse ? pulse.at(0) : ((RgbGen.Vertex) gen).scale());
        }

        private static float opacity(AlphaGen gen, boolean first) {
            if (gen instanceof AlphaGen.Constant constant) {
                return constant.alpha();
            }
            if (gen instanceof AlphaGen.Pulse pulse) {
                return pulse.at(0);
            }
            // The first stage's vertex alpha goes into the vertices; two textures that it mixes are mixed evenly.
            return gen instanceof AlphaGen.Specular ? 0 : gen instanceof AlphaGen.Vertex && !first ? 0.5f : 1;
        }
    }

    StageStack(List<Stage> stages) {
        layers = IntStream.range(0, stages.size())
                .mapToObj(i -> new Layer(stages.get(i), i == 0))
                .toList();
        lightmapped = stages.stream().anyMatch(stage -> stage.paint() instanceof Paint.Light);
    }

    List<Layer> layers() {
        return layers;
    }

    /** If not, its light is that of its vertices. */
    boolean isLightmapped() {
        return lightmapped;
    }

    /** The frame's colour after all stages, under a grey light and over a backdrop. */
    Vector3f draw(float light, Vector3fc backdrop) {
        Vector3f frame = new Vector3f(backdrop);
        boolean wroteDepth = false;
        for (Layer layer : layers) {
            Stage stage = layer.stage;
            float alpha = Colors.alpha(layer.texel) * layer.opacity;
            if (stage.alphaTest().passes(Math.round(255 * alpha)) && (wroteDepth || !stage.depthEqual())) {
                wroteDepth |= stage.writesDepth();
                float level = level(stage, light) / 255;
                frame.set(
                        stage.blend().mix(Srgb.red(layer.texel) * layer.tint.x * level, alpha, frame.x),
                        stage.blend().mix(Srgb.green(layer.texel) * layer.tint.y * level, alpha, frame.y),
                        stage.blend().mix(Srgb.blue(layer.texel) * layer.tint.z * level, alpha, frame.z));
            }
        }
        return frame;
    }

    private float level(Stage stage, float light) {
        if (stage.paint() instanceof Paint.Light) {
            return light;
        }
        if (stage.rgbGen() instanceof RgbGen.Vertex vertex && !lightmapped) {
            return vertex.inverted() ? 1 - light : light;
        }
        return 1;
    }
}
