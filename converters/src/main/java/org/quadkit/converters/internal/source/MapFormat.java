package org.quadkit.converters.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.quadkit.converters.internal.quake.QuakeImporter;
import org.quadkit.converters.internal.quake3.Quake3Importer;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** The kinds of map that have an importer, told apart by their first bytes. */
public enum MapFormat {
    QUAKE,
    QUAKE3;

    static final int MAGIC_SIZE = 8;

    private static final ImmutableMap<String, MapFormat> READ = ImmutableMap.of(
            "\035\0\0\0", QUAKE,
            "BSP2", QUAKE,
            "2PSB", QUAKE,
            "IBSP\056\0\0\0", QUAKE3);

    /** What users may take for a map. The first match counts. */
    private static final ImmutableMap<String, String> RELATIVES = ImmutableMap.<String, String>builder()
            .put("IBSP\046\0\0\0", "a Quake II map")
            .put("QBSP", "an extended Quake II map")
            .put("\036\0\0\0", "a Half-Life map")
            .put("IBSP\057\0\0\0", "a Quake Live or Wolfenstein map")
            .put("IBSP", "an IBSP map of a version other than Quake III's 46")
            .put("VBSP", "a Source engine map")
            .put("RBSP", "a Raven (Jedi Knight, Soldier of Fortune II) map")
            .put("FBSP", "a Qfusion (Warsow) map")
            .put(" 46Q", "a Quake 64 map")
            .put("IWAD", "a Doom WAD")
            .put("PWAD", "a Doom WAD")
            .put("WAD2", "a Quake texture WAD")
            .put("WAD3", "a Half-Life texture WAD")
            .put("QLIT", "the coloured light (.lit) of a Quake map")
            .put("IDPO", "a Quake model")
            .put("IDP2", "a Quake II model")
            .put("IDP3", "a Quake III model")
            .put("IDST", "a Half-Life or Source studio model")
            .put("IDSP", "a sprite")
            .put("\u0089PNG", "a PNG picture")
            .put("\u00ff\u00d8\u00ff", "a JPEG picture")
            .put("7z\u00bc\u00af", "a 7z archive")
            .put("Rar!", "a RAR archive")
            .put("\037\u008b", "a gzip file")
            .put("// Game:", "an editor's map source, not yet compiled")
            .put("version ", "a Git LFS pointer or other text")
            .buildOrThrow();

    /** The format of {@code map}; if there is no importer for it, the error says what the file is instead. */
    public static MapFormat of(Entry map) throws FormatException {
        String start = new String(map.readStart(MAGIC_SIZE), ISO_8859_1);
        for (Map.Entry<String, MapFormat> known : READ.entrySet()) {
            if (start.startsWith(known.getKey())) {
                return known.getValue();
            }
        }
        if (start.length() < MAGIC_SIZE) {
            throw new FormatException(
                    map.location(), "header", "the file has only " + start.length() + " bytes (empty or truncated)");
        }
        String what = RELATIVES.entrySet().stream()
                .filter(relative -> start.startsWith(relative.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("no file that Quadkit knows");
        throw new FormatException(
                map.location(),
                "header",
                "this is " + what + "; Quadkit opens Quake and Quake III maps, PAKs and PK3s");
    }

    /** Reads the map, taking what it needs from {@code files}. */
    public World load(Entry map, SearchPath files, ImportOptions options, Warnings warnings) throws FormatException {
        String name = MapNames.shortName(map);
        return switch (this) {
            case QUAKE -> QuakeImporter.load(name, map, files, options, warnings);
            case QUAKE3 -> Quake3Importer.load(name, map, files, options, warnings);
        };
    }
}
