package org.quadkit.converters.internal.tool.batch;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.quadkit.converters.Conversion;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.formats.FormatException;

/** Decides whether the pack of an earlier run is better than the one that would replace it. */
final class EarlierPack {
    private EarlierPack() {}

    /**
     * The new damage for which {@code pack} must stay, if there is any. A pack that was incomplete itself gives way to
     * one that holds more.
     *
     * @param losses from opening the source and the game below it
     */
    static Optional<String> whyKept(Path pack, Conversion.Result fresh, Collection<String> losses) {
        try {
            Optional<Manifest> earlier = Pack.manifestOf(pack);
            if (earlier.isEmpty()) {
                return Optional.empty();
            }
            Manifest manifest = earlier.get();
            boolean holdsMore = fresh.maps() >= manifest.mapNames().size()
                    && fresh.maps() + fresh.assets()
                            > manifest.mapNames().size() + manifest.assetNames().size();
            if (holdsMore && !manifest.failures().isEmpty()) {
                return Optional.empty();
            }
            List<String> known = new ArrayList<>(manifest.failures());
            known.addAll(manifest.warnings());
            List<String> faults = new ArrayList<>(fresh.failures());
            faults.addAll(losses);
            // A manifest has the same messages without the folders of this machine.
            return faults.stream()
                    .filter(fault -> known.stream().noneMatch(fault.replace(File.separatorChar, '/')::endsWith))
                    .findFirst();
        } catch (FormatException damagedItself) {
            return Optional.empty();
        }
    }
}
