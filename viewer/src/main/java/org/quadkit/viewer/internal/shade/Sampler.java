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
 * Reads a stage's paint for the pixels on a workbench: its taps, its frame and the next, and what is crossfaded over it.
 *
 * @param <A> an array with a value for each pixel
 */
final class Sampler<A> {
    /** Reads one tap of the frame that the bench's texel finder has located. */
    interface Reader<A> {
        void read(ShadeContext bench, int frame, int tap, A out);
    }

    private record Faded<A>(Crossfade.Weight weight, Sampler<A> sampler) {}

    private final Stage stage;
    private final Paint.Frames frames;
    private final List<MipLayout> layouts;
    private final Effects effects;
    private final PixelMixer<A> medium;
    private final Reader<A> reader;
    private final boolean blendsFrames;
    private final List<Faded<A>> faded = new ArrayList<>();

    Sampler(Stage stage, List<MipLayout> layouts, Effects effects, PixelMixer<A> medium, Reader<A> reader) {
        this.stage = stage;
        this.layouts = layouts;
        this.effects = effects;
        this.medium = medium;
        this.reader = reader;
        frames = (Paint.Frames) stage.paint();
        blendsFrames = effects.frameBlend() && layouts.size() > 1 && !fadesInStep(stage, frames);
    }

    /** Scripts blend frames by two stages that pulse in step with them. Blended again, they would jump. */
    private static boolean fadesInStep(Stage stage, Paint.Frames frames) {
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

    /** Returns how many taps the frame needs. */
    int locate(ShadeContext bench, int frame) {
        return bench.texelFinder.locate(stage, layouts.get(frame), effects);
    }

    void paint(ShadeContext bench, A out) {
        int frame = frameAt(bench.seconds);
        gather(bench, frame, locate(bench, frame), out);
        if (blendsFrames) {
            blendNextFrame(bench, (frame + 1) % layouts.size(), out);
        }
        for (int i = 0; i < faded.size(); i++) {
            Faded<A> layer = faded.get(i);
            if (layer.weight.isSeen(bench)) {
                A other = medium.spare(bench, 3);
                layer.sampler.paint(bench, other);
                layer.weight.find(bench);
                medium.mix(bench, other, out);
            }
        }
    }

    /** The mean of the taps of a located frame. */
    void gather(ShadeContext bench, int frame, int taps, A out) {
        if (taps == 1) {
            reader.read(bench, frame, 0, out);
            return;
        }
        gatherPair(bench, frame, 0, out);
        if (taps > 2) {
            gatherPair(bench, frame, 2, medium.spare(bench, 1));
            medium.average(bench, medium.spare(bench, 1), out, 1);
        }
    }

    private void gatherPair(ShadeContext bench, int frame, int firstTap, A out) {
        reader.read(bench, frame, firstTap, out);
        reader.read(bench, frame, firstTap + 1, medium.spare(bench, 0));
        medium.average(bench, medium.spare(bench, 0), out, 0);
    }

    private void blendNextFrame(ShadeContext bench, int next, A out) {
        double position = bench.seconds * frames.perSecond();
        int weight = (int) Math.round(PixelMixer.WHOLE * (position - Math.floor(position)));
        if (weight > 0) {
            A other = medium.spare(bench, 2);
            gather(bench, next, locate(bench, next), other);
            Arrays.fill(bench.weights, 0, bench.pixels.count, weight);
            medium.mix(bench, other, out);
        }
    }
}
