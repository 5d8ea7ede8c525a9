package org.quadkit.converters.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.write.MapVariantWriter;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.archive.SearchPath;

/** Packs of worlds that no importer made, and the comparison of worlds. */
final class TestPacks {
    private TestPacks() {}

    static Path write(Path file, Map<String, World> worlds) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                var pack = new PackOutput(out)) {
            List<JsonObject> maps = new ArrayList<>();
            for (Map.Entry<String, World> map : worlds.entrySet()) {
                var looks = new MapVariantWriter(pack, PackSettings.DEFAULT);
                looks.addPlain(map.getValue());
                looks.addUsual(map.getValue(), map.getValue());
                maps.add(looks.store(map.getKey()));
            }
            JsonObject stamp =
                    new Provenance(null, List.of(), SearchPath.of()).stamp(PackSettings.DEFAULT.json(), List.of());
            Json manifest = Manifest.begin(stamp).put("maps", maps);
            List.of("assets", "texts", "leftOut", "failures", "warnings").forEach(key -> manifest.put(key, List.of()));
            Manifest.finish(manifest, pack);
        }
        return file;
    }

    static void assertSame(Object actual, Object expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                .withEqualsForType(TestPacks::isSame, Texture.class)
                .withEqualsForType(TestPacks::storesTheSame, ColliderSet.class)
                .withEqualsForType(Float::equals, Float.class)
                .isEqualTo(expected);
    }

    /** Version 1 stores the player's colliders, and not whose they are. */
    private static boolean storesTheSame(ColliderSet actual, ColliderSet expected) {
        Function<ColliderSet, List<Object>> parts =
                set -> List.of(set.solids(), set.lifts(), set.pits(), set.zones(), set.bottom());
        assertSame(parts.apply(actual), parts.apply(expected));
        return true;
    }

    /** By its accessors, since a pack's texels are made on demand. */
    private static boolean isSame(Texture actual, Texture expected) {
        Function<Texture, List<Object>> parts = texture -> Arrays.asList(
                texture.name(),
                texture.width(),
                texture.argb(),
                texture.indexed(),
                texture.tiles(),
                texture.mipmapped(),
                texture.isOpaque());
        assertSame(parts.apply(actual), parts.apply(expected));
        return true;
    }
}
