package org.quadkit.converters.internal.importer.quake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class QuakeImporterTest {
    private static final byte[] LIT = QuakeMapBuilder.pack("QLIT", 1, QuakeMapBuilder.filled(12, 30));

    private final Game game = new Game(QuakeImporter::load);
    private final QuakeMapBuilder map = Game.map().texture("wall", 1).texInfo(0);

    private Mesh mesh(float... corners) throws FormatException {
        return game.load(map.face(corners, -1)).surfaces().get(0).mesh();
    }

    private QuakeMapBuilder colorMap() {
        return map.square(0, 0)
                .light(QuakeMapBuilder.filled(4, 10))
                .bspx("RGBLIGHTING", QuakeMapBuilder.filled(12, 20));
    }

    private static byte[] samples(World world) {
        return world.surfaces().get(0).lightmap().samples();
    }

    @Test
    void aVertexHasItsPlaceNormalAndBothCoordinates() throws FormatException {
        World world =
                game.load(map.face(new float[] {72, 0, 72, 16, 80, 16}, 0, 0).light(new byte[4]));
        Mesh mesh = world.surfaces().get(0).mesh();

        assertThat(mesh.vertices())
                .endsWith(80, 16, 0, 0, 0, 1, 1, 1, 1, 1)
                .startsWith(72, 0, 0, 0, 0, 1, .5f, 0, .5f, 0);
        assertThat(mesh.colors()).containsOnly(0xffffffff);
    }

    @Test
    void keepsCornersInALineButNotRepeatedOnes() throws FormatException {
        assertThat(mesh(0, 0, 0, 8, 0, 16, 16, 16, 16, 16).polygonStarts()).containsExactly(0, 4);
    }

    @Test
    void aConcaveFaceBecomesAFan() throws FormatException {
        assertThat(mesh(20, 20, 0, 0, 20, 60, 40, 0).corners()).containsExactly(0, 1, 2, 0, 2, 3);
    }

    @Test
    void degenerateFacesKeepTheirNumbers() throws FormatException {
        World world = game.load(map.face(new float[] {0, 0, 0, 8, 0, 16}, -1)
                .face(new float[] {0, 0, 0, 8}, -1)
                .face(new float[] {0, 0, 16, 16, 0, 16}, -1)
                .square(-1));

        assertThat(world.surfaces())
                .extracting(surface -> surface.mesh().vertexCount())
                .containsExactly(0, 0, 0, 4);
        assertThat(game.warnings).singleElement().asString().startsWith("2 faces");
    }

    @Test
    void aFaceWithoutLightIsBlackOnlyInALitMap() throws FormatException {
        assertThat(Game.material(game.load(map.square(-1)), 0).stages())
                .extracting(Stage::blend)
                .containsExactly(Blend.REPLACE);
        assertThat(game.load(map.light(new byte[4]))
                        .surfaces()
                        .get(0)
                        .lightmap()
                        .styles())
                .isEmpty();
    }

    @Test
    void aLitFileBeatsBspxColorAndPlainTakesNeither() throws FormatException {
        assertThat(samples(game.load(colorMap()))).hasSize(12).containsOnly(20);
        game.files.put("MAPS/T.LIT", LIT);
        assertThat(samples(game.load(map))).hasSize(12).containsOnly(30);
        assertThat(samples(game.loadPlain(map))).hasSize(4).containsOnly(10);
    }

    @Test
    void aLitFileFromAWeakerGameDirectoryIsIgnored() throws FormatException {
        assertThat(samples(game.load(colorMap().build(), false, Map.of("maps/t.lit", LIT))))
                .containsOnly(20);
        assertThat(game.warnings).singleElement().asString().contains("weaker game directory");
    }

    @Test
    void stylesRunAndSwitchedLightsMayStartOff() throws FormatException {
        LightStyles styles = game.load(map.entity("classname", "light_fluoro", "style", "33", "spawnflags", "1")
                        .entity("classname", "light", "style", "32")
                        .entity("classname", "light", "style", "0", "spawnflags", "1"))
                .lightStyles();

        assertThat(IntStream.of(0, 2, 4, 32, 33, 63, 64).map(style -> styles.value(style, LightStyles.stepAt(2.55))))
                .containsExactly(264, 550, 0, 264, 0, 0, 256);
    }

    @Test
    void fogComesFromTheLastKeyAndIsGreyUnlessTold() throws FormatException {
        QuakeMapBuilder foggy = Game.map("fog", "9", "_fog", " .5  1 .2 7", "skyfog", ".25");

        assertThat(game.load(foggy).globalFog()).isEqualTo(new GlobalFog(0xff33ff, .5f / 64, .25f));
        assertThat(game.load(Game.map("fog", "1")).globalFog()).isEqualTo(new GlobalFog(0x4d4d4d, 1f / 64, .5f));
        assertThat(game.load(Game.map("fog", "0 1 1 1")).globalFog()).isNull();
        assertThat(game.loadPlain(foggy).globalFog()).isNull();
    }

    @Test
    void drawsOnlyTheBrushEntitiesOfANewGame() throws FormatException {
        map.square(-1)
                .square(-1)
                .lump("MODELS", QuakeMapBuilder.model(0, 0, 1, 0, 1), QuakeMapBuilder.model(~0, 0, 0, 1, 1))
                .entity("classname", "func_door", "model", "*1", "origin", "1 2 3")
                .entity("classname", "trigger_once", "model", "*1")
                .entity("classname", "func_bossgate", "model", "*1")
                .entity("classname", "func_wall", "model", "*1", "spawnflags", "512")
                .entity("classname", "func_wall", "model", "*2");

        assertThat(game.load(map).brushInstances())
                .containsExactly(
                        new BrushInstance(1, 1, new Vector3f(1, 2, 3), 1, 2),
                        new BrushInstance(1, 1, new Vector3f(), 1, 4));
        assertThat(game.warnings).singleElement().asString().contains("*2");
    }

    @Test
    void aModsBrushIsDrawnUnlessItWearsOnlyTheTriggerTexture() throws FormatException {
        map.square(-1)
                .square(-1)
                .texture("TRIGGER", 1)
                .texInfo(1)
                .square(-1)
                .lump(
                        "MODELS",
                        QuakeMapBuilder.model(0, 0, 1, 0, 1),
                        QuakeMapBuilder.model(~0, 0, 0, 1, 1),
                        QuakeMapBuilder.model(~0, 0, 0, 2, 1))
                .entity("classname", "misc_laser", "model", "*1")
                .entity("classname", "func_fog", "model", "*2")
                .entity("classname", "func_togglewall", "model", "*1");

        assertThat(game.load(map).brushInstances())
                .extracting(BrushInstance::entity, BrushInstance::hasSurfaces)
                .containsExactly(tuple(2, true), tuple(4, false));
    }

    @Test
    void aButtonHasItsAlternateTextureInFrameOne() throws FormatException {
        map.square(-1)
                .texture("+0switch", 1)
                .texture("+aswitch", 2)
                .texInfo(1)
                .square(-1)
                .lump("MODELS", QuakeMapBuilder.model(0, 0, 1, 0, 1), QuakeMapBuilder.model(~0, 0, 0, 1, 1))
                .entity("classname", "func_button", "model", "*1");
        World world = game.load(map);

        assertThat(Stream.of(0, 1)
                        .flatMap(frame -> world.surfacesOf(
                                0, WorldState.builder().frame(0, frame).build()))
                        .map(placed -> world.materials()
                                .get(placed.surface().material())
                                .name()))
                .containsExactly("+0switch", "+aswitch");
    }

    @Test
    void theWorldsRootBecomesNodeZero() throws FormatException {
        map.square(-1)
                .lump("NODES", map.node(~0, ~0), map.node(~1, ~0))
                .lump("MODELS", QuakeMapBuilder.model(1, 0, 1, 0, 1));

        Visibility visibility = game.load(map).visibility();

        assertThat(visibility.nodes()).hasSize(1);
        assertThat(visibility.leafAt(0, 0, 1).surfaces()).containsExactly(0);
        assertThat(visibility.leaves()).extracting(Visibility.Leaf::cluster).containsExactly(-1, 0);
    }

    @Test
    void aVisRunThatOverrunsItsRowIsClipped() throws FormatException {
        map.lump("VISIBILITY", QuakeMapBuilder.bytes(0, 200))
                .lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(Contents.EMPTY, 0));
        byte[] row = {9, 9};

        game.load(map).visibility().pvs().unpack(0, row);

        assertThat(row).containsExactly(0, 9);
    }

    @Test
    void spawnsComeBestFirstAndThoseInWallsLast() throws FormatException {
        QuakeMapBuilder starts = new QuakeMapBuilder()
                .entity("classname", "info_intermission", "origin", "4 0 50", "mangle", "340 45 0")
                .entity("classname", "info_player_start", "origin", "3 0 -100")
                .entity("classname", "info_player_deathmatch", "origin", "2 0 24", "angles", "10 20 0")
                .entity("classname", "info_player_start", "origin", "1 0 24", "angle", "90");

        assertThat(game.load(starts).spawns())
                .containsExactly(
                        new SpawnPoint(new Vector3f(1, 0, 46), 0, 90),
                        new SpawnPoint(new Vector3f(2, 0, 46), 10, 20),
                        new SpawnPoint(new Vector3f(4, 0, 50), -20, 45),
                        new SpawnPoint(new Vector3f(3, 0, -78), 0, 0));
    }

    @Test
    void aMapWithNoInsideIsSeenFromOutside() throws FormatException {
        SpawnPoint spawn = game.load(
                        new QuakeMapBuilder().texture("wall", 1).texInfo(0).square(-1))
                .spawns()
                .get(0);
        Vector3f view = new Vector3f(1, 0, 0)
                .rotateY((float) Math.toRadians(spawn.pitch()))
                .rotateZ((float) Math.toRadians(spawn.yaw()));

        assertThat(new Vector3f(8, 8, 0).sub(spawn.eye()).angleCos(view)).isGreaterThan(0.999f);
        assertThat(game.warnings).singleElement().asString().contains("no start point");
    }

    @Property(tries = 1500, seed = "2")
    void aDamagedMapIsRefusedOrSound(@ForAll QuakeBsp.Format format, @ForAll long seed, @ForAll boolean plain) {
        byte[] content = QuakeMapBuilder.everything(format);
        new Random(seed).ints(3, 0, content.length * 8).forEach(bit -> content[bit / 8] ^= (byte) (1 << (bit % 8)));
        try {
            Game.assertSound(game.load(content, plain, Map.of()));
        } catch (FormatException e) {
            assertThat(e).hasMessageStartingWith("mod:maps/t.bsp: ");
        }
    }
}
