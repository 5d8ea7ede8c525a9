package org.quadkit.converters.internal.tool.export;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;

/**
 * A material's stages as one picture that light multiplies and one that it does not. They are found by drawing the
 * stages in the dark, in dim light and over a backdrop, so that no blend needs a rule of its own.
 */
final class FlatMaterial {
    /** Low enough that the frame does not clamp. */
    private static final float DIM = 0.25f;

    private static final Vector3fc BLACK = new Vector3f();
    private static final Vector3fc FAINT = new Vector3f(1f / 64);

    private final Material material;
    private final int frameGain;
    private final StageStack stack;
    private final StageStack.Layer main;
    private final float lightScale;
    private final ExportMaterial.Cover cover;
    private final boolean lit;
    private final Texture color;
    private final @Nullable Texture glow;

    /** The material must have a stage. */
    FlatMaterial(Material material, int frameGain) {
        this.material = material;
        this.frameGain = frameGain;
        stack = new StageStack(material.stages());
        main = Collections.max(stack.layers(), Comparator.comparingLong(FlatMaterial::claim));
        boolean doubles = material.stages().stream()
                .anyMatch(stage ->
                        stage.paint() instanceof Paint.Light && stage.blend().equals(Blend.MULTIPLY_TWICE));
        lightScale = frameGain * (doubles ? 2 : 1);
        cover = cover(material);
        lit = stack.isLightmapped()
                || (cover != ExportMaterial.Cover.ADDED
                        && material.stages().stream().anyMatch(stage -> stage.rgbGen() instanceof RgbGen.Vertex));
        color = canvas();
        int[] glowing = paint();
        glow = Arrays.stream(glowing).anyMatch(texel -> texel >>> 24 != 0)
                ? Colors.repainted(color, " glow", glowing)
                : null;
    }

    Material material() {
        return material;
    }

    /** Its look under a light of 1 over {@link #lightScale}, without the glow. */
    Texture color() {
        return color;
    }

    /** What shows in the dark. Its alpha is the share that this has of the texel's look. */
    @Nullable
    Texture glow() {
        return glow;
    }

    float lightScale() {
        return lightScale;
    }

    ExportMaterial.Cover cover() {
        return cover;
    }

    boolean isLit() {
        return lit;
    }

    boolean isLightmapped() {
        return stack.isLightmapped();
    }

    boolean isSharp() {
        return main.texture != null && main.texture.indexed() != null;
    }

    boolean hasVertexAlpha() {
        return cover != ExportMaterial.Cover.OPAQUE && material.stages().get(0).alphaGen() instanceof AlphaGen.Vertex;
    }

    float alphaAt(ExportVertex corner) {
        if (cover != ExportMaterial.Cover.OPAQUE
                && material.stages().get(0).alphaGen() instanceof AlphaGen.Vertex vertex) {
            return vertex.inverted() ? 1 - corner.alpha() : corner.alpha();
        }
        return 1;
    }

    /** Where the corner lies in {@link #color}. */
    Vector2d coordinates(ExportVertex corner) {
        Vector2d st = main.stage.tcGen() instanceof TcGen.Projected axes
                ? new Vector2d(axes.s().dot(corner.position()), axes.t().dot(corner.position()))
                : new Vector2d(corner.s(), corner.t());
        return main.motion.transformPosition(st);
    }

    /** The result is laid out as the stage with the best claim: a picture that lies on the surface, still, and large. */
    private static long claim(StageStack.Layer layer) {
        if (layer.texture == null || !liesOnSurface(layer)) {
            return 0;
        }
        return layer.texture.argb().length + (layer.stage.tcMods().isEmpty() ? 1L << Integer.SIZE : 0);
    }

    private static boolean liesOnSurface(StageStack.Layer layer) {
        return layer.stage.tcGen() instanceof TcGen.Base || layer.stage.tcGen() instanceof TcGen.Projected;
    }

    private static ExportMaterial.Cover cover(Material material) {
        List<Stage> stages = material.stages();
        if (material.opacity() < 1) {
            return ExportMaterial.Cover.BLENDED;
        }
        if (stages.stream()
                .anyMatch(stage -> stage.blend().equals(Blend.REPLACE)
                        && stage.alphaTest() == AlphaTest.NONE
                        && !stage.depthEqual())) {
            return ExportMaterial.Cover.OPAQUE;
        }
        Stage first = stages.get(0);
        if (first.blend().destination() == Blend.Factor.ONE) {
            return ExportMaterial.Cover.ADDED;
        }
        boolean solid = first.blend().equals(Blend.REPLACE) || first.writesDepth();
        return solid && first.alphaTest() != AlphaTest.NONE
                ? ExportMaterial.Cover.CUT_OUT
                : ExportMaterial.Cover.BLENDED;
    }

    private Texture canvas() {
        Texture model = main.texture;
        if (model == null || !liesOnSurface(main)) {
            return Texture.tiling(material.name(), 1, 1, new int[1]);
        }
        return new Texture(
                material.name(),
                model.width(),
                model.height(),
                new int[model.argb().length],
                null,
                model.tiles(),
                true);
    }

    /** Fills {@link #color}, and returns the glow. */
    private int[] paint() {
        List<StageStack.Layer> moving = stack.layers().stream()
                .filter(layer -> liesOnSurface(layer) && layer.stage.tcGen().equals(main.stage.tcGen()))
                .toList();
        Matrix3x2d back = main.motion.invert(new Matrix3x2d());
        List<Matrix3x2d> fromMain = moving.stream()
                .map(layer ->
                        layer.motion.equals(main.motion) ? new Matrix3x2d() : layer.motion.mul(back, new Matrix3x2d()))
                .toList();
        int[] glowing = new int[color.argb().length];
        var st = new Vector2d();
        for (int y = 0, at = 0; y < color.height(); y++) {
            for (int x = 0; x < color.width(); x++, at++) {
                for (int i = 0; i < moving.size(); i++) {
                    st.set((x + 0.5) / color.width(), (y + 0.5) / color.height());
                    moving.get(i).moveTo(fromMain.get(i).transformPosition(st));
                }
                paint(at, glowing);
            }
        }
        return glowing;
    }

    private void paint(int at, int[] glowing) {
        float usualLight = lit ? 1 / lightScale : 1;
        Vector3f usual = stack.draw(usualLight, BLACK);
        float alpha = cover == ExportMaterial.Cover.OPAQUE ? 1 : coverage(usualLight, usual);
        usual.mul(frameGain);
        if (alpha < 1f / 255) {
            // Filtering mixes in a hole's colour too.
            color.argb()[at] = main.texel() & 0xffffff;
        } else if (!lit || cover == ExportMaterial.Cover.BLENDED || cover == ExportMaterial.Cover.ADDED) {
            color.argb()[at] = Colors.argb(usual.div(alpha), alpha * material.opacity());
        } else if (main.isUnlit()) {
            color.argb()[at] = Colors.argb(usual, 1);
            glowing[at] = color.argb()[at];
        } else {
            Vector3f dark = stack.draw(0, BLACK).mul(frameGain);
            Vector3f own = stack.draw(DIM, BLACK).mul(frameGain).sub(dark).div(DIM * lightScale);
            float shine = Colors.brightest(dark);
            color.argb()[at] = Colors.argb(own, alpha);
            glowing[at] = Colors.argb(dark, shine == 0 ? 0 : Math.max(shine, shine / (shine + Colors.brightest(own))));
        }
    }

    /** How much of the backdrop is hidden; a stage that adds hides none, and so gets its brightness. */
    private float coverage(float light, Vector3fc overBlack) {
        Vector3f through = stack.draw(light, FAINT).sub(overBlack).div(FAINT);
        float hidden = 1 - (through.x + through.y + through.z) / 3;
        return Colors.clamp(
                cover == ExportMaterial.Cover.CUT_OUT
                        ? hidden
                        : Math.max(hidden, frameGain * Colors.brightest(overBlack)));
    }
}
