package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a surface looks: stages drawn one over another.
 *
 * @param sort lower values are drawn first
 * @param decal whether it is drawn with a depth bias, so that it does not z-fight with the wall behind it
 * @param sky if present the surface is a window onto the sky, and the stages paint the sky's clouds
 * @param portalRange beyond this distance a portal (not a mirror) shows no other view
 * @param opacity below 1, the stages are finished on their own, and the result is blended over the frame
 * @param triplanar above 0, the texture is projected along the three axes, and one repeat spans this many map units
 * @param clampTime unless 0, the time in seconds at which its animation stops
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
        float opacity,
        Substance substance,
        float triplanar,
        float clampTime) {
    public static final float SORT_PORTAL = 1;
    public static final float SORT_SKY = 2;
    public static final float SORT_OPAQUE = 3;
    public static final float SORT_BLENDED = 9;

    /** What a surface is made of, for effects that treat some kinds apart. */
    public enum Substance {
        SOLID,
        /** Any liquid but lava. */
        WATER,
        LAVA,
        /** A flat picture that stands for something with depth. */
        SPRITE;

        public boolean isLiquid() {
            return this == WATER || this == LAVA;
        }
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
        return sky == null ? painted : Stream.concat(sky.textures(), painted);
    }

    /** Whether any stage shows light that falls on it. */
    public boolean takesLight() {
        return stages.stream()
                .anyMatch(stage -> stage.paint() instanceof Paint.Light || stage.rgbGen() instanceof RgbGen.Vertex);
    }

    public Material withStages(List<Stage> newStages) {
        return toBuilder().stages(newStages).build();
    }

    public Material withSubstance(Substance newSubstance) {
        return toBuilder().substance(newSubstance).build();
    }

    /** This material, made translucent as a whole. */
    public Material translucent(float newOpacity) {
        return toBuilder().sort(SORT_BLENDED).opacity(newOpacity).build();
    }

    /** The same, unless {@code newOpacity} is 1, which leaves it as it is. */
    public Material fadedTo(float newOpacity) {
        return newOpacity < 1 ? translucent(newOpacity) : this;
    }

    /** The time that its stages and deforms see. */
    public double clampedTime(double seconds) {
        return clampTime == 0 ? seconds : Math.min(seconds, clampTime);
    }

    /** A one-sided material with nothing but stages. */
    public static Material of(String name, float sort, List<Stage> stages) {
        return builder(name).sort(sort).stages(stages).build();
    }

    /** Starts an opaque, one-sided material without stages. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return builder(name)
                .stages(stages)
                .sides(sides)
                .sort(sort)
                .decal(decal)
                .deforms(deforms)
                .fogRule(fogRule)
                .sky(sky)
                .portalRange(portalRange)
                .opacity(opacity)
                .substance(substance)
                .triplanar(triplanar)
                .clampTime(clampTime);
    }

    /** Has a setter for each component. */
    public static final class Builder {
        private final String name;
        private List<Stage> stages = List.of();
        private Sides sides = Sides.FRONT;
        private float sort = SORT_OPAQUE;
        private boolean decal;
        private List<Deform> deforms = List.of();
        private FogRule fogRule = FogRule.COVER;
        private @Nullable Sky sky;
        private float portalRange;
        private float opacity = 1;
        private Substance substance = Substance.SOLID;
        private float triplanar;
        private float clampTime;

        private Builder(String name) {
            this.name = name;
        }

        public Builder stages(List<Stage> value) {
            stages = value;
            return this;
        }

        public Builder sides(Sides value) {
            sides = value;
            return this;
        }

        public Builder sort(float value) {
            sort = value;
            return this;
        }

        public Builder decal(boolean value) {
            decal = value;
            return this;
        }

        public Builder deforms(List<Deform> value) {
            deforms = value;
            return this;
        }

        public Builder fogRule(FogRule value) {
            fogRule = value;
            return this;
        }

        public Builder sky(@Nullable Sky value) {
            sky = value;
            return this;
        }

        public Builder portalRange(float value) {
            portalRange = value;
            return this;
        }

        public Builder opacity(float value) {
            opacity = value;
            return this;
        }

        public Builder substance(Substance value) {
            substance = value;
            return this;
        }

        public Builder triplanar(float value) {
            triplanar = value;
            return this;
        }

        public Builder clampTime(float value) {
            clampTime = value;
            return this;
        }

        public Material build() {
            return new Material(
                    name,
                    stages,
                    sides,
                    sort,
                    decal,
                    deforms,
                    fogRule,
                    sky,
                    portalRange,
                    opacity,
                    substance,
                    triplanar,
                    clampTime);
        }
    }
}
