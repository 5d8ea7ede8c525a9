package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.viewer.internal.effect.Effects;

/** A stage's frames in Quadricolor, for a chain of colour maps. */
final class QuadPaint {
    private final Stage stage;
    private final Paint.Frames frames;
    private final List<QuadTexture> textures;
    private final List<TextureAccess> accesses;
    private final Sampler<byte[]> sampler;

    /** With an alpha test, the textures are cut-outs. */
    QuadPaint(Stage stage, List<Crossfade> fades, SceneColors colors, ShadingOptions options) {
        frames = (Paint.Frames) stage.paint();
        textures = textures(frames, stage.alphaTest(), colors);
        List<MipLayout> layouts = textures.stream().map(QuadTexture::layout).toList();
        accesses = TextureAccess.of(layouts, options);
        this.stage = stage;
        // No anisotropic filtering with a palette swap: averaging two indices could leave the range that it remaps.
        Effects effects =
                frames.swap() == null ? options.effects() : options.effects().isotropic();
        sampler = new Sampler<>(
                stage,
                layouts,
                effects,
                new PixelMixer.Indices(colors.maps()),
                (context, frame, tap, out) ->
                        TableLookups.fetch(context.pixels.count, find(context, frame, tap), context.offsets, out));
        sampler.addFades(fades, other -> new QuadPaint(other, List.of(), colors, options).sampler);
    }

    static List<QuadTexture> textures(Paint.Frames frames, AlphaTest test, SceneColors colors) {
        return frames.textures().stream()
                .map(texture -> frames.swap() == null
                        ? colors.quadTexture(texture, test)
                        : colors.swappableTexture(texture, test))
                .toList();
    }

    @Nullable
    PaletteSwap swap() {
        return frames.swap();
    }

    /** Whether {@link IndexedSpanPainter} can draw it. */
    boolean suitsFastPath() {
        return !sampler.mixes()
                && !(stage.tcGen() instanceof TcGen.Dome)
                && stage.tcMods().stream().noneMatch(TcMod.Ripple.class::isInstance)
                && accesses.stream()
                        .allMatch(access -> access.baseSampler() != null
                                && access.addressing().layout().tiles()
                                && access.addressing().dithers());
    }

    /** The frame of the moment, whose coordinates the context's addresser then holds. */
    QuadTexture measure(ShadeContext context, Effects effects) {
        QuadTexture texture = textures.get(sampler.frameAt(context.seconds));
        context.addresser.measure(stage, texture.layout(), effects);
        return texture;
    }

    void fetch(ShadeContext context, byte[] out) {
        sampler.paint(context, out);
    }

    /**
     * Returns an array of palette indices, and writes each pixel's offset in it to the context's {@code offsets}. Where
     * a pixel shows a single texel the array is the texture itself, which saves the next loop a copy.
     */
    byte[] find(ShadeContext context) {
        if (sampler.mixes()) {
            sampler.paint(context, context.indices);
        } else {
            int frame = sampler.frameAt(context.seconds);
            int taps = sampler.locate(context, frame);
            if (taps == 1) {
                return find(context, frame, 0);
            }
            sampler.averageTaps(context, frame, taps, context.indices);
        }
        System.arraycopy(TableLookups.IDENTITY, 0, context.offsets, 0, context.pixels.count);
        return context.indices;
    }

    private byte[] find(ShadeContext context, int frame, int tap) {
        context.addresser.find(accesses.get(frame), tap);
        return textures.get(frame).subcolors();
    }
}
