package org.quadkit.converters.internal.source;

import com.google.common.base.Ascii;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.SizeLimits;

/** What {@code check} and {@code convert} must still find out about a file that they do not parse. */
public final class Integrity {
    private static final Set<FileKind> UNSUPPORTED_ARCHIVES =
            EnumSet.of(FileKind.RAR, FileKind.LHA, FileKind.OTHER_ARCHIVE, FileKind.VPK);

    /** These are ZIPs only in the way that they are stored. */
    private static final Endings DOCUMENTS = Endings.of(".docx", ".xlsx", ".odt", ".ods", ".kra", ".ora", ".jar");

    private static final Endings ARCHIVES =
            Endings.of(".zip", ".pk3", ".pak", ".7z", ".rar", ".lzh", ".lha", ".arj", ".ace", ".cab", ".sit", ".dz");

    /** The folder or archive that holds a numbered PAK. */
    private static final Pattern NUMBERED_PAK = Pattern.compile("(?is)(.*[/\\\\:])pak\\d+\\.(pak|pk3):[^:]*");

    private Integrity() {}

    /** Reads the file, which proves its length and checksum. */
    public static void verify(Entry file) throws FormatException {
        copy(file, OutputStream.nullOutputStream());
    }

    /** Why the files inside this one, which is on no search path, were not read. Empty if it holds none. */
    public static Optional<String> whyUnopened(Entry file, FileKind kind) {
        String name = Ascii.toLowerCase(file.name());
        if (file.lumpType().isPresent() || DOCUMENTS.matches(name) || kind == FileKind.WAD2 || kind == FileKind.WAD3) {
            return Optional.empty();
        }
        if (UNSUPPORTED_ARCHIVES.contains(kind)) {
            return Optional.of("is " + kind.description() + ", which is unsupported; the files in it were not read");
        }
        if (kind.family() == FileKind.Family.ARCHIVE) {
            return Optional.of("is " + kind.description() + ", but is not opened under this name or in this place;"
                    + " the files in it were not read");
        }
        return ARCHIVES.matches(name)
                ? Optional.of("is named as an archive, but is " + kind.description() + "; it was not opened")
                : Optional.empty();
    }

    /**
     * Whether {@code hidden} is an alternative to {@code winner}, which a player might choose instead. A copy is not,
     * nor what a later PAK of the same game patches.
     */
    public static boolean isVariant(Entry hidden, Entry winner) throws FormatException {
        Matcher one = NUMBERED_PAK.matcher(hidden.location());
        Matcher other = NUMBERED_PAK.matcher(winner.location());
        if (one.matches() && other.matches() && one.group(1).equals(other.group(1))) {
            return false;
        }
        HashCode own = hash(hidden);
        try {
            return hidden.size() != winner.size() || !own.equals(hash(winner));
        } catch (FormatException reportedForTheWinner) {
            return true;
        }
    }

    private static HashCode hash(Entry file) throws FormatException {
        var hashing = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
        copy(file, hashing);
        return hashing.hash();
    }

    private static void copy(Entry file, OutputStream out) throws FormatException {
        SizeLimits.checkFile(file.location(), file.size());
        try {
            file.copyTo(out);
        } catch (IOException e) {
            throw Failures.of(file.location(), "cannot be read", e);
        }
    }
}
