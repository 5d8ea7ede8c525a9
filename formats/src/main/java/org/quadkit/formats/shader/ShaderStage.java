package org.quadkit.formats.shader;

import java.util.List;

/**
 * One stage, with the language's defaults filled in. A stage that does not blend has the factors ONE and ZERO.
 *
 * @param line that of its opening brace
 */
public record ShaderStage(
        int line,
        Source source,
        Factor sourceFactor,
        Factor destinationFactor,
        Color color,
        Alpha alpha,
        Coordinates coordinates,
        List<Modifier> modifiers,
        AlphaFunc alphaFunc,
        boolean depthEqual,
        boolean depthWrite,
        boolean detail) {
    /** Keeps immutable copies. */
    public ShaderStage {
        modifiers = List.copyOf(modifiers);
    }

    /** Whether what was drawn before plays a part. */
    public boolean blends() {
        return sourceFactor != Factor.ONE || destinationFactor != Factor.ZERO;
    }

    /** Where the texels come from. */
    public sealed interface Source {
        /** The sources that are no file. */
        enum Named implements Source {
            /** The stage names none; the engine draws neither it nor those after it. */
            NONE,
            LIGHTMAP,
            WHITE
        }

        /** {@code map}, {@code clampMap} or {@code animMap}, with at least one name. */
        record Images(List<String> names, float perSecond, boolean clamped) implements Source {
            /** Keeps immutable copies. */
            public Images {
                names = List.copyOf(names);
            }
        }

        /** {@code videoMap}. */
        record Video(String name) implements Source {}
    }

    /** A factor of {@code blendFunc}. */
    public enum Factor {
        ZERO,
        ONE,
        SRC_COLOR,
        ONE_MINUS_SRC_COLOR,
        DST_COLOR,
        ONE_MINUS_DST_COLOR,
        SRC_ALPHA,
        ONE_MINUS_SRC_ALPHA,
        DST_ALPHA,
        ONE_MINUS_DST_ALPHA,
        SRC_ALPHA_SATURATE
    }

    /** {@code alphaFunc}. */
    public enum AlphaFunc {
        NONE,
        GT0,
        LT128,
        GE128
    }

    /** {@code rgbGen}. */
    public sealed interface Color {
        /** The kinds without arguments. */
        enum Named implements Color {
            IDENTITY,
            IDENTITY_LIGHTING,
            ENTITY,
            ONE_MINUS_ENTITY,
            VERTEX,
            EXACT_VERTEX,
            ONE_MINUS_VERTEX,
            LIGHTING_DIFFUSE
        }

        /** {@code const}. */
        record Constant(Triple rgb) implements Color {}

        /** {@code wave}. */
        record Wave(Waveform wave) implements Color {}
    }

    /** {@code alphaGen}. */
    public sealed interface Alpha {
        /** The kinds without arguments. */
        enum Named implements Alpha {
            IDENTITY,
            ENTITY,
            ONE_MINUS_ENTITY,
            VERTEX,
            ONE_MINUS_VERTEX,
            LIGHTING_SPECULAR
        }

        /** {@code const}. */
        record Constant(float alpha) implements Alpha {}

        /** {@code wave}. */
        record Wave(Waveform wave) implements Alpha {}

        /** {@code portal}. The last range in a shader holds for all its stages. */
        record Portal(float range) implements Alpha {}
    }

    /** {@code tcGen}. */
    public sealed interface Coordinates {
        /** The kinds without arguments. */
        enum Named implements Coordinates {
            BASE,
            LIGHTMAP,
            ENVIRONMENT
        }

        /** {@code vector}. */
        record Vectors(Triple s, Triple t) implements Coordinates {}
    }

    /** {@code tcMod}. */
    public sealed interface Modifier {
        /** {@code scroll}, in repeats a second. */
        record Scroll(float s, float t) implements Modifier {}

        /** {@code scale}. */
        record Scale(float s, float t) implements Modifier {}

        /** {@code rotate}. */
        record Rotate(float degreesPerSecond) implements Modifier {}

        /** {@code stretch}. */
        record Stretch(Waveform wave) implements Modifier {}

        /** {@code transform}, in the script's order. */
        record Transform(float ss, float st, float ts, float tt, float s0, float t0) implements Modifier {}

        /** {@code turb}. */
        record Turb(float base, float amplitude, float phase, float frequency) implements Modifier {}

        /** {@code entityTranslate}. */
        record EntityTranslate() implements Modifier {}
    }
}
