package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.kernel.Kernels;

/** Makes the samplers that read a stage's frames as true colours. */
final class ColorPaint {
    private ColorPaint() {}

    static Sampler<int[]> of(Stage stage, List<Crossfade> fades, SceneColors colors, ShadingOptions options) {
        Paint.Frames frames = (Paint.Frames) stage.paint();
        Sampler<int[]> sampler = options.indexed()
                ? ofQuadricolors(
                        stage,
                        QuadPaint.textures(frames, AlphaTest.NONE, colors),
                        colors.palette().rgb(),
                        options)
                : ofTrueColors(
                        stage,
                        frames.textures().stream()
                                .map(texture -> colors.trueTexture(texture, options.dims()))
                                .toList(),
                        options);
        sampler.addFades(fades, other -> of(other, List.of(), colors, options));
        return sampler;
    }

    /** For {@link Kernels#light}, which takes the share of a texel that is fullbright in the place of its alpha. */
    static Sampler<int[]> toLight(Stage stage, List<Crossfade> fades, SceneColors colors, ShadingOptions options) {
        List<TrueTexture> textures = ((Paint.Frames) stage.paint())
                .textures().stream()
                        .map(texture -> colors.textureToLight(texture, options.dims()))
                        .toList();
        Sampler<int[]> sampler = ofTrueColors(stage, textures, options);
        sampler.addFades(fades, other -> toLight(other, List.of(), colors, options));
        return sampler;
    }

    private static Sampler<int[]> ofQuadricolors(
            Stage stage, List<QuadTexture> textures, int[] palette, ShadingOptions options) {
        List<MipLayout> layouts = textures.stream().map(QuadTexture::layout).toList();
        List<TextureAccess> accesses = TextureAccess.of(layouts, options);
        return sampler(stage, layouts, options, (context, frame, tap, out) -> {
            context.addresser.find(accesses.get(frame), tap);
            TableLookups.expand(context.pixels.count, textures.get(frame), context.offsets, palette, out);
        });
    }

    private static Sampler<int[]> ofTrueColors(Stage stage, List<TrueTexture> textures, ShadingOptions options) {
        List<MipLayout> layouts = textures.stream().map(TrueTexture::layout).toList();
        if (options.bilinear()) {
            return sampler(
                    stage,
                    layouts,
                    options,
                    (context, frame, tap, out) -> context.addresser.interpolate(textures.get(frame), tap, out));
        }
        List<TextureAccess> accesses = TextureAccess.of(layouts, options);
        return sampler(stage, layouts, options, (context, frame, tap, out) -> {
            context.addresser.find(accesses.get(frame), tap);
            TableLookups.fetch(context.pixels.count, textures.get(frame).argb(), context.offsets, out);
        });
    }

    private static Sampler<int[]> sampler(
            Stage stage, List<MipLayout> layouts, ShadingOptions options, Sampler.Reader<int[]> reader) {
        return new Sampler<>(stage, layouts, options.effects(), new PixelMixer.Colors(options.bilinear()), reader);
    }
}
