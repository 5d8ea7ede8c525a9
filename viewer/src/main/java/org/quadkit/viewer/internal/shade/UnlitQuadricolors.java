package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.viewer.internal.effect.Effects;

/**
 * A short way for an opaque surface that takes no light, such as Quake's sky and lava, where it goes straight to an
 * 8-bit frame. Its textures are quantized once, with any constant fog, so that a pixel is a load for each layer.
 */
final class UnlitQuadricolors implements ShadePass {
    /** A larger texture would take longer to quantize than its pixels do. */
    private static final int MAX_TEXELS = 256 * 256;

    private final List<Layer> layers = new ArrayList<>();
    private final Effects effects;
    private final int transparent;
    private final ShadePass otherwise;

    private record Layer(Stage stage, TextureAccess access, byte[] subcolors) {}

    private UnlitQuadricolors(ProgramKey key, SceneColors colors, ShadingOptions options, ShadePass otherwise) {
        this.otherwise = otherwise;
        effects = options.effects();
        transparent = colors.palette().transparent();
        FogFunction fog = key.coveringFog();
        for (Stage stage : key.material().stages()) {
            TrueTexture texture =
                    colors.trueTexture(((Paint.Frames) stage.paint()).textures().get(0), options.dims());
            byte[] subcolors = new byte[Quadricolor.PHASES * texture.argb().length];
            for (int i = 0; i < texture.argb().length; i++) {
                int texel = texture.argb()[i];
                int quadricolor = stage.alphaTest().passes(texel >>> 24)
                        ? colors.maps().inverse().quadricolor(fog == null ? texel : fog.over(texel))
                        : Quadricolor.solid(transparent);
                Quadricolor.spread(quadricolor, subcolors, Quadricolor.PHASES * i, 1);
            }
            layers.add(new Layer(stage, TextureAccess.of(texture.layout(), options.dithers(), true), subcolors));
        }
    }

    /** {@code chain} itself, unless the material suits this way. */
    static ShadePass orElse(
            ShadePass chain, ProgramKey key, SceneColors colors, ShadingOptions options, int frameGain) {
        return suits(key) && options.indexedFrames() && !options.indexed() && frameGain == 1
                ? new UnlitQuadricolors(key, colors, options, chain)
                : chain;
    }

    private static boolean suits(ProgramKey key) {
        List<Stage> stages = key.material().stages();
        FogFunction fog = key.coveringFog();
        return !key.overlay()
                && key.material().sort() != Material.SORT_PORTAL
                && key.material().opacity() == 1
                && key.material().triplanar() == 0
                && !stages.isEmpty()
                && stages.get(0).alphaTest() == AlphaTest.NONE
                && (fog == null || fog.isConstant())
                && stages.stream()
                        .allMatch(stage -> stage.blend().equals(Blend.REPLACE)
                                && !stage.depthEqual()
                                && key.stageColor(stage).grey() == 1
                                && key.stageColor(stage).alpha() == 1
                                && stage.paint() instanceof Paint.Frames frames
                                && frames.swap() == null
                                && frames.textures().size() == 1
                                && frames.textures().get(0).width()
                                                * frames.textures().get(0).height()
                                        <= MAX_TEXELS);
    }

    @Override
    public void run(ShadeContext context) {
        if (!context.isFinal) {
            otherwise.run(context);
            return;
        }
        int count = context.pixels.count;
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            if (context.addresser.locate(layer.stage, layer.access.addressing().layout(), effects) > 1) {
                // Taps are averaged in true colour.
                otherwise.run(context);
                return;
            }
            context.addresser.find(layer.access, 0);
            TableLookups.fetch(
                    count, layer.subcolors, context.offsets, i == 0 ? context.indices : context.stageIndices);
            if (i > 0) {
                TableLookups.copyOpaque(count, transparent, context.stageIndices, context.indices);
            }
        }
        context.storeFinalIndices();
    }
}
