package org.quadkit.converters.internal.importer.quake3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake3.Quake3MapBuilder.FLARE;
import static org.quadkit.formats.bsp.quake3.Quake3MapBuilder.MESH;
import static org.quadkit.formats.bsp.quake3.Quake3MapBuilder.PLANAR;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

class Quake3ImporterTest {
    private final Quake3MapBuilder map = new Quake3MapBuilder().shader("wall", 0);
    private TestGame game;

    @BeforeEach
    void makeGame(@TempDir Path folder) throws IOException {
        game = new TestGame(folder).picture("wall.tga", 2, 2, -1);
    }

    /** Each entity is keys and values with bars between them. */
    private World withEntities(String... entities) throws IOException {
        var text = new StringBuilder();
        for (String entity : entities) {
            text.append("{ \"classname\" \"")
                    .append(entity.replace("|", "\" \""))
                    .append("\" }\n");
        }
        return game.load(map.entities(text.toString()));
    }

    @Test
    void aFaceBecomesOnePolygonWithTheFacesNormalAndDoubledColors() throws IOException {
        Mesh mesh = game.load(map.square(PLANAR, -3)).surfaces().get(0).mesh();

        assertThat(mesh.polygonStarts()).containsExactly(0, 4);
        assertThat(mesh.vertices()[Mesh.NORMAL + 2]).isEqualTo(1);
        // 0x2040c0 doubled would pass 255 in blue, so all three are scaled by 255 / 384.
        assertThat(mesh.colors()).containsOnly(0x802a55ff);
    }

    @Test
    void cropsTheSamplesThatAFaceReads() throws IOException {
        Lightmap light = game.load(
                        map.page((x, y) -> 0).page((x, y) -> x << 16 | y << 8).square(PLANAR, 1))
                .surfaces()
                .get(0)
                .lightmap();

        assertThat(List.of(light.width(), light.height())).containsExactly(5, 3);
        assertThat(light.samples()).startsWith(16, 16, 0, 18, 16, 0).endsWith(24, 20, 0);
        assertThat(light.mapping()).isEqualTo(new Lightmap.Mapping(128, -8.5f, 128, -8.5f));
    }

    @Test
    void facesThatEachReadAWholePageSoonShareIt() throws IOException {
        map.page((x, y) -> 0);
        for (int i = 0; i < 100; i++) {
            map.vertex(-999, -999, 0, -1)
                    .vertex(-999, 9999, 0, -1)
                    .vertex(9999, -999, 0, -1)
                    .surface(PLANAR, 0, 0, 0, 1, 2);
        }

        assertThat(game.load(map).surfaces().stream().map(Surface::lightmap).distinct())
                .hasSize(8 + 1);
    }

    @Test
    void tooManyEntitiesOfOneModelAreLeftOut() throws IOException {
        map.beginEntity()
                .vertex(0, 0, 0, -1)
                .vertex(0, 8, 0, -1)
                .vertex(8, 0, 0, -1)
                .surface(MESH, -3, 0, IntStream.range(0, 3000).map(i -> i % 3).toArray());

        World world =
                withEntities(Collections.nCopies(180, "func_static|model|*1").toArray(String[]::new));

        assertThat(world.brushInstances())
                .filteredOn(BrushInstance::hasSurfaces)
                .hasSize(1 + 174);
        assertThat(game.warnings).contains("too many entities show the same models; 5 are left out");
    }

    @Test
    void takesExternalPagesOfAnySizeAndLeavesTheDeluxemapAlone() throws IOException {
        game.picture("maps/t/lm_0000.tga", 256, 64, 0xff102030)
                .file("maps/t/lm_0001.tga", "never read")
                .picture("maps/t/lm_0002.tga", 8, 8, 0xff010203);

        List<Surface> surfaces = game.load(
                        map.square(PLANAR, 0).square(PLANAR, 2).square(PLANAR, 4))
                .surfaces();

        // Between samples, so with one more on each side: x from 16.5 to 24.5, y from 3.75 to 4.75.
        assertThat(surfaces.get(0).lightmap().samples()).hasSize(10 * 3 * 3).startsWith(0x20, 0x40, 0x60);
        assertThat(surfaces.get(0).lightmap().mapping()).isEqualTo(new Lightmap.Mapping(256, -16.5f, 64, -3.5f));
        assertThat(surfaces.get(1).lightmap().samples()).startsWith(2, 4, 6);
        assertThat(surfaces.get(2).lightmap()).isNull();
        assertThat(game.warnings).isEmpty();
    }

    @Test
    void aMeshIsVertexLitWhateverPageItNames() throws IOException {
        assertThat(game.load(map.page((x, y) -> 0).square(MESH, 0))
                        .surfaces()
                        .get(0)
                        .lightmap())
                .isNull();
    }

    @Test
    void leavesOutFlaresAndUndrawnPatchesWithTheirPictures() throws IOException {
        World world = game.load(map.shader("clip", 0x80)
                .arch(-3)
                .shader("flare", 0)
                .surface(FLARE, -3, 0)
                .shader("wall", 0)
                .arch(-3));

        assertThat(world.surfaces())
                .singleElement()
                .satisfies(arch -> assertThat(arch.mesh().bounds().maxZ()).isEqualTo(32));
        assertThat(world.visibility().leafAt(0, 0, 1).surfaces()).containsExactly(0);
        assertThat(game.warnings).isEmpty();
    }

    @Test
    void keepsFogWithItsSurfaceAndTheTrianglesInIt() throws IOException {
        game.script("mist { surfaceparm fog fogParms ( 1 .5 0 ) 200;}");

        World world = game.load(
                map.fog("unknown", -1).square(PLANAR, -3).fog("mist", 1).square(PLANAR, -3));

        FogVolume fog = world.fogVolumes().get(0);
        assertThat(world.surfaces()).extracting(Surface::fogVolume).containsExactly(Surface.NO_FOG, 0);
        assertThat(world.surfaces())
                .extracting(surface -> surface.mesh().polygonCount())
                .containsExactly(1, 2);
        assertThat(fog.rgb()).isEqualTo(0x7f3f00);
        assertThat(fog.opaqueDepth()).isEqualTo(200);
        assertThat(fog.surface().heightOf(0, 0, 40)).isEqualTo(8);
        assertThat(game.warnings).singleElement().asString().contains("unknown");
    }

    @Test
    void placesTheBrushEntitiesOfAFreeForAllMatch() throws IOException {
        map.square(PLANAR, -3).beginEntity().square(PLANAR, -3);

        World world = withEntities(
                "func_door|model|*1|origin|1 2 3",
                "func_static|model|*1|gametype|ctf ffa",
                "func_static|model|*1|gametype|ctf",
                "func_static|model|*1|notfree|1",
                "func_static|model|*1|notq3a|1",
                "func_illusionary|model|*1",
                "trigger_push|model|*1",
                "func_plat|model|*7");

        assertThat(world.brushInstances())
                .containsExactly(
                        new BrushInstance(1, 1, new Vector3f(1, 2, 3), 1, 0),
                        new BrushInstance(1, 1, new Vector3f(), 1, 1),
                        new BrushInstance(0, 0, new Vector3f(), 1, 6));
        assertThat(game.warnings).singleElement().asString().contains("*7");
    }

    @Test
    void aPageThatAShaderNamesIsLightAsItIsStored() throws IOException {
        World world = game.picture("maps/t/lm_0003.tga", 4, 4, 0xff102030)
                .script("wall;{;clampTime 2;{;map maps/t/lm_0003.tga;tcGen lightmap;};{;map wall;blendFunc filter;};}")
                .load(map.square(PLANAR, -3));

        assertThat(world.materials().get(0).stages().get(0).paint()).isEqualTo(new Paint.Light());
        assertThat(world.surfaces().get(0).lightmap().samples()).startsWith(0x10, 0x20, 0x30);
        assertThat(world.materials().get(0).clampTime()).isEqualTo(2);
    }

    @Test
    void aMovedLightmapStageReadsTheWholePage() throws IOException {
        List<Stage> stages = game.script(
                        "wall;{;{;map $lightmap;};{;map $lightmap;blendFunc add;tcMod transform 1 0 0 1 0.5 0;};}")
                .load(map.page((x, y) -> x).square(PLANAR, 0))
                .materials()
                .get(0)
                .stages();

        assertThat(stages.get(0).paint()).isEqualTo(new Paint.Light());
        assertThat(((Paint.Frames) stages.get(1).paint()).textures().get(0).argb()[72])
                .isEqualTo(0xff000000 | 144);
        assertThat(stages.get(1).tcGen()).isEqualTo(new TcGen.Light());
        assertThat(stages.get(1).tcMods()).containsExactly(new TcMod.Transform(1, 0, 0, 1, 0.5f, 0));
    }

    @ParameterizedTest
    @CsvSource({"64,0,0", "640,-1,1"})
    void aFogThatSpansASkyFogsAllOfItAndASmallerOneOnlyItsOwnPart(int skyWidth, int fogOfTheRest, int materialInFog)
            throws IOException {
        map.vertex(0, 0, 99, -1)
                .vertex(0, 32, 99, -1)
                .vertex(skyWidth, 0, 99, -1)
                .surface(PLANAR, -3, 0, 0, 1, 2);

        World world = game.script(
                        "wall;{;skyParms - 512 -;{;map wall;};};mist;{;surfaceparm fog;fogParms ( 1 1 1 ) 64;}")
                .load(map.fog("mist", -1).square(PLANAR, -3));

        assertThat(world.surfaces()).extracting(Surface::fogVolume).containsExactly(fogOfTheRest, 0);
        assertThat(world.surfaces()).extracting(Surface::material).containsExactly(0, materialInFog);
    }

    @Test
    void ranksTheSpawns() throws IOException {
        World world = withEntities(
                "info_player_intermission|origin|4 0 0|target|t",
                "target_position|origin|4 8 -8|targetname|t",
                "team_CTF_redspawn|origin|3 0 0|angle|5|angles|350 20 0",
                "info_player_deathmatch|origin|2 0 0|angles|10 20 0|angle|90",
                "info_player_deathmatch|origin|1 0 0|spawnflags|1");

        assertThat(world.spawns())
                .containsExactly(
                        new SpawnPoint(new Vector3f(1, 0, 26), 0, 0),
                        new SpawnPoint(new Vector3f(2, 0, 26), 0, 90),
                        new SpawnPoint(new Vector3f(3, 0, 26), -10, 20),
                        new SpawnPoint(new Vector3f(4, 0, 26), 45, 90));
    }

    @Test
    void withoutSpawnsStartsInTheOpen() throws IOException {
        assertThat(game.load(map).spawns()).containsExactly(new SpawnPoint(new Vector3f(0, 0, 32), 0, 0));
    }

    @Test
    void aMarkerIsAMirrorWithoutATargetAndNothingWithALostOne() throws IOException {
        World world = withEntities("misc_portal_surface|origin|1 2 3", "misc_portal_surface|target|lost");

        assertThat(world.portals()).containsExactly(new Portal(new Vector3f(1, 2, 3), null));
    }

    @ParameterizedTest
    @CsvSource({
        "angle|180, -1, 0, 0, 0, 4",
        "angle|176|spawnflags|4, -1, 0, 0, 0, 0",
        "angle|-1|roll|180, 0, 1, 180, 0, 4",
        "angle|0|roll|30|spawnflags|4, 1, 0, 29, 0, 0",
        "angle|0|roll|30|spawnflags|2, 1, 0, 0, 75, 0",
    })
    void setsUpACameraAsTheGameDoes(String keys, float x, float z, float roll, float spin, float sway)
            throws IOException {
        Portal.Exit exit = withEntities(
                        "misc_portal_surface|target|c", "misc_portal_camera|targetname|c|origin|0 0 9|" + keys)
                .portals()
                .get(0)
                .exit();

        assertThat(exit.origin()).isEqualTo(new Vector3f(0, 0, 9));
        assertThat(exit.forward().distance(x, 0, z)).isLessThan(1e-5f);
        assertThat(exit.rollDegrees()).isEqualTo(roll);
        assertThat(List.of(exit.spinDegreesPerSecond(), exit.swayDegrees())).containsExactly(spin, sway);
    }
}
