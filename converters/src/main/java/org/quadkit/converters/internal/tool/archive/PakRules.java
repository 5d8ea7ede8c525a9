package org.quadkit.converters.internal.tool.archive;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;

/** What the engines ask of a PAK's files, beyond what the format can hold. Each method gives a fault in words. */
public final class PakRules {
    /** Each engine's MAX_FILES_IN_PACK. */
    private static final int IRONWAIL_FILES = 2048;

    private static final int YAMAGI_FILES = 4096;
    private static final int XASH_FILES = 65536;

    private static final int MAX_NAMED = 3;
    private static final Set<String> QUAKE_FILES =
            Set.of("progs.dat", "gfx.wad", "quake.rc", "default.cfg", "autoexec.cfg");
    private static final Pattern QUAKE_ASSET = Pattern.compile(
            "(?is)(maps|progs|sound|gfx|music|textures)/.*\\.(bsp|lit|ent|vis|mdl|spr|lmp|wav|ogg|mp3|flac|tga|png|jpg|pcx)");

    private final List<Entry> files;
    private final Supplier<FileKind> game;

    /** {@code around} are the files of the game, which tell whose the PAK is if its own do not. */
    public PakRules(List<Entry> files, Supplier<List<Entry>> around) {
        this.files = files;
        game = Suppliers.memoize(
                () -> gameOf(files).or(() -> gameOf(around.get())).orElse(FileKind.UNKNOWN));
    }

    /** Whether the files are known to be Quake's. Those of no known game are held to its rules too, the strictest. */
    public boolean isQuakes() {
        return game.get() == FileKind.QUAKE_MAP;
    }

    public Optional<String> tooManyFiles() {
        if (files.size() <= IRONWAIL_FILES) {
            return Optional.empty();
        }
        return switch (game.get()) {
            case QUAKE2_MAP -> over(YAMAGI_FILES, "Quake II's limit is %s, though Yamagi only complains");
            case HALF_LIFE_MAP -> over(XASH_FILES, "Xash3D ignores a PAK of more than %s");
            default -> over(IRONWAIL_FILES, "QuakeSpasm and Ironwail stop at a PAK of more than %s");
        };
    }

    /** Names with a capital where the engine itself writes lower case: in the top folder, the ending or a fixed name. */
    public Optional<String> namesNeverFound() {
        return listed(files.stream()
                        .map(Entry::name)
                        .filter(PakRules::isNeverFound)
                        .toList())
                .map(names -> "Quake asks for its folders, endings and own files in lower case, and compares the case "
                        + "of names in a PAK or on Linux, so it does not find " + names);
    }

    /** The other names with capitals, which work if all that refer to them spell them alike. */
    public Optional<String> namesWithCapitals() {
        return listed(files.stream()
                        .map(Entry::name)
                        .filter(name -> QUAKE_ASSET.matcher(name).matches() && hasCapital(name) && !isNeverFound(name))
                        .toList())
                .map(names -> "Quake compares the case of names in a PAK, so only this very spelling finds " + names);
    }

    private Optional<String> over(int limit, String rule) {
        return files.size() > limit
                ? Optional.of("holds " + files.size() + " files; " + rule.replace("%s", String.valueOf(limit)))
                : Optional.empty();
    }

    private Optional<String> listed(List<String> names) {
        if (names.isEmpty() || (!isQuakes() && game.get() != FileKind.UNKNOWN)) {
            return Optional.empty();
        }
        int named = Math.min(MAX_NAMED, names.size());
        return Optional.of(String.join(", ", names.subList(0, named))
                + (names.size() > named ? " and " + (names.size() - named) + " more" : ""));
    }

    private static boolean isNeverFound(String name) {
        return QUAKE_ASSET.matcher(name).matches()
                ? hasCapital(name.substring(0, name.indexOf('/')) + name.substring(name.lastIndexOf('.')))
                : hasCapital(name) && QUAKE_FILES.contains(Ascii.toLowerCase(name));
    }

    private static boolean hasCapital(String name) {
        return !name.equals(Ascii.toLowerCase(name));
    }

    /** As the kind of its maps: by the first map, or else by the first file of a format that only one game has. */
    private static Optional<FileKind> gameOf(List<Entry> files) {
        return files.stream()
                .filter(file -> MapNames.isMap(file.name()))
                .map(PakRules::kind)
                .filter(kind -> kind.family() == FileKind.Family.MAP)
                .findFirst()
                .or(() -> files.stream().flatMap(file -> gameOf(file).stream()).findFirst());
    }

    private static Optional<FileKind> gameOf(Entry file) {
        String name = Ascii.toLowerCase(file.name());
        if (name.endsWith(".wal") || name.endsWith(".md2") || name.endsWith(".sp2") || name.startsWith("pics/")) {
            return Optional.of(FileKind.QUAKE2_MAP);
        }
        if (name.equals("liblist.gam") || (name.endsWith(".mdl") && kind(file) == FileKind.STUDIO_MODEL)) {
            return Optional.of(FileKind.HALF_LIFE_MAP);
        }
        return name.equals("progs.dat") || name.startsWith("progs/")
                ? Optional.of(FileKind.QUAKE_MAP)
                : Optional.empty();
    }

    private static FileKind kind(Entry file) {
        try {
            return file.kind();
        } catch (FormatException reportedWhenItIsRead) {
            return FileKind.UNKNOWN;
        }
    }
}
