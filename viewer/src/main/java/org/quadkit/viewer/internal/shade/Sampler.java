package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.effect.Effects;

/**
 * Samples a stage's texture for a batch of fragments, with anisotropic taps, blending of animation frames and
 * crossfades.
 *
 * @param <A> an array with a value for each pixel
 */
final class Sampler<A> {
    /** Reads one tap of the animation frame that the context's {@link TexelAddresser} is set up for. */
    interface Reader<A> {
        void read(ShadeContext context, int frame, int tap, A out);
    }

    private record Faded<A>(Crossfade.Weight weight, Sampler<A> sampler) {}

    private final Stage stage;
    private final Paint.Frames frames;
    private final List<MipLayout> layouts;
    private final Effects effects;
    private final PixelMixer<A> mixer;
    private final Reader<A> reader;
    private final boolean blendsFrames;
    private final List<Faded<A>> faded = new ArrayList<>();

    Sampler(Stage stage, List<MipLayout> layouts, Effects effects, PixelMixer<A> mixer, Reader<A> reader) {
        this.stage = stage;
        this.layouts = layouts;
        this.effects = effects;
        this.mixer = mixer;
        this.reader = reader;
        frames = (Paint.Frames) stage.paint();
        blendsFrames = effects.frameBlend() && layouts.size() > 1 && !isBlendedByScript(stage, frames);
    }

    /**
     * Some shader scripts already blend frames, with two stages whose waves run at the frame rate. Blending those again
     * would make the animation jump.
     */
    private static boolean isBlendedByScript(Stage stage, Paint.Frames frames) {
        return (stage.rgbGen() instanceof RgbGen.Pulse color && color.wave().frequency() == frames.perSecond())
                || (stage.alphaGen() instanceof AlphaGen.Pulse alpha
                        && alpha.wave().frequency() == frames.perSecond());
    }

    void addFades(List<Crossfade> fades, Function<Stage, Sampler<A>> samplers) {
        fades.forEach(fade -> faded.add(new Faded<>(fade.weight(), samplers.apply(fade.stage()))));
    }

    /** Whether it shows more than one texture at a time. */
    boolean mixes() {
        return blendsFrames || !faded.isEmpty();
    }

    int frameAt(double seconds) {
        return frames.frameAt(seconds);
    }

    /** Sets up texture coordinates for an animation frame, and returns how many taps it needs. */
    int locate(ShadeContext context, int frame) {
        return context.addresser.locate(stage, layouts.get(frame), effects);
    }

    void paint(ShadeContext context, A out) {
        int frame = frameAt(context.seconds);
        averageTaps(context, frame, locate(context, frame), out);
        if (blendsFrames) {
            blendNextFrame(context, (frame + 1) % layouts.size(), out);
        }
        for (int i = 0; i < faded.size(); i++) {
            Faded<A> layer = faded.get(i);
            if (layer.weight.isVisible(context)) {
                A other = mixer.scratch(context, 3);
                layer.sampler.paint(context, other);
                layer.weight.find(context);
                mixer.mix(context, other, out);
            }
        }
    }

    /** The mean of the taps of a located frame. */
    void averageTaps(ShadeContext context, int frame, int taps, A out) {
        if (taps == 1) {
            reader.read(context, frame, 0, out);
            return;
        }
        averageTapPair(context, frame, 0, out);
        if (taps > 2) {
            averageTapPair(context, frame, 2, mixer.scratch(context, 1));
            mixer.average(context, mixer.scratch(context, 1), out, 1);
        }
    }

    private void averageTapPair(ShadeContext context, int frame, int firstTap, A out) {
        reader.read(context, frame, firstTap, out);
        reader.read(context, frame, firstTap + 1, mixer.scratch(context, 0));
        mixer.average(context, mixer.scratch(context, 0), out, 0);
    }

    private void blendNextFrame(ShadeContext context, int next, A out) {
        double position = context.seconds * frames.perSecond();
        int weight = (int) Math.round(PixelMixer.FULL_WEIGHT * (position - Math.floor(position)));
        if (weight > 0) {
            A other = mixer.scratch(context, 2);
            averageTaps(context, next, locate(context, next), other);
            Arrays.fill(context.weights, 0, context.pixels.count, weight);
            mixer.mix(context, other, out);
        }
    }
}
