package org.quadkit.converters.internal.quakec;

import java.util.List;
import org.joml.Vector3fc;

/**
 * What a map's game code did as it started, for those who check the map. {@link GameCode#find} and then {@link
 * GameCode#log} give one. An entity is named by its index among the map's; for one that the code made, that is the
 * index of the one that it stems from.
 *
 * @param models the precached files, in the engine's order, without the map and its brush models
 * @param withoutSpawnFunction the entities whose class the code lacks, which the engine drops
 * @param edicts the most entities that were in play, with the world and the player
 * @param hasFailed whether the code could not run the map; the last of the problems then says why
 */
public record SpawnLog(
        List<Asset> models,
        List<Asset> sounds,
        List<Integer> withoutSpawnFunction,
        List<Problem> problems,
        List<Misplaced> misplaced,
        int edicts,
        int staticEntities,
        boolean hasFailed) {
    /** A file, as the code names it, and the entity that first asked for it. */
    public record Asset(String name, int entity) {}

    /** Something that went wrong in a function of the code. */
    public record Problem(Severity severity, int entity, String function, String message) {}

    /** What a problem means. */
    public enum Severity {
        /** QuakeSpasm stops the game. */
        FATAL,
        /** The code gave the entity up with {@code objerror}. The original engine stops, and QuakeSpasm goes on. */
        OBJECT_ERROR,
        /** QuakeSpasm stops, but engines with extensions go on, as Quadkit does. */
        NEEDS_EXTENDED_ENGINE,
        /** Quadkit lacks a built-in, or has reached a limit of its own. An engine may run it well. */
        UNSUPPORTED
    }

    /** An entity that the code could not put on a floor or move: it is in a solid, or has no floor within 256 units. */
    public record Misplaced(int entity, Vector3fc position, boolean isInSolid, boolean isRemoved) {}
}
