package org.quadkit.converters.internal.source;

import org.quadkit.converters.internal.importer.halflife.HalfLifeImporter;
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.converters.internal.importer.quake2.Quake2Importer;
import org.quadkit.converters.internal.importer.quake3.Quake3Importer;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;

/** The kinds of map that have an importer, told apart by their first bytes. */
public enum MapFormat {
    QUAKE,
    QUAKE2,
    QUAKE3,
    HALF_LIFE;

    /** The format of {@code map}; if there is no importer for it, the error says what the file is instead. */
    public static MapFormat of(Entry map) throws FormatException {
        byte[] start = map.readStart(FileKind.START_SIZE);
        return switch (FileKind.of(start)) {
            case QUAKE_MAP -> QUAKE;
            case QUAKE2_MAP -> QUAKE2;
            case HALF_LIFE_MAP -> HALF_LIFE;
            case QUAKE3_MAP -> QUAKE3;
            default -> throw Failures.unexpected(map.location(), start, "a map that Quadkit opens");
        };
    }

    /** Reads the map, taking what it needs from {@code files}. */
    public World load(Entry map, SearchPath files, ImportOptions options, Warnings warnings) throws FormatException {
        String name = MapNames.shortName(map);
        return switch (this) {
            case QUAKE -> QuakeImporter.load(name, map, files, options, warnings);
            case QUAKE2 -> Quake2Importer.load(name, map, files, options, warnings);
            case HALF_LIFE -> HalfLifeImporter.load(name, map, files, options, warnings);
            case QUAKE3 -> Quake3Importer.load(name, map, files, options, warnings);
        };
    }
}
