package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;

/** Makes the samplers that read a stage's frames as true colours. */
final class ColorPaint {
    private ColorPaint() {}

    static Sampler<int[]> of(Stage stage, List<Crossfade> fades, SceneColors colors, ShadingOptions look) {
        Paint.Frames frames = (Paint.Frames) stage.paint();
        Sampler<int[]> sampler = look.indexed()
                ? ofQuadricolors(
                        stage,
                        QuadPaint.textures(frames, AlphaTest.NONE, colors),
                        colors.palette().rgb(),
                        look)
                : ofTrueColors(
                        stage,
                        frames.textures().stream().map(colors::trueTexture).toList(),
                        look);
        sampler.addFades(fades, other -> of(other, List.of(), colors, look));
        return sampler;
    }

    private static Sampler<int[]> ofQuadricolors(
            Stage stage, List<QuadTexture> textures, int[] palette, ShadingOptions look) {
        List<MipLayout> layouts = textures.stream().map(QuadTexture::layout).toList();
        List<TextureAccess> accesses = TextureAccess.of(layouts, look);
        return sampler(stage, layouts, look, (bench, frame, tap, out) -> {
            bench.texelFinder.find(accesses.get(frame), tap);
            TableLookups.expand(bench.pixels.count, textures.get(frame), bench.places, palette, out);
        });
    }

    private static Sampler<int[]> ofTrueColors(Stage stage, List<TrueTexture> textures, ShadingOptions look) {
        List<MipLayout> layouts = textures.stream().map(TrueTexture::layout).toList();
        if (look.bilinear()) {
            return sampler(
                    stage,
                    layouts,
                    look,
                    (bench, frame, tap, out) -> bench.texelFinder.interpolate(textures.get(frame), tap, out));
        }
        List<TextureAccess> accesses = TextureAccess.of(layouts, look);
        return sampler(stage, layouts, look, (bench, frame, tap, out) -> {
            bench.texelFinder.find(accesses.get(frame), tap);
            TableLookups.fetch(bench.pixels.count, textures.get(frame).argb(), bench.places, out);
        });
    }

    private static Sampler<int[]> sampler(
            Stage stage, List<MipLayout> layouts, ShadingOptions look, Sampler.Reader<int[]> reader) {
        return new Sampler<>(stage, layouts, look.effects(), new PixelMixer.Colors(look.bilinear()), reader);
    }
}
