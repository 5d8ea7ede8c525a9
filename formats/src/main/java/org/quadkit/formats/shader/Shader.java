package org.quadkit.formats.shader;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadkit.formats.Vec3;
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
        Optional<SkyParms> sky,
        Optional<FogParms> fog,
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

    /** Its sort value, which decides the drawing order, once the engine's defaults are applied. */
    public float effectiveSort() {
        if (sky.isPresent()) {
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
        /** The default: only the front is drawn. */
        FRONT,
        /** Only the back is drawn. */
        BACK,
        /** Both sides are drawn. */
        NONE
    }

    /** The directives without arguments. */
    public enum Flag {
        /** It is drawn with a depth bias, as a decal. */
        POLYGON_OFFSET,
        /** Its textures have no mipmaps. */
        NO_MIPMAPS,
        /** Its textures are not scaled down by {@code r_picmip}. */
        NO_PICMIP,
        /** Sprites of several entities may be batched. */
        ENTITY_MERGABLE
    }

    /** {@code skyParms}. A box is the base name of six skybox images. */
    public record SkyParms(Optional<String> outerBox, float cloudHeight, Optional<String> innerBox) {}

    /** {@code fogParms}. */
    public record FogParms(Vec3 color, float depthForOpaque) {}

    /** A keyword, in lower case, with the rest of its line. */
    public record Directive(int line, String keyword, List<String> arguments) {
        /** Keeps immutable copies. */
        public Directive {
            arguments = List.copyOf(arguments);
        }
    }
}
