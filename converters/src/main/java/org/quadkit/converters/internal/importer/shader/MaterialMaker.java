package org.quadkit.converters.internal.importer.shader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Numbers;
import org.quadkit.formats.shader.Problem;
import org.quadkit.formats.shader.Problem.Effect;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderStage;
import org.quadkit.formats.shader.ShaderStage.Alpha;
import org.quadkit.formats.shader.ShaderStage.Color;
import org.quadkit.formats.shader.ShaderStage.Coordinates;
import org.quadkit.formats.shader.ShaderStage.Source;

/** Resolves the engine's rules for a shader, or for a bare picture, into a material. */
final class MaterialMaker {
    private static final float MIN_TRIPLANAR = 1;

    private final Textures textures;
    private final String mapFile;
    private final Warnings warnings;

    MaterialMaker(Textures textures, String mapFile, Warnings warnings) {
        this.textures = textures;
        this.mapFile = mapFile;
        this.warnings = warnings;
    }

    Material make(MaterialKey materialKey) {
        Shader shader = materialKey.usableScript();
        return shader == null
                ? Material.of(materialKey.name(), Material.SORT_OPAQUE, implicit(materialKey))
                : scripted(shader, materialKey);
    }

    private List<Stage> implicit(MaterialKey materialKey) {
        boolean found = textures.has(materialKey.name());
        if (!found) {
            warnings.warn(mapFile, "no shader or picture for " + materialKey.name() + "; a placeholder is drawn");
        }
        Paint paint = Paint.of(textures.get(materialKey.name(), true, true));
        if (materialKey.lighting() == Lighting.LIGHTMAP) {
            return List.of(Stage.of(new Paint.Light(), Blend.REPLACE), Stage.of(paint, Blend.MULTIPLY));
        }
        Color color = switch (materialKey.lighting()) {
            case VERTEX -> Color.Named.EXACT_VERTEX;
            case MODEL -> Color.Named.LIGHTING_DIFFUSE;
            // Without its script this was a sky or a liquid, which should not turn black.
            case NONE ->
                found && materialKey.script() == null ? Color.Named.LIGHTING_DIFFUSE : Color.Named.IDENTITY_LIGHTING;
            default -> Color.Named.IDENTITY_LIGHTING;
        };
        return List.of(Stage.of(paint, Blend.REPLACE).withColor(StageColors.rgb(color, materialKey), AlphaGen.OPAQUE));
    }

    private Material scripted(Shader shader, MaterialKey materialKey) {
        List<ShaderStage> drawn = MaterialKey.drawnStages(shader);
        List<Stage> stages = new ArrayList<>();
        drawn.forEach(stage -> stages.add(stage(shader, stage, materialKey)));
        Multitexture.collapse(drawn, stages);
        float sort = shader.effectiveSort();
        return Material.builder(shader.name())
                .stages(List.copyOf(stages))
                .sides(
                        switch (shader.cull()) {
                            case FRONT -> Material.Sides.FRONT;
                            case BACK -> Material.Sides.BACK;
                            case NONE -> Material.Sides.BOTH;
                        })
                .sort(sort)
                .decal(shader.flags().contains(Shader.Flag.POLYGON_OFFSET))
                .deforms(shader.deformations().stream()
                        .flatMap(deformation -> ShaderMotion.deform(deformation).stream())
                        .toList())
                .fogRule(
                        sort <= Material.SORT_OPAQUE || shader.isFog() ? Material.FogRule.COVER : Material.FogRule.FADE)
                .sky(sky(shader))
                .portalRange(portalRange(shader))
                .substance(substance(shader))
                .triplanar(triplanar(shader))
                .clampTime(shader.clampTime())
                .build();
    }

    private static Material.Substance substance(Shader shader) {
        Set<String> parms = shader.surfaceParms();
        if (parms.contains("lava")) {
            return Material.Substance.LAVA;
        }
        if (parms.contains("water") || parms.contains("slime")) {
            return Material.Substance.WATER;
        }
        boolean turns = shader.deformations().stream()
                .flatMap(deformation -> ShaderMotion.deform(deformation).stream())
                .anyMatch(deform -> deform instanceof Deform.Sprite || deform instanceof Deform.Beam);
        return turns ? Material.Substance.SPRITE : Material.Substance.SOLID;
    }

    private float triplanar(Shader shader) {
        float units = 0;
        for (Shader.Directive directive : shader.toolDirectives()) {
            if (directive.keyword().equals("qer_triplanar")) {
                units = directive.arguments().isEmpty()
                        ? 0
                        : Numbers.atof(directive.arguments().get(0));
                if (units < MIN_TRIPLANAR) {
                    warn(
                            shader,
                            directive.line(),
                            "qer_triplanar needs a size of 1 map unit or more",
                            Effect.TOLERATED);
                    units = 0;
                }
            }
        }
        return units;
    }

    private Stage stage(Shader shader, ShaderStage stage, MaterialKey materialKey) {
        Paint paint = paint(shader, stage, materialKey);
        Stage colored = Stage.of(paint, blend(stage))
                .withColor(
                        StageColors.rgb(stage.color(), materialKey),
                        StageColors.alpha(stage.alpha(), materialKey, portalRange(shader)))
                .withTests(alphaTest(stage), stage.depthWrite(), stage.depthEqual());
        if (!(paint instanceof Paint.Frames)) {
            return colored;
        }
        return colored.withCoordinates(
                tcGen(stage.coordinates()),
                stage.modifiers().stream()
                        .flatMap(modifier -> ShaderMotion.tcMod(modifier).stream())
                        .toList());
    }

    private Paint paint(Shader shader, ShaderStage stage, MaterialKey materialKey) {
        if (materialKey.isLightPicture(stage)) {
            return new Paint.Light();
        }
        if (stage.source() instanceof Source.Images images) {
            List<Texture> frames = new ArrayList<>();
            for (String name : images.names()) {
                checkPicture(shader, stage.line(), name, Effect.REJECTS_SHADER);
                frames.add(textures.get(name, !images.clamped(), !shader.flags().contains(Shader.Flag.NO_MIPMAPS)));
            }
            // The engine holds the first frame rather than run backwards.
            return new Paint.Frames(List.copyOf(frames), Math.max(0, images.perSecond()));
        }
        if (stage.source() instanceof Source.Video video) {
            warn(shader, stage.line(), "a placeholder stands in for the video " + video.name(), Effect.TOLERATED);
            return Paint.of(textures.get(video.name(), true, true));
        }
        boolean lit = stage.source() == Source.Named.LIGHTMAP
                && materialKey.lighting() == Lighting.LIGHTMAP
                && shader.sky().isEmpty();
        Texture page = materialKey.lightPage();
        if (lit && page != null && !MaterialKey.isAtOwnLight(stage)) {
            return Paint.of(page);
        }
        return lit ? new Paint.Light() : new Paint.White();
    }

    private @Nullable Sky sky(Shader shader) {
        Shader.SkyParms sky = shader.sky().orElse(null);
        if (sky == null) {
            return null;
        }
        String box = sky.outerBox().orElse(null);
        String near = sky.innerBox().orElse(null);

        return new Sky(
                box == null ? List.of() : box(shader, box),
                near != null && Textures.faceNames(near).stream().allMatch(textures::has)
                        ? textures.box(near)
                        : List.of(),
                sky.cloudHeight(),
                false,
                false);
    }

    private List<Texture> box(Shader shader, String name) {
        List<String> faces = Textures.faceNames(name);
        if (textures.has(faces.get(0))) {
            faces.forEach(face -> checkPicture(shader, shader.line(), face, Effect.TOLERATED));
            return textures.box(name);
        }
        // These two are left from an older syntax, in which they gave the clouds' extent.
        if (!name.equals("full") && !name.equals("half")) {
            warn(shader, shader.line(), "no picture " + faces.get(0) + ", so the sky has no box", Effect.TOLERATED);
        }
        return List.of();
    }

    private void checkPicture(Shader shader, int line, String name, Effect effect) {
        if (!textures.has(name)) {
            warn(shader, line, "a placeholder stands in for the missing picture " + name, effect);
        }
    }

    private void warn(Shader shader, int line, String cause, Effect effect) {
        shader.warn(new Problem(line, cause, effect), warnings);
    }

    private static float portalRange(Shader shader) {
        float range = 0;
        for (ShaderStage stage : shader.stages()) {
            if (stage.alpha() instanceof Alpha.Portal portal) {
                range = portal.range();
            }
        }
        return range;
    }

    private static Blend blend(ShaderStage stage) {
        var blend = new Blend(factor(stage.sourceFactor()), factor(stage.destinationFactor()));
        return blend.equals(new Blend(Blend.Factor.ZERO, Blend.Factor.SRC_COLOR)) ? Blend.MULTIPLY : blend;
    }

    /** The engine asks for a frame without alpha, which reads as 1. */
    private static Blend.Factor factor(ShaderStage.Factor factor) {
        return switch (factor) {
            case DST_ALPHA -> Blend.Factor.ONE;
            case ONE_MINUS_DST_ALPHA, SRC_ALPHA_SATURATE -> Blend.Factor.ZERO;
            default -> Blend.Factor.valueOf(factor.name());
        };
    }

    private static AlphaTest alphaTest(ShaderStage stage) {
        return switch (stage.alphaFunc()) {
            case NONE -> AlphaTest.NONE;
            case GT0 -> AlphaTest.ABOVE_ZERO;
            case LT128 -> AlphaTest.BELOW_HALF;
            case GE128 -> AlphaTest.FROM_HALF;
        };
    }

    private static TcGen tcGen(Coordinates coordinates) {
        if (coordinates instanceof Coordinates.Vectors vectors) {
            return new TcGen.Projected(ShaderMotion.vector(vectors.s()), ShaderMotion.vector(vectors.t()));
        }
        return switch ((Coordinates.Named) coordinates) {
            case BASE -> new TcGen.Base();
            case LIGHTMAP -> new TcGen.Light();
            case ENVIRONMENT -> new TcGen.Environment();
        };
    }
}
