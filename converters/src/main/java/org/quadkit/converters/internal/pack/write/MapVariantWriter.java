package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

/** Writes the variants of one map as they are loaded, so that they need not be in memory together. */
public final class MapVariantWriter {
    private final PackOutput pack;
    private final PackSettings settings;
    private final JsonObject file = new JsonObject();

    MapVariantWriter(PackOutput pack, PackSettings settings) {
        this.pack = pack;
        this.settings = settings;
    }

    public void addPlain(World plain) throws FormatException {
        file.addProperty("emission", pack.json("emission", EmissionWriter.write(plain.emission())));
        add(Variant.PLAIN, plain, plain.surfaces().size(), new WorldWriter(pack));
        pack.drain();
    }

    /** The surfaces of {@code full} begin with those of {@code bare}. */
    public void addUsual(World bare, World full) throws FormatException {
        var scenes = new WorldWriter(pack);
        add(Variant.NO_MODELS, bare, bare.surfaces().size(), scenes);
        add(Variant.FULL, full, bare.surfaces().size(), scenes);
    }

    /** Returns the map's item in the manifest. */
    JsonObject finish(String name, @Nullable JsonObject warnings) {
        if (warnings != null) {
            file.add("warnings", warnings);
        }
        return Json.object()
                .put("name", name)
                .put("file", pack.json("maps", file))
                .build();
    }

    private void add(Variant variant, World world, int sharedSurfaces, WorldWriter scenes) throws FormatException {
        file.addProperty(Words.of(Words.VARIANTS, variant), scenes.write(world, sharedSurfaces));
        if (variant == settings.variant()) {
            file.addProperty(
                    "colors", new ColorWriter(world, settings.colorsOf(world), settings, scenes, pack).write(true));
        }
    }
}
