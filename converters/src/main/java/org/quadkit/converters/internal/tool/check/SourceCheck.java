package org.quadkit.converters.internal.tool.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.source.Selection;
import org.quadkit.converters.internal.tool.info.FileSummaries;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Checks one source, or one file in it. */
public final class SourceCheck {
    private SourceCheck() {}

    /** Finds what it lacks or has wrong. A loose file that cannot be read at all is an exception, not a finding. */
    public static Check.Report of(Selection what, CheckOptions options) throws FormatException {
        return of(what, options, location -> false);
    }

    /** {@code isOtherSource} picks the files and folders inside this source that are checked on their own. */
    static Check.Report of(Selection what, CheckOptions options, Predicate<String> isOtherSource)
            throws FormatException {
        Path source = what.source();
        String name = what.name();
        if (Pack.recognizes(source)) {
            try (Pack pack = Pack.open(source)) {
                return PackCheck.of(pack, name, options.decodesPictures());
            }
        }
        var findings = new Findings();
        Optional<Entry> file = what.file();
        boolean loose = file.isPresent() && !Selection.isArchive(file.get());
        if (loose) {
            // Reading it throws if it is of no known format.
            FileSummaries.of(file.get(), Warnings.IGNORE);
        }
        try (SearchPath game = what.open(findings)) {
            var check = new Check(game, findings, options);
            if (name != null) {
                return check.one(what.find(game, name));
            }
            if (loose) {
                return check.one(what.ownFiles(game).get(0));
            }
            // An archive that lies in a game folder is one of that game's loose files too.
            List<Entry> files = what.ownFiles(game, isOtherSource).stream()
                    .filter(entry -> !entry.location().equals(source.toString()))
                    .toList();
            return check.all(files, what.ownArchives(game), file.isPresent());
        }
    }
}
