package org.quadkit.converters.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.pack.write.MapVariantWriter;
import org.quadkit.converters.internal.pack.write.PackBuilder;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/** Packs of worlds that no importer made, and the comparison of worlds. */
public final class TestPacks {
    static final Stamp STAMP = new Stamp(PackSettings.DEFAULT, List.of(), List.of(), 0, List.of(), null);

    private TestPacks() {}

    public static Path write(Path file, Map<String, World> worlds) throws IOException {
        return write(file, worlds, new PackBuilder.Log(List.of(), List.of(), List.of(), false));
    }

    /** Follows references between the pack's files. */
    public static PackInput input(Pack pack) {
        return new PackInput(pack.zip());
    }

    static Path write(Path file, Map<String, World> worlds, PackBuilder.Log log) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                var pack = new PackBuilder(out, PackSettings.DEFAULT)) {
            for (Map.Entry<String, World> map : worlds.entrySet()) {
                MapVariantWriter variants = pack.beginMap();
                variants.addPlain(map.getValue());
                variants.addUsual(map.getValue(), map.getValue());
                pack.addMap(map.getKey(), variants, Map.of());
            }
            pack.finish(STAMP, null, log);
        }
        return file;
    }

    static void assertSame(Object actual, Object expected) {
        assertThat(actual)
                .usingRecursiveComparison()
                // A pack stores what a simulation is made from.
                .withEqualsForType(
                        (Simulation a, Simulation b) ->
                                a.getClass() == b.getClass() && a.stateAt(3).equals(b.stateAt(3)),
                        Simulation.class)
                .withEqualsForType(TestPacks::isSame, Texture.class)
                .withEqualsForType(TestPacks::storesTheSame, ColliderSet.class)
                .withEqualsForType(Float::equals, Float.class)
                .isEqualTo(expected);
    }

    /** A pack stores the player's colliders and whose they are. */
    private static boolean storesTheSame(ColliderSet actual, ColliderSet expected) {
        Function<ColliderSet, List<Object>> parts = set -> List.of(
                set.solids(),
                set.lifts(),
                set.pits(),
                set.zones(),
                set.bottom(),
                set.ownership().isFixed() ? "fixed" : set.ownership());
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
