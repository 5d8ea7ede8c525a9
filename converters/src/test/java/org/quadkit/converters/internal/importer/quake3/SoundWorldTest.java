package org.quadkit.converters.internal.importer.quake3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

/** Whatever is imported keeps the promises that the renderer relies on. */
class SoundWorldTest {
    @Test
    void aMapWithFlippedBitsIsRefusedOrSound(@TempDir Path folder) throws IOException {
        TestGame game = new TestGame(folder).script("mist { surfaceparm fog fogParms ( 1 1 1 ) 9;}");
        byte[] whole = Quake3MapBuilder.everything().build();
        var random = new Random(46);
        int tries = 600;
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            byte[] map = whole.clone();
            for (int flips = 0; flips < 3; flips++) {
                map[random.nextInt(map.length - Quake3Bsp.PAGE_BYTES)] ^= (byte) (1 << random.nextInt(8));
            }
            try {
                assertSound(game.load(map));
            } catch (FormatException e) {
                assertThat(e).hasMessageContaining("t.bsp: ");
                refused++;
            }
        }
        assertThat(refused).isBetween(tries / 10, tries * 9 / 10);
    }

    @ParameterizedTest
    @CsvSource({"oa_dm5, 0, 2", "oa_spirit3, 3, 3", "blitzkrieg3, 0, 0", "islanddm, 0, 0", "oa_bases3p3ta, 1, 0"})
    void importsOpenArena(String name, int missingPictures, int portals) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (SearchPath game = SearchPath.open(RealData.openArena(), Warnings.IGNORE)) {
            World world = Quake3Importer.load(
                            name,
                            game.find("maps/" + name + ".bsp").orElseThrow(),
                            game,
                            ImportOptions.DEFAULT,
                            (file, message) -> warnings.add(message))
                    .world();

            assertSound(world);
            assertThat(warnings).hasSize(missingPictures).allMatch(warning -> warning.contains("placeholder"));
            assertThat(world.portals()).hasSize(portals).allMatch(portal -> portal.exit() != null);
            var eye = world.spawns().get(0).eye();
            assertThat(world.visibility().leafAt(eye.x(), eye.y(), eye.z()).cluster())
                    .isNotNegative();
        }
    }

    private static void assertSound(World world) {
        int surfaces = world.surfaces().size();
        assertThat(world.spawns()).isNotEmpty().allMatch(spawn -> spawn.eye().isFinite());
        assertThat(world.brushInstances())
                .allMatch(entity -> entity.firstSurface() + entity.surfaceCount() <= surfaces);
        assertThat(world.visibility().leaves())
                .allMatch(leaf -> leaf.cluster() < world.visibility().pvs().clusterCount())
                .allMatch(leaf -> Arrays.stream(leaf.surfaces()).allMatch(number -> number >= 0 && number < surfaces));
        assertThat(world.surfaces())
                .allMatch(surface -> surface.material() < world.materials().size())
                .allMatch(surface -> surface.fogVolume() < world.fogVolumes().size())
                .allMatch(SoundWorldTest::hasWholeLightmap)
                .allMatch(surface -> isSound(surface.mesh()));
    }

    private static boolean hasWholeLightmap(Surface surface) {
        var light = surface.lightmap();
        return light == null || (light.width() > 0 && light.samples().length == 3 * light.width() * light.height());
    }

    private static boolean isSound(Mesh mesh) {
        return IntStream.range(0, mesh.vertices().length).allMatch(i -> Float.isFinite(mesh.vertices()[i]))
                && Arrays.stream(mesh.corners()).allMatch(corner -> corner >= 0 && corner < mesh.vertexCount())
                && IntStream.range(0, mesh.polygonCount())
                        .allMatch(i -> mesh.polygonStarts()[i + 1] - mesh.polygonStarts()[i] >= 3);
    }
}
