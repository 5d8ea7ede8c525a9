package org.quadkit.converters.internal.tool.lightcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.demo.builder.Box;
import org.quadkit.converters.demo.builder.Finish;
import org.quadkit.converters.demo.builder.MapBuilder;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Vec;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.geometry.bvh.WorkBudget;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;

/** A room whose floor is two slabs, west and east, with a pillar that is too tall to climb. */
class LightAnalysisTest {
    private static final int EVEN = 100;

    @TempDir
    Path folder;

    private static Finish finish(String name) {
        return Finish.of(new Shader(name, Shader.Kind.SOLID, 64, 8));
    }

    private World room(String lampOrigin) throws IOException {
        byte[] bsp = new MapBuilder("room", Box.of(-128, 128, -128, 128, 0, 320), finish("shell"))
                .fill(Box.of(-128, 0, -128, 128, 0, 16), finish("west"))
                .fill(Box.of(0, 128, -128, 128, 0, 16), finish("east"))
                .fill(Box.of(-96, -32, 32, 96, 16, 160), finish("pillar"))
                .start(new Vec(64, 0, 16), 0)
                .entity("light", "origin", lampOrigin)
                .buildEvenlyLit();
        try (GameSource source = GameSource.open(Files.write(folder.resolve("room.bsp"), bsp), (file, message) -> {})) {
            return SceneAccess.world(source.load(SceneOptions.defaults()));
        }
    }

    private World lit(ToIntFunction<Bounds> level) throws IOException {
        return lit(room("0 0 100"), level);
    }

    private static World lit(World world, ToIntFunction<Bounds> level) {
        List<Surface> surfaces = world.surfaces().stream()
                .map(surface -> {
                    byte[] sample = {(byte) level.applyAsInt(surface.mesh().bounds())};
                    var map = new Lightmap(1, 1, new int[] {0}, 1, sample, Lightmap.Mapping.IDENTITY);
                    return new Surface(surface.material(), surface.mesh(), map, surface.fogVolume());
                })
                .toList();
        return world.toBuilder().surfaces(surfaces).globalFog(null).build();
    }

    private static LightAnalysis survey(World world) {
        return new LightAnalysis(world, null, LightAnalysis.Levels.USUAL);
    }

    private static FindingCluster only(LightAnalysis survey, LightFault fault) {
        assertThat(survey.findings()).extracting(FindingCluster::fault).containsExactly(fault);
        return survey.findings().get(0);
    }

    @Test
    void theCleanRoomHasNoFaultsAndItsOpenFloorIsWalked() throws IOException {
        LightAnalysis survey = survey(lit(face -> EVEN));

        assertThat(survey.findings()).isEmpty();
        // The gaps behind the pillar are too narrow to walk into.
        assertThat(survey.floorArea()).isCloseTo(256 * 256 - 96 * 96, within(1.0));
        assertThat(survey.histogram()[EVEN / LightAnalysis.BAR_WIDTH]).isCloseTo(survey.litArea(), within(1.0));
    }

    @Test
    void findsDarkFloor() throws IOException {
        LightAnalysis survey = survey(lit(face -> face.maxZ() == 16 ? 5 : EVEN));

        assertThat(only(survey, LightFault.DARK).level()).isCloseTo(5, within(0.01));
        assertThat(survey.percent(LightFault.DARK)).isCloseTo(100, within(0.01));
    }

    @Test
    void aPoolsBedAndSurfaceAreNoFloorEvenIfItIsSeenThrough() throws IOException {
        World dark = lit(face -> face.maxZ() == 16 ? 5 : EVEN);
        Surface floor = dark.surfaces().stream()
                .filter(surface -> surface.mesh().bounds().maxZ() == 16)
                .findFirst()
                .orElseThrow();
        Material water =
                dark.materials().get(floor.material()).translucent(0.5f).withSubstance(Material.Substance.WATER);
        List<Surface> surfaces = new ArrayList<>(dark.surfaces());
        dark.surfaces().stream()
                .filter(surface -> surface.mesh().bounds().maxZ() == 16)
                .forEach(bed ->
                        surfaces.add(new Surface(dark.materials().size(), bed.mesh(), bed.lightmap(), Surface.NO_FOG)));
        int first = dark.surfaces().size();

        World flooded = dark.toBuilder()
                .materials(Stream.concat(dark.materials().stream(), Stream.of(water))
                        .toList())
                .surfaces(surfaces)
                .instances(List.of(new BrushInstance(first, surfaces.size() - first, new Vector3f(0, 0, 4), 1)))
                .build();

        assertThat(survey(flooded).floorArea()).isZero();
    }

    @Test
    void aDarkRoofOrCeilingIsNoFault() throws IOException {
        assertThat(survey(lit(face -> face.minZ() >= 160 ? 5 : EVEN)).findings())
                .isEmpty();
    }

    @Test
    void saysSoIfItRanOutOfEffort() throws IOException {
        World world = lit(face -> EVEN);

        assertThat(survey(world).notes()).isEmpty();
        assertThat(new LightAnalysis(world, null, LightAnalysis.Levels.USUAL, new WorkBudget(100)).notes())
                .singleElement()
                .asString()
                .contains("unsure");
    }

    @Test
    void findsClippedLight() throws IOException {
        FindingCluster finding = only(survey(lit(face -> face.minX() == 128 ? 255 : EVEN)), LightFault.CLIPPED);

        assertThat(finding.position().x()).isEqualTo(128);
    }

    @Test
    void findsAnUnlitFaceUnlessNoPlayerSeesIt() throws IOException {
        FindingCluster finding = only(survey(lit(face -> face.minZ() == 320 ? 0 : EVEN)), LightFault.UNLIT);

        assertThat(finding.position().z()).isEqualTo(320);
        assertThat(survey(lit(face -> face.minZ() == 160 && face.maxZ() == 160 ? 0 : EVEN))
                        .findings())
                .isEmpty();
    }

    @Test
    void findsASeamOnce() throws IOException {
        FindingCluster finding =
                only(survey(lit(face -> face.maxZ() == 16 && face.minX() >= 0 ? 160 : EVEN)), LightFault.SEAM);

        assertThat(finding.position().x()).isZero();
        assertThat(finding.amount()).isCloseTo(256, within(16.0));
        assertThat(finding.level()).isCloseTo(60, within(0.01));
    }

    @Test
    void findsLightsInAPillarAndOutsideTheRoom() throws IOException {
        assertThat(only(survey(lit(room("-64 64 80"), face -> EVEN)), LightFault.BURIED)
                        .position()
                        .z())
                .isEqualTo(80);
        assertThat(only(survey(lit(room("0 0 -4"), face -> EVEN)), LightFault.BURIED)
                        .position()
                        .z())
                .isEqualTo(-4);
    }

    @Test
    void comparesByPositionThoughFacesDiffer() throws IOException {
        byte[] bare = new MapBuilder("bare", Box.of(-128, 128, -128, 128, 16, 320), finish("shell"))
                .start(new Vec(64, 0, 16), 0)
                .buildEvenlyLit();
        World before;
        try (GameSource source =
                GameSource.open(Files.write(folder.resolve("bare.bsp"), bare), (file, message) -> {})) {
            before = lit(SceneAccess.world(source.load(SceneOptions.defaults())), face -> EVEN);
        }

        var survey = new LightAnalysis(lit(face -> face.minZ() == 320 ? 70 : EVEN), before, LightAnalysis.Levels.USUAL);

        assertThat(only(survey, LightFault.DARKER).level()).isCloseTo(30, within(0.01));
        assertThat(survey.unmatched()).contains(new LightAnalysis.Unmatched(4 * 64 * 144 + 64 * 64, 64 * 64));
    }
}
