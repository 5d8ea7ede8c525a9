package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.tool.archive.PakRules;
import org.quadkit.formats.archive.Archive;

/** Holds a PAK against the engines' rules, and Quake's loose files against those for names. */
record PakCheck(Archive archive, AssetLookup assets) {
    void run() {
        String location = Ascii.toLowerCase(archive.location());
        if (location.endsWith(".pak")) {
            var rules = new PakRules(archive.entries(), assets.files()::entries);
            rules.tooManyFiles().ifPresent(fault -> add(severity(rules), Finding.Kind.ENGINE_LIMIT, fault));
            rules.namesNeverFound().ifPresent(fault -> add(severity(rules), Finding.Kind.NAME_CASE, fault));
            rules.namesWithCapitals().ifPresent(fault -> add(NOTE, Finding.Kind.NAME_CASE, fault));
        } else if (!location.endsWith(".pk3")) {
            var rules = new PakRules(archive.entries(), List::of);
            Optional<String> fault = rules.namesNeverFound();
            if (fault.isPresent() && rules.isCaseSensitive()) {
                add(WARNING, Finding.Kind.NAME_CASE, fault.get());
            }
        }
    }

    private static Finding.Severity severity(PakRules rules) {
        return rules.isCaseSensitive() ? ERROR : WARNING;
    }

    private void add(Finding.Severity severity, Finding.Kind kind, String message) {
        assets.findings().add(Need.nobody(severity), kind, archive.location(), message);
    }
}
