package org.quadkit.converters.demo;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.quake3.Quake3Importer;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

class DemoPackTest {
    private static final Path PACK = RealData.root().resolve("testdata/demo.pk3");
    private static final String STALE = "testdata/demo.pk3 is stale: run scripts/make-demo";
    private static final int STRIDE = 16;
    private static final int STEP_HEIGHT = 18;

    private static byte[] packed(String name) throws IOException {
        try (ZipFile zip = new ZipFile(PACK.toFile())) {
            return zip.getInputStream(zip.getEntry(name)).readAllBytes();
        }
    }

    private static World imported(Warnings warnings) throws FormatException {
        try (SearchPath path = SearchPath.open(PACK, warnings)) {
            return Quake3Importer.load(
                            "demo", path.find(DemoPack.MAP).orElseThrow(), path, ImportOptions.DEFAULT, warnings)
                    .world();
        }
    }

    private static List<Object> allButLight(byte[] file) throws FormatException {
        Quake3Bsp bsp = Quake3Bsp.read(DemoPack.MAP, file, Warnings.IGNORE);
        List<Quake3Bsp.Vertex> vertices = bsp.vertices().stream()
                .map(v -> new Quake3Bsp.Vertex(v.position(), v.s(), v.t(), v.lightS(), v.lightT(), v.normal(), 0))
                .toList();
        return List.of(
                bsp.entities(),
                bsp.shaders(),
                bsp.planes(),
                bsp.nodes(),
                bsp.leaves(),
                bsp.leafSurfaces(),
                bsp.leafBrushes(),
                bsp.models(),
                bsp.brushes(),
                bsp.brushSides(),
                vertices,
                bsp.indices(),
                bsp.surfaces());
    }

    @Test
    void holdsTheGeometryAndEntitiesThatTheCodeMakes() throws Exception {
        assertThat(allButLight(packed(DemoPack.MAP)))
                .withFailMessage(STALE)
                .isEqualTo(allButLight(Courtyard.layOut().buildEvenlyLit()));
    }

    @Test
    void holdsTheScriptThatTheCodeMakes() throws IOException {
        assertThat(new String(packed(DemoPack.SCRIPT), US_ASCII)).as(STALE).isEqualTo(Materials.script());
    }

    @Test
    void staysSmall() throws IOException {
        assertThat(Files.size(PACK)).isLessThan(900_000);
    }

    @Test
    void importsAloneWithNoWarning() throws FormatException {
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());

        World world = imported((file, message) -> warnings.add(file + ": " + message));

        assertThat(warnings).isEmpty();
        assertThat(world.spawns().get(0).yaw()).isEqualTo(13);
    }

    @Test
    void everyRoomCanBeReachedFromThePoolWithoutJumpingAndNoWayLeadsOut() throws FormatException {
        World world = imported(Warnings.IGNORE);

        Set<Vector3dc> reached = walkEverywhere(world.collision(), new Vector3d(96, 64, 32));

        for (SpawnPoint spawn : world.spawns()) {
            Vector3d eye = new Vector3d(spawn.eye());
            assertThat(world.collision().blocks(eye)).isFalse();
            assertThat(reached.stream().anyMatch(place -> place.distance(eye) < STRIDE))
                    .as("a way to %s", eye)
                    .isTrue();
        }
    }

    /** Every place on a grid that one gets to by stepping up, ahead and down. */
    private static Set<Vector3dc> walkEverywhere(CollisionWorld solids, Vector3dc start) {
        Set<Vector3dc> reached = new HashSet<>();
        Deque<Vector3dc> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Vector3dc raised = open.remove().add(0, 0, STEP_HEIGHT, new Vector3d());
            for (int[] way : new int[][] {{STRIDE, 0}, {-STRIDE, 0}, {0, STRIDE}, {0, -STRIDE}}) {
                Vector3d ahead = raised.add(way[0], way[1], 0, new Vector3d());
                if (solids.sweep(raised, ahead).fraction() == 1) {
                    double fall = solids.sweep(ahead, ahead.sub(0, 0, 256, new Vector3d()))
                            .fraction();
                    assertThat(fall).as("a floor below %s", ahead).isLessThan(1);
                    ahead.z = Math.floor(ahead.z - 256 * fall);
                    if (reached.add(ahead)) {
                        open.add(ahead);
                    }
                }
            }
        }
        return reached;
    }
}
