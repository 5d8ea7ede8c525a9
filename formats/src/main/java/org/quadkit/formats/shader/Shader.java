package org.quadkit.formats.shader;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.Warnings;

/**
 * One definition in a script. Every number in it is finite.
 *
 * @param name as the script spells it
 * @param sort the value that the script gives, or 0; see {@link #effectiveSort()}
 * @param clampTime the time at which its clock stops, or 0
 * @param surfaceParms in lower case
 * @param toolDirectives those for the compiler and editor: {@code q3map_*}, {@code qer_*}, {@code tessSize} and
 *     {@code light}
 * @param problems all that the text shows; a missing image also makes the engine reject a shader
 */
public record Shader(
        String name,
        String file,
        int line,
        List<ShaderStage> stages,
        Cull cull,
        float sort,
        Set<Flag> flags,
        float clampTime,
        List<Deformation> deformations,
        @Nullable SkyParms sky,
        @Nullable FogParms fog,
        Set<String> surfaceParms,
        List<Directive> toolDirectives,
        List<Problem> problems) {
    /** Keeps immutable copies. */
    public Shader {
        stages = List.copyOf(stages);
        flags = ImmutableSet.copyOf(flags);
        deformations = List.copyOf(deformations);
        surfaceParms = ImmutableSet.copyOf(surfaceParms);
        toolDirectives = List.copyOf(toolDirectives);
        problems = List.copyOf(problems);
    }

    /** Whether brushes with this shader are fog. */
    public boolean isFog() {
        return surfaceParms.contains("fog");
    }

    /** Reports a fault of this shader, with its file and line. */
    public void warn(Problem problem, Warnings warnings) {
        warnings.warn(file, "line " + problem.line() + ": shader " + name + ": " + problem.describe());
    }

    /** Its place in the drawing order, once the engine's defaults are applied. */
    public float effectiveSort() {
        if (sky != null) {
            return Sort.SKY.value;
        }
        if (stages.isEmpty()) {
            return Sort.FOG;
        }
        if (sort != 0) {
            return sort;
        }
        if (flags.contains(Flag.POLYGON_OFFSET)) {
            return Sort.DECAL.value;
        }
        if (!stages.get(0).blends()) {
            return Sort.OPAQUE.value;
        }
        return stages.get(0).depthWrite() ? Sort.SEE_THROUGH.value : Sort.BLENDED;
    }

    /** Which sides are drawn, by the words that {@code cull} has for them. */
    public enum Cull {
        FRONT,
        BACK,
        NONE
    }

    /** The directives without arguments. */
    public enum Flag {
        POLYGON_OFFSET,
        NO_MIPMAPS,
        NO_PICMIP,
        ENTITY_MERGABLE
    }

    /** {@code skyParms}. A box is the start of six images' names. */
    public record SkyParms(
            @Nullable String outerBox,
            float cloudHeight,
            @Nullable String innerBox) {}

    /** {@code fogParms}. */
    public record FogParms(Triple color, float depthForOpaque) {}

    /** A keyword, in lower case, with the rest of its line. */
    public record Directive(int line, String keyword, List<String> arguments) {
        /** Keeps immutable copies. */
        public Directive {
            arguments = List.copyOf(arguments);
        }
    }
}
