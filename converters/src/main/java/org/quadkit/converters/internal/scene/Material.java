package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks: stages drawn one over another.
 *
 * @param sort lower values are drawn first
 * @param decal whether it is drawn a little nearer than it lies, to win against the wall behind it
 * @param sky if present the surface is a window onto the sky, and the stages paint the sky's clouds
 * @param portalRange beyond this distance a portal (not a mirror) shows no other view
 * @param opacity below 1, the stages are finished on their own, and the result is blended over the frame
 */
public record Material(
        String name,
        List<Stage> stages,
        Sides sides,
        float sort,
        boolean decal,
        List<Deform> deforms,
        FogRule fogRule,
        @Nullable Sky sky,
        float portalRange,
        float opacity) {
    public static final float SORT_PORTAL = 1;
    public static final float SORT_SKY = 2;
    public static final float SORT_OPAQUE = 3;
    public static final float SORT_BLENDED = 9;

    /** A material whose stages are drawn straight into the frame. */
    public Material(
            String name,
            List<Stage> stages,
            Sides sides,
            float sort,
            boolean decal,
            List<Deform> deforms,
            FogRule fogRule,
            @Nullable Sky sky,
            float portalRange) {
        this(name, stages, sides, sort, decal, deforms, fogRule, sky, portalRange, 1);
    }

    /** Which sides of a polygon are drawn. */
    public enum Sides {
        FRONT,
        BACK,
        BOTH
    }

    /** What fog does to a surface in it. */
    public enum FogRule {
        /** The fog's colour is blended over the finished surface. */
        COVER,
        /** Each stage that adds or blends by alpha fades out instead. */
        FADE
    }

    public Stream<Texture> textures() {
        Stream<Texture> painted = stages.stream()
                .flatMap(stage ->
                        stage.paint() instanceof Paint.Frames frames ? frames.textures().stream() : Stream.empty());
        return sky == null ? painted : Stream.concat(sky.box().stream(), painted);
    }

    /** Whether any stage shows light that falls on it. */
    public boolean takesLight() {
        return stages.stream()
                .anyMatch(stage -> stage.paint() instanceof Paint.Light || stage.rgbGen() instanceof RgbGen.Vertex);
    }

    public Material withStages(List<Stage> newStages) {
        return new Material(name, newStages, sides, sort, decal, deforms, fogRule, sky, portalRange, opacity);
    }

    /** This material seen through, as a whole. */
    public Material translucent(float newOpacity) {
        return new Material(name, stages, sides, SORT_BLENDED, decal, deforms, fogRule, sky, portalRange, newOpacity);
    }

    /** A one-sided material with nothing but stages. */
    public static Material of(String name, float sort, List<Stage> stages) {
        return new Material(name, stages, Sides.FRONT, sort, false, List.of(), FogRule.COVER, null, 0);
    }
}
