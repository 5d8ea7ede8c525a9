package org.quadkit.converters.internal.scene;

/**
 * What an importer may be told.
 *
 * @param plain keep to what the game's own engine draws
 * @param patchError how far, in map units, a curved surface's triangles may stray from it
 * @param runsCode whether a game's own code spawns and runs a map, where there is some that can be run
 */
public record ImportOptions(boolean plain, float patchError, Match match, boolean runsCode) {
    public static final ImportOptions DEFAULT = new ImportOptions(false, 4);

    /** For the game's usual match. */
    public ImportOptions(boolean plain, float patchError) {
        this(plain, patchError, Match.USUAL);
    }

    public ImportOptions(boolean plain, float patchError, Match match) {
        this(plain, patchError, match, true);
    }
}
