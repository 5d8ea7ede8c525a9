package org.quadkit.converters.internal.assembly;

import com.google.common.collect.Maps;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.formats.Warnings;

/** Collects the warnings from loading one map or asset, which its pack gives again when it is shown. Thread-safe. */
final class LoadWarnings {
    private final Provenance provenance;
    private final Warnings listener;
    private final Map<Variant, Set<String>> byVariant =
            Maps.toMap(EnumSet.allOf(Variant.class), variant -> new ConcurrentSkipListSet<>());

    LoadWarnings(Provenance provenance, Warnings listener) {
        this.provenance = provenance;
        this.listener = listener;
    }

    /** Passes warnings on, and keeps them for these variants. */
    Warnings of(Variant... variants) {
        List<Variant> concerned = List.of(variants);
        return (file, message) -> {
            byVariant.forEach((variant, kept) -> {
                if (concerned.contains(variant)) {
                    kept.add(provenance.portable(file + ": " + message));
                }
            });
            listener.warn(file, message);
        };
    }

    /** Each set is sorted. */
    Map<Variant, Set<String>> byVariant() {
        return byVariant;
    }
}
