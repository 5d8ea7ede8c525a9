package org.quadkit.converters.internal.importer.bsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.model.ImportedMap;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** A game folder in memory, from which tests import one map. */
public final class Game {
    public final Map<String, byte[]> files = new HashMap<>();
    public final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

    private final Importer importer;

    /** Any game's importer. */
    public interface Importer {
        ImportedMap load(String name, Entry map, SearchPath path, ImportOptions options, Warnings warnings)
                throws FormatException;
    }

    /** Its palette has the grey {@code i} at index {@code i}. */
    public Game(Importer importer) {
        this.importer = importer;
        files.put(
                "gfx/palette.lmp",
                QuakeMapBuilder.bytes(IntStream.range(0, 768).map(i -> i / 3).toArray()));
    }

    /** A map with a start point, and these keys and values on its worldspawn. */
    public static QuakeMapBuilder map(String... settings) {
        return new QuakeMapBuilder()
                .entity(Stream.concat(Stream.of("classname", "worldspawn"), Stream.of(settings))
                        .toArray(String[]::new))
                .entity("classname", "info_player_start");
    }

    public static List<Texture> textures(Stage stage) {
        return ((Paint.Frames) stage.paint()).textures();
    }

    public static Material material(World world, int surface) {
        return world.materials().get(world.surfaces().get(surface).material());
    }

    /** Adds a TGA of one colour. */
    public void picture(String name, int side, int argb) {
        byte[] header =
                QuakeMapBuilder.pack((short) 0, (byte) 2, new byte[9], (short) side, (short) side, (byte) 32, (byte) 8);
        files.put(
                name + ".tga",
                QuakeMapBuilder.pack(
                        header,
                        QuakeMapBuilder.pack(
                                Collections.nCopies(side * side, argb).toArray())));
    }

    /** Adds a WAD whose textures are all of one index. */
    public void wad(String name, boolean halfLife, int index, String... textures) {
        byte[] lump = QuakeMapBuilder.miptex("other", 16, 16, QuakeMapBuilder.filled(256, index), halfLife);
        byte[] wad = QuakeMapBuilder.pack(halfLife ? "WAD3" : "WAD2", textures.length, 12 + lump.length, lump);
        for (String texture : textures) {
            wad = QuakeMapBuilder.pack(
                    wad,
                    12,
                    lump.length,
                    lump.length,
                    halfLife ? 67 : 68,
                    Arrays.copyOf(QuakeMapBuilder.pack(texture), 16));
        }
        files.put(name, wad);
    }

    public World load(QuakeMapBuilder map) throws FormatException {
        return load(map.build(), false, Map.of());
    }

    public World loadPlain(QuakeMapBuilder map) throws FormatException {
        return load(map.build(), true, Map.of());
    }

    public World load(byte[] map, boolean plain, Map<String, byte[]> baseFiles) throws FormatException {
        files.put("maps/t.bsp", map);
        try (SearchPath path = SearchPath.of(TestArchives.of("mod", files), TestArchives.of("base", baseFiles))) {
            return importer.load(
                            "t",
                            path.find("maps/t.bsp").orElseThrow(),
                            path,
                            new ImportOptions(plain, 4),
                            (file, message) -> warnings.add(message))
                    .world();
        }
    }

    /** Checks what the scene's records promise to the renderer. */
    public static void assertSound(World world) {
        int surfaces = world.surfaces().size();
        for (Surface surface : world.surfaces()) {
            Objects.checkIndex(surface.material(), world.materials().size());
            float[] vertices = surface.mesh().vertices();
            assertThat(IntStream.range(0, vertices.length).allMatch(i -> Float.isFinite(vertices[i])))
                    .isTrue();
            Lightmap light = surface.lightmap();
            if (light != null) {
                assertThat(light.samples().length)
                        .isEqualTo(light.width() * light.height() * light.styles().length * light.channels());
            }
        }
        world.visibility()
                .nodes()
                .forEach(node -> Objects.checkFromIndexSize(node.firstSurface(), node.surfaceCount(), surfaces));
        world.brushInstances()
                .forEach(brush -> Objects.checkFromIndexSize(brush.firstSurface(), brush.surfaceCount(), surfaces));
        for (Visibility.Leaf leaf : world.visibility().leaves()) {
            assertThat(leaf.cluster()).isLessThan(world.visibility().pvs().clusterCount());
            Arrays.stream(leaf.surfaces()).forEach(surface -> Objects.checkIndex(surface, surfaces));
        }
        assertThat(world.spawns()).isNotEmpty().allMatch(spawn -> spawn.eye().isFinite());
    }
}
