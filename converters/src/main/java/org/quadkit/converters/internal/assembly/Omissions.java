package org.quadkit.converters.internal.assembly;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.formats.FormatException;

/** The files of a source that are not in its pack, and why. A failure is an omission that was not meant. */
final class Omissions {
    private final Provenance provenance;
    private final List<Manifest.LeftOut> leftOut = new ArrayList<>();
    private final Set<String> failures = new LinkedHashSet<>();

    Omissions(Provenance provenance) {
        this.provenance = provenance;
    }

    void leaveOut(String name, String reason) {
        leftOut.add(new Manifest.LeftOut(name, provenance.portable(reason)));
    }

    void fail(String name, FormatException fault) {
        String message = String.valueOf(fault.getMessage());
        if (failures.add(message)) {
            leaveOut(name, message);
        }
    }

    /** For the damage that opening an archive reported. */
    void lose(String location, String cause) {
        fail(provenance.portable(location), new FormatException(location, cause));
    }

    List<Manifest.LeftOut> leftOut() {
        return List.copyOf(leftOut);
    }

    /** With the paths of this machine. */
    List<String> failures() {
        return List.copyOf(failures);
    }
}
