package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.TextLimit;

/** Looks up the files that something needs and reports those that are absent or broken. Thread-safe. */
final class AssetLookup {
    private static final List<String> SKY_SIDES = List.of("rt", "bk", "lf", "ft", "up", "dn");
    private static final List<String> SOUND_ENDINGS = List.of(".wav", ".ogg", ".opus", ".mp3", ".flac");

    /** Reads a file's content into a value. */
    interface Parser<T> {
        T parse(String file, byte[] content) throws FormatException;
    }

    private final SearchPath files;
    private final Findings findings;
    private final CheckOptions options;
    private final SoundCheck sounds;
    private final Map<GameProfile, ClassTable> classTables = new ConcurrentHashMap<>();
    private final Map<String, Supplier<Optional<FormatException>>> pictureFaults = new ConcurrentHashMap<>();

    AssetLookup(SearchPath files, Findings findings, CheckOptions options) {
        this.files = files;
        this.findings = findings;
        this.options = options;
        this.sounds = new SoundCheck(files, options.engine(), findings);
    }

    SearchPath files() {
        return files;
    }

    Findings findings() {
        return findings;
    }

    /** The game's classes, with those that the entity definitions among the files add. */
    ClassTable classes(GameProfile game) {
        return classTables.computeIfAbsent(
                game, key -> key.spawnRules().classTable().withDefinitionsOf(files, findings));
    }

    boolean runsCode() {
        return options.runsCode();
    }

    EngineLimits limitsOf(String file) {
        return new EngineLimits(file, options.engine(), findings);
    }

    /** The file's value; if it has none, it is reported as broken. */
    <T> Optional<T> parse(Need need, Entry file, Parser<T> parser) {
        try {
            return Optional.of(parser.parse(file.location(), file.read()));
        } catch (FormatException e) {
            findings.broken(need, file, e);
            return Optional.empty();
        }
    }

    /** The same for a text, whose limit is lower. */
    <T> Optional<T> parseScript(Need need, Entry file, Parser<T> parser) {
        try {
            TextLimit.check(file.location(), file.size());
            return parse(need, file, parser);
        } catch (FormatException e) {
            findings.broken(need, file, e);
            return Optional.empty();
        }
    }

    /** Needs a picture under any of the extensions that the engines try. */
    void picture(Need need, Finding.Kind ifMissing, String name) {
        findPicture(name)
                .ifPresentOrElse(
                        found -> {
                            verifyCase(need, name, found);
                            verifyPicture(need, found);
                        },
                        () -> findings.missing(need, ifMissing, name));
    }

    /** Reports it if the game would not take {@code found} for {@code name}. */
    void verifyCase(Need need, String name, Entry found) {
        new NameCase(files, findings).verify(need, name, found);
    }

    /** As named, which covers the games' own formats, or else as a true-colour replacement. */
    Optional<Entry> findPicture(String name) {
        boolean wal = Ascii.toLowerCase(name).endsWith(".wal");
        return wal ? files.find(name).or(() -> Images.find(files, Endings.stem(name))) : Images.find(files, name);
    }

    void verifyPicture(Need need, Entry picture) {
        pictureFaults
                .computeIfAbsent(picture.location(), location -> Suppliers.memoize(() -> faultOf(picture)))
                .get()
                .ifPresent(fault -> findings.broken(need, picture, fault));
    }

    /** Needs six pictures whose names begin with {@code prefix}. If all are absent, that is one finding. */
    void skyBox(Need need, String prefix) {
        if (SKY_SIDES.stream().allMatch(side -> findPicture(prefix + side).isEmpty())) {
            findings.missing(need, Finding.Kind.MISSING_SKY, prefix + "{" + String.join(",", SKY_SIDES) + "}");
            return;
        }
        // Many boxes leave out the bottom, which few maps show.
        SKY_SIDES.forEach(side ->
                picture(side.equals("dn") ? need.atMost(WARNING) : need, Finding.Kind.MISSING_SKY, prefix + side));
    }

    /** Needs a sound in any of the usual encodings. */
    void sound(Need need, Finding.Kind ifMissing, String name) {
        Optional<Entry> sound = findSound(name);
        sound.ifPresent(found -> verifyCase(need, name, found));
        if (sound.isEmpty()) {
            findings.missing(need, ifMissing, name);
        } else if (sound.get().size() == 0) {
            findings.add(need, Finding.Kind.BROKEN_FILE, sound.get().location(), "the file is empty");
        } else if (ifMissing == Finding.Kind.MISSING_SOUND) {
            verifySound(need, sound.get());
        }
    }

    /** Reports it if the engine would not play {@code effect}. */
    void verifySound(Need need, Entry effect) {
        sounds.verify(need, effect);
    }

    Optional<Entry> findSound(String name) {
        String stem = isSound(name) ? Endings.stem(name) : name;
        return Stream.concat(Stream.of(name), SOUND_ENDINGS.stream().map(stem::concat))
                .flatMap(candidate -> files.find(candidate).stream())
                .findFirst();
    }

    static boolean isSound(String name) {
        return SOUND_ENDINGS.stream().anyMatch(Ascii.toLowerCase(name)::endsWith);
    }

    /** The name without its folders. */
    static String fileName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The folder in which a file lies. */
    static String folder(String name) {
        return name.substring(0, Math.max(0, name.length() - fileName(name).length() - 1));
    }

    private Optional<FormatException> faultOf(Entry picture) {
        try {
            PictureCheck.verify(picture, options.decodesPictures(), findings);
            return Optional.empty();
        } catch (FormatException e) {
            return Optional.of(e);
        }
    }
}
