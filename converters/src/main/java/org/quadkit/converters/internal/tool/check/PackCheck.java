package org.quadkit.converters.internal.tool.check;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.leak.Leak;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.PackVerifier;
import org.quadkit.formats.FormatException;

/** Checks a pack. It needs no other file, so all that can be wrong is damage, now or in its source. */
public final class PackCheck {
    private PackCheck() {}

    /** Of the whole pack, or of the map or asset of that name. */
    public static Check.Report of(Pack pack, @Nullable String name, boolean decodesPictures) throws FormatException {
        var findings = new Findings();
        var trial = new PackVerifier(pack, decodesPictures, findings);
        if (name != null) {
            int maps = trial.one(name) ? 1 : 0;
            return new Check.Report(1, maps, findings.sorted());
        }
        pack.manifest()
                .failures()
                .forEach(failure -> findings.warn(pack.location(), "lacks a part of its source: " + failure));
        pack.manifest().warnings().stream()
                .filter(Leak::isDescribedBy)
                .forEach(leak ->
                        findings.add(Need.nobody(Finding.Severity.WARNING), Finding.Kind.LEAK, pack.location(), leak));
        int files = trial.all();
        return new Check.Report(files, pack.maps().size(), findings.sorted());
    }
}
