package org.quadkit.converters.internal.tool.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.Vec3;

/**
 * Something missing or wrong.
 *
 * @param subject the file, texture or shader that it is about
 * @param neededBy who refers to the subject, sorted; each is a chain such as {@code maps/a.bsp > shader textures/b}
 * @param position where in its map it is, if it has a place
 * @param viewpoint from where that place is seen, if it is worth a look
 */
public record Finding(
        Severity severity,
        Kind kind,
        String subject,
        String message,
        List<String> neededBy,
        @Nullable Vec3 position,
        @Nullable Viewpoint viewpoint) {
    /** How much it matters, the worst first. */
    public enum Severity {
        /** A player would meet it. */
        ERROR,
        /** It costs a sound, or shows in some engines or settings only. */
        WARNING,
        /** Nothing that was checked suffers from it. */
        NOTE;

        /** This, but no worse than {@code worst}. */
        Severity atMost(Severity worst) {
            return compareTo(worst) < 0 ? worst : this;
        }
    }

    /** The groups of a report. */
    public enum Kind {
        NO_BASE_GAME,
        BROKEN_FILE,
        UNSUPPORTED_FILE,
        UNOPENED_FILE,
        SKIPPED_FILE,
        MISSING_TEXTURE,
        MISSING_WAD,
        MISSING_SKY,
        MISSING_MODEL,
        MISSING_SKIN,
        MISSING_SOUND,
        MISSING_MUSIC,
        MISSING_MAP,
        REJECTED_SOUND,
        NO_START,
        BROKEN_TARGET,
        UNKNOWN_CLASS,
        STUCK_ENTITY,
        MISSING_KEY,
        GAME_ERROR,
        REJECTED_SHADER,
        SHADER_FAULT,
        FILE_FAULT,
        STALE_LIT,
        LEAK,
        NO_LIGHT,
        NO_VIS,
        ENGINE_LIMIT,
        NAME_CASE,
        SHADOWED_FILE,
        SHADOWED_SHADER
    }
}
