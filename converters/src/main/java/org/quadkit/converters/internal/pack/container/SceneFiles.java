package org.quadkit.converters.internal.pack.container;

import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/** Stores the JSON and arrays of a map's or asset's scenes, and keeps them so that they can be read back. */
public final class SceneFiles {
    private final PackOutput pack;
    private final Map<String, Entry> kept = new HashMap<>();

    public SceneFiles(PackOutput pack) {
        this.pack = pack;
    }

    /** Returns the file's name. */
    public String json(String folder, JsonElement json) {
        byte[] content = Json.bytes(json);
        return keep(pack.json(folder, content), content);
    }

    /** Returns the file's name. */
    public String binary(byte[] content) {
        return keep(pack.binary(content), content);
    }

    public PackInput input() {
        return new PackInput(Archive.of("the pack", List.copyOf(kept.values())), Long.MAX_VALUE);
    }

    private String keep(String name, byte[] content) {
        kept.computeIfAbsent(name, key -> Entry.of(name, content));
        return name;
    }
}
