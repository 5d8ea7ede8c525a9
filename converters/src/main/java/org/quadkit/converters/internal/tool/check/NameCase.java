package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.game.EntryLocations;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;

/** Quadkit finds a file in any case. This reports a reference that the game's engine would not follow. */
record NameCase(SearchPath files, Findings findings) {
    /** {@code found} is what {@code name} led to, perhaps with another ending. */
    void verify(Need need, String name, Entry found) {
        String wanted = spelled(name.replace('\\', '/'), found);
        if (!Ascii.equalsIgnoreCase(wanted, found.name()) || engineFinds(need.game(), wanted, found)) {
            return;
        }
        boolean hasTwin = files.archives().stream()
                .filter(archive -> archive.find(wanted).isPresent())
                .flatMap(archive -> archive.entriesUnder(AssetLookup.folder(wanted)).stream())
                .anyMatch(
                        twin -> Ascii.equalsIgnoreCase(wanted, twin.name()) && engineFinds(need.game(), wanted, twin));
        if (!hasTwin) {
            boolean inPak = EntryLocations.isInArchive(found, ".pak");
            findings.add(
                    inPak ? need : need.atMost(WARNING),
                    Finding.Kind.NAME_CASE,
                    wanted,
                    "the file is spelled " + found.name() + ", so the game does not find it "
                            + (inPak ? "in the PAK" : "on Linux"));
        }
    }

    /** An engine that tries further endings writes them in lower case. */
    private static String spelled(String name, Entry found) {
        if (Ascii.equalsIgnoreCase(name, found.name())) {
            return name;
        }
        String stem = Endings.stem(found.name());
        String ending = Ascii.toLowerCase(found.name().substring(stem.length()));
        return (Ascii.equalsIgnoreCase(name, stem) ? name : Endings.stem(name)) + ending;
    }

    /** Where the game is not known, any spelling passes. */
    private static boolean engineFinds(@Nullable GameProfile game, String wanted, Entry file) {
        return game == null || wanted.equals(file.name()) || game.engineRules().findsInOtherCase(wanted, file);
    }
}
