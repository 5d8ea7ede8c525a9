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
    QuadPaint(Stage stage, List<Crossfade> fades, SceneColors colors, ShadingOptions look) {
        frames = (Paint.Frames) stage.paint();
        textures = textures(frames, stage.alphaTest(), colors);
        List<MipLayout> layouts = textures.stream().map(QuadTexture::layout).toList();
        accesses = TextureAccess.of(layouts, look);
        this.stage = stage;
        // The mean of two indices would leave the range that a swap moves.
        Effects effects =
                frames.swap() == null ? look.effects() : look.effects().isotropic();
        sampler = new Sampler<>(
                stage,
                layouts,
                effects,
                new PixelMixer.Indices(colors.maps()),
                (bench, frame, tap, out) ->
                        TableLookups.fetch(bench.pixels.count, find(bench, frame, tap), bench.places, out));
        sampler.addFades(fades, other -> new QuadPaint(other, List.of(), colors, look).sampler);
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

    /** Whether a {@link Wall} can have it. */
    boolean suitsWall() {
        return !sampler.mixes()
                && !(stage.tcGen() instanceof TcGen.Dome)
                && stage.tcMods().stream().noneMatch(TcMod.Ripple.class::isInstance)
                && accesses.stream()
                        .allMatch(access -> access.grid() != null
                                && access.sampling().layout().tiles()
                                && access.sampling().dithers());
    }

    /** Readies a wall's texture, and returns its subcolours; null if it needs several taps. */
    byte @Nullable [] locate(ShadeContext bench, LightmappedSpanPainter wall, Effects effects) {
        int frame = sampler.frameAt(bench.seconds);
        QuadTexture texture = textures.get(frame);
        return bench.texelFinder.locate(stage, texture.layout(), effects, wall) ? texture.subcolors() : null;
    }

    void fetch(ShadeContext bench, byte[] out) {
        sampler.paint(bench, out);
    }

    /**
     * Writes each pixel's place to the bench's {@code places}, and returns the indices that they are places in: the
     * texture itself where a pixel shows one texel, so that the next loop can read it without a copy.
     */
    byte[] find(ShadeContext bench) {
        if (sampler.mixes()) {
            sampler.paint(bench, bench.indices);
        } else {
            int frame = sampler.frameAt(bench.seconds);
            int taps = sampler.locate(bench, frame);
            if (taps == 1) {
                return find(bench, frame, 0);
            }
            sampler.gather(bench, frame, taps, bench.indices);
        }
        System.arraycopy(TableLookups.IN_PLACE, 0, bench.places, 0, bench.pixels.count);
        return bench.indices;
    }

    private byte[] find(ShadeContext bench, int frame, int tap) {
        bench.texelFinder.find(accesses.get(frame), tap);
        return textures.get(frame).subcolors();
    }
}
