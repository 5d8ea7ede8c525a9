package org.quadkit.converters.internal.pack.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a pack is made from. Two conversions with equal stamps give equal packs.
 *
 * @param chosenMaps empty for the whole source
 * @param baseFolders how many game folders lie below the source
 * @param bases the archives of those games
 * @param relit how the light was traced, if it was
 */
public record Stamp(
        PackSettings settings,
        List<String> chosenMaps,
        List<Source> sources,
        int baseFolders,
        List<Base> bases,
        @Nullable Relit relit) {
    /** A file of the source. */
    public record Source(String name, long bytes, String sha256) {}

    /** An archive of the game below the source. */
    public record Base(String name, long bytes) {}

    /** The settings of the lightmap baker. */
    public record Relit(int samples, int bounces, long seed) {}

    public Stamp withRelit(Relit baker) {
        return new Stamp(settings, chosenMaps, sources, baseFolders, bases, baker);
    }
}
