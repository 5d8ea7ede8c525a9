package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import org.quadkit.formats.FileKind;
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
            boolean inPak = liesIn(found, ".pak");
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

    /**
     * Ironwail compares every name exactly, and a download is unpacked for it. Yamagi and ioquake3 ignore the case in
     * their archives, and Yamagi tries a loose file in lower case too. Xash3D ignores it everywhere.
     */
    private static boolean engineFinds(FileKind game, String wanted, Entry file) {
        boolean loose = !file.location().endsWith(":" + file.storedName());
        return wanted.equals(file.name())
                || switch (game) {
                    case QUAKE_MAP -> liesIn(file, ".pk3");
                    case QUAKE2_MAP -> !loose || Ascii.toLowerCase(wanted).equals(file.name());
                    case QUAKE3_MAP -> !loose;
                    default -> true;
                };
    }

    private static boolean liesIn(Entry file, String archiveEnding) {
        return Ascii.toLowerCase(file.location()).endsWith(archiveEnding + ":" + Ascii.toLowerCase(file.storedName()));
    }
}
