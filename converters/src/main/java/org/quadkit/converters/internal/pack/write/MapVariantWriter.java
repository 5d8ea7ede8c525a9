package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.pack.LoadWarnings;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackSettings.Look;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

/** Writes the looks of one map, and the file that names them. */
public final class MapVariantWriter {
    private final PackOutput pack;
    private final PackSettings settings;
    private final JsonObject file = new JsonObject();

    public MapVariantWriter(PackOutput pack, PackSettings settings) {
        this.pack = pack;
        this.settings = settings;
    }

    public void addPlain(World plain) throws FormatException {
        file.addProperty("emission", pack.json("emission", EmissionWriter.write(plain.emission())));
        add(Look.PLAIN, plain, plain.surfaces().size(), new WorldWriter(pack));
        pack.drain();
    }

    /** The surfaces of {@code full} begin with those of {@code bare}. */
    public void addUsual(World bare, World full) throws FormatException {
        var scenes = new WorldWriter(pack);
        add(Look.NO_MODELS, bare, bare.surfaces().size(), scenes);
        add(Look.FULL, full, bare.surfaces().size(), scenes);
    }

    public void addWarnings(LoadWarnings warnings) {
        JsonObject kept = warnings.json();
        if (kept != null) {
            file.add(LoadWarnings.KEY, kept);
        }
    }

    /** Returns the map's item in the manifest. */
    public JsonObject store(String name) {
        return Json.object()
                .put("name", name)
                .put("file", pack.json("maps", file))
                .build();
    }

    private void add(Look look, World world, int sharedSurfaces, WorldWriter scenes) throws FormatException {
        file.addProperty(look.key, scenes.write(world, sharedSurfaces));
        if (look == settings.look()) {
            file.addProperty(
                    "colors", new ColorWriter(world, settings.colorsOf(world), settings, scenes, pack).write(true));
        }
    }
}
