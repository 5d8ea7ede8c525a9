package org.quadkit.formats.shader;

import java.util.List;
import org.quadkit.formats.Vec3;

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

    /** Whether it blends with the framebuffer. */
    public boolean blends() {
        return sourceFactor != Factor.ONE || destinationFactor != Factor.ZERO;
    }

    /** Where the texels come from. */
    public sealed interface Source {
        /** The sources that are no file. */
        enum Named implements Source {
            /** The stage names none; the engine draws neither it nor those after it. */
            NONE,
            /** {@code $lightmap}: the surface's baked light. */
            LIGHTMAP,
            /** {@code $whiteimage}. */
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
        /** 0. */
        ZERO,
        /** 1. */
        ONE,
        /** The stage's colour. */
        SRC_COLOR,
        /** One minus the stage's colour. */
        ONE_MINUS_SRC_COLOR,
        /** The frame's colour. */
        DST_COLOR,
        /** One minus the frame's colour. */
        ONE_MINUS_DST_COLOR,
        /** The stage's alpha. */
        SRC_ALPHA,
        /** One minus the stage's alpha. */
        ONE_MINUS_SRC_ALPHA,
        /** The frame's alpha. */
        DST_ALPHA,
        /** One minus the frame's alpha. */
        ONE_MINUS_DST_ALPHA,
        /** The lesser of the stage's alpha and one minus the frame's. */
        SRC_ALPHA_SATURATE
    }

    /** {@code alphaFunc}. */
    public enum AlphaFunc {
        /** Every texel is drawn. */
        NONE,
        /** Only where alpha is above 0. */
        GT0,
        /** Only where alpha is below a half. */
        LT128,
        /** Only where alpha is at least a half. */
        GE128
    }

    /** {@code rgbGen}. */
    public sealed interface Color {
        /** The kinds without arguments. */
        enum Named implements Color {
            /** White. */
            IDENTITY,
            /** White, divided by the overbright factor by which the finished frame is multiplied. */
            IDENTITY_LIGHTING,
            /** The entity's colour. */
            ENTITY,
            /** One minus the entity's colour. */
            ONE_MINUS_ENTITY,
            /** The vertex's colour, dimmed as {@link #IDENTITY_LIGHTING} is. */
            VERTEX,
            /** The vertex's colour as it is stored. */
            EXACT_VERTEX,
            /** One minus the vertex's colour, dimmed likewise. */
            ONE_MINUS_VERTEX,
            /** The light grid's light, as on models. */
            LIGHTING_DIFFUSE
        }

        /** {@code const}. */
        record Constant(Vec3 rgb) implements Color {}

        /** {@code wave}. */
        record Wave(Waveform wave) implements Color {}
    }

    /** {@code alphaGen}. */
    public sealed interface Alpha {
        /** The kinds without arguments. */
        enum Named implements Alpha {
            /** Opaque. */
            IDENTITY,
            /** The entity's alpha. */
            ENTITY,
            /** One minus the entity's alpha. */
            ONE_MINUS_ENTITY,
            /** The vertex's alpha. */
            VERTEX,
            /** One minus the vertex's alpha. */
            ONE_MINUS_VERTEX,
            /** The specular highlight of a fixed light. */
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
            /** The surface's texture coordinates. */
            BASE,
            /** Its lightmap coordinates. */
            LIGHTMAP,
            /** Environment mapping, by the reflected view vector. */
            ENVIRONMENT
        }

        /** {@code vector}. */
        record Vectors(Vec3 s, Vec3 t) implements Coordinates {}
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
