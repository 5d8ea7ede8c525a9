package org.quadkit.converters.internal.pack;

import com.google.common.base.Ascii;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.content.PackSettings.Look;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** The warnings from loading one map or asset, by look, which its pack gives again when it is shown. Thread-safe. */
public final class LoadWarnings {
    public static final String KEY = "warnings";

    private final Provenance provenance;
    private final Warnings listener;
    private final Map<Look, Set<String>> byLook = new EnumMap<>(Look.class);

    public LoadWarnings(Provenance provenance, Warnings listener) {
        this.provenance = provenance;
        this.listener = listener;
        Stream.of(Look.values()).forEach(look -> byLook.put(look, new ConcurrentSkipListSet<>()));
    }

    /** Passes warnings on, and keeps them for these looks. */
    public Warnings of(Look... looks) {
        List<Look> concerned = List.of(looks);
        return (file, message) -> {
            byLook.forEach((look, kept) -> {
                if (concerned.contains(look)) {
                    kept.add(provenance.portable(file + ": " + message));
                }
            });
            listener.warn(file, message);
        };
    }

    /** Null if there was none. */
    @Nullable
    public JsonObject json() {
        Json json = Json.object();
        byLook.forEach((look, kept) -> json.put(look.key, kept));
        return byLook.values().stream().allMatch(Collection::isEmpty) ? null : json.build();
    }

    /**
     * Those of the map or asset that {@code file} describes. Quadkit 0.1.0 kept warnings only in the manifest, where
     * they are known by the file that they begin with.
     */
    static List<String> read(Node file, Look look, String name, Manifest manifest) throws FormatException {
        if (file.has(KEY)) {
            return file.at(KEY).list(look.key, Node::text);
        }
        return manifest.warnings().stream()
                .filter(warning -> isAbout(Ascii.toLowerCase(warning), Ascii.toLowerCase(name)))
                .filter(warning -> look == Look.FULL || !warning.contains(" models are left out: "))
                .toList();
    }

    /** A loose file, or one at the top of a download, lies in no folder. */
    private static boolean isAbout(String warning, String name) {
        String place = ":" + warning.substring(0, Math.max(0, warning.indexOf(": ")));
        return place.endsWith("/" + name)
                || place.endsWith(":" + name)
                || place.endsWith(":" + name.replaceFirst("^maps/", ""));
    }
}
