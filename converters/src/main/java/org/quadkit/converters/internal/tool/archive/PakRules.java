package org.quadkit.converters.internal.tool.archive;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.game.EngineRules;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;

/** What the engines ask of a PAK's files, beyond what the format can hold. Each method gives a fault in words. */
public final class PakRules {

    private static final int MAX_NAMED = 3;
    private static final Set<String> QUAKE_FILES =
            Set.of("progs.dat", "gfx.wad", "quake.rc", "default.cfg", "autoexec.cfg");
    private static final Pattern QUAKE_ASSET = Pattern.compile(
            "(?is)(maps|progs|sound|gfx|music|textures)/.*\\.(bsp|lit|ent|vis|mdl|spr|lmp|wav|ogg|mp3|flac|tga|png|jpg|pcx)");

    private final List<Entry> files;
    private final Supplier<Optional<GameProfile>> game;

    /** {@code around} are the files of the game, which tell whose the PAK is if its own do not. */
    public PakRules(List<Entry> files, Supplier<List<Entry>> around) {
        this.files = files;
        game = Suppliers.memoize(() -> gameOf(files).or(() -> gameOf(around.get())));
    }

    /** Whether the files' game is known to compare case in a PAK. Those of no known game get the strictest rules too. */
    public boolean isCaseSensitive() {
        return game.get()
                .filter(known -> known.engineRules().isCaseSensitiveInPak())
                .isPresent();
    }

    public Optional<String> tooManyFiles() {
        EngineRules.PakLimit strictest = Games.ALL.stream()
                .flatMap(each -> each.engineRules().pakLimit().stream())
                .min(Comparator.comparingInt(EngineRules.PakLimit::files))
                .orElseThrow();
        if (files.size() <= strictest.files()) {
            return Optional.empty();
        }
        EngineRules.PakLimit limit =
                game.get().flatMap(known -> known.engineRules().pakLimit()).orElse(strictest);
        return files.size() > limit.files()
                ? Optional.of("holds " + files.size() + " files; " + limit.consequence())
                : Optional.empty();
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

    private Optional<String> listed(List<String> names) {
        if (names.isEmpty() || (!isCaseSensitive() && game.get().isPresent())) {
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

    /** By the first map, or else by the first file of a format that only one game has. */
    public static Optional<GameProfile> gameOf(List<Entry> files) {
        return files.stream()
                .filter(file -> MapNames.isMap(file.name()))
                .map(PakRules::kind)
                .filter(kind -> kind.family() == FileKind.Family.MAP)
                .findFirst()
                .map(Games::playing)
                .or(() -> files.stream().flatMap(file -> gameOf(file).stream()).findFirst());
    }

    private static Optional<GameProfile> gameOf(Entry file) {
        String name = Ascii.toLowerCase(file.name());
        return Games.ALL.stream()
                .filter(game -> game.engineRules().owns(name, () -> kind(file)))
                .findFirst();
    }

    private static FileKind kind(Entry file) {
        try {
            return file.kind();
        } catch (FormatException reportedWhenItIsRead) {
            return FileKind.UNKNOWN;
        }
    }
}
