package org.quadkit.converters.internal.importer.quake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

class RealQuakeWorldsTest {
    private final List<String> warnings = new ArrayList<>();

    private static SearchPath open(String folder) throws FormatException {
        return SearchPath.open(RealData.shared("data/quake1/" + folder), Warnings.IGNORE);
    }

    private World load(String folder, String name) throws FormatException {
        try (SearchPath path = open(folder)) {
            return load(path, path.find("maps/" + name + ".bsp").orElseThrow());
        }
    }

    private World load(SearchPath path, Entry map) throws FormatException {
        return QuakeImporter.load(
                        map.name(), map, path, ImportOptions.DEFAULT, (file, message) -> warnings.add(message))
                .world();
    }

    @ParameterizedTest
    @CsvSource({"id1, 19", "loose, 9"})
    void everyFaceIsOnePolygonWithinItsLightmap(String folder, int maps) throws FormatException {
        try (SearchPath path = open(folder)) {
            assertThat(path.entries("maps", ".bsp")).hasSize(maps);
            for (Entry map : path.entries("maps", ".bsp")) {
                World world = load(path, map);

                Game.assertSound(world);
                assertThat(world.surfaces())
                        .as(map.name())
                        .allMatch(surface -> surface.mesh().polygonCount() == 1 && liesInItsLightmap(surface));
                assertThat(startCluster(world)).as(map.name()).isNotNegative();
            }
        }
    }

    private static int startCluster(World world) {
        Vector3fc eye = world.spawns().get(0).eye();
        return world.visibility().leafAt(eye.x(), eye.y(), eye.z()).cluster();
    }

    private static boolean liesInItsLightmap(Surface surface) {
        Lightmap light = surface.lightmap();
        float[] vertices = surface.mesh().vertices();
        return light == null
                || IntStream.iterate(Mesh.LIGHT, at -> at < vertices.length, at -> at + Mesh.STRIDE)
                        .allMatch(at -> Math.min(vertices[at], vertices[at + 1]) > -0.01
                                && vertices[at] < light.width() - 0.99
                                && vertices[at + 1] < light.height() - 0.99);
    }

    @Test
    void theStaleLitIsIgnored() throws FormatException {
        World world = load("loose", "e1m1");

        assertThat(warnings).anyMatch(warning -> warning.contains("29024 bytes where the map needs 840974"));
        assertThat(world.surfaces().stream()
                        .map(Surface::lightmap)
                        .filter(Objects::nonNull)
                        .map(Lightmap::channels))
                .containsOnly(1);
    }

    @Test
    void theMapWithoutTexturesSharesOnePlaceholder() throws FormatException {
        World world = load("loose", "lq_e0m1-notex");

        assertThat(world.materials().stream()
                        .flatMap(material -> Game.textures(material.stages().get(0)).stream())
                        .distinct())
                .hasSize(1);
        assertThat(warnings)
                .filteredOn(warning -> warning.contains("missing textures"))
                .hasSize(1);
    }

    @Test
    void theMapWithoutPixelsFindsItsPictures() throws FormatException {
        assertThat(load("loose", "example-bsp2").materials())
                .map(material -> Game.textures(material.stages().get(0)).get(0).name())
                .containsExactlyInAnyOrder("wood", "bricks");
    }

    @Test
    void theOutdoorMapHasFogAndClearWater() throws FormatException {
        World world = load("id1", "e0m8");

        assertThat(world.globalFog()).isEqualTo(new GlobalFog(0xff8c99, 0.02f / 64, 0.5f));
        assertThat(world.materials())
                .filteredOn(material -> material.sort() == Material.SORT_BLENDED)
                .hasSize(4);
        assertThat(warnings).isEmpty();
    }

    @Test
    void withoutItsEntitiesAMapStartsInARoom() throws FormatException {
        try (SearchPath path = open("id1")) {
            byte[] content = path.find("maps/lqdm3.bsp").orElseThrow().read();
            int entityLumpLength = 8;
            Arrays.fill(content, entityLumpLength, entityLumpLength + 4, (byte) 0);

            assertThat(startCluster(new Game(QuakeImporter::load).load(content, true, Map.of())))
                    .isNotNegative();
        }
    }
}
