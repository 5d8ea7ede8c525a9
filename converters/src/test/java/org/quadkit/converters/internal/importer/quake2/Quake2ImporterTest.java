package org.quadkit.converters.internal.importer.quake2;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.game.TestLevel;
import org.quadkit.converters.internal.importer.GameLogic;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2MapBuilder;
import org.quadkit.formats.entity.Entity;

class Quake2ImporterTest {
    private static final int SKY = 4;
    private static final int WARP = 8;
    private static final int FLOWING = 0x40;
    private static final int NODRAW = 0x80;
    private static final int ALPHA_TEST = 1 << 25;

    private final Game game = new Game(Quake2Importer::load);

    Quake2ImporterTest() {
        wal("a", 15, 15);
        wal("b", 2, 2);
        wal("c", 3, 255);
    }

    /** 16x16 texels, with an index for each half. */
    private void wal(String name, int top, int bottom) {
        game.files.put(
                "textures/" + name + ".wal",
                pack(
                        new byte[32],
                        16,
                        16,
                        100,
                        356,
                        420,
                        436,
                        new byte[44],
                        filled(128, top),
                        filled(128, bottom),
                        new byte[84]));
    }

    private static Quake2MapBuilder map() {
        return new Quake2MapBuilder(Quake2Bsp.Format.IBSP38)
                .entity("classname", "worldspawn", "sky", "s")
                .entity("classname", "info_player_start", "targetname", "other", "origin", "9 9 24")
                .entity("classname", "info_player_start", "origin", "0 0 24");
    }

    private World load(Quake2MapBuilder map) throws FormatException {
        return game.load(map.build(), false, Map.of());
    }

    private Material face(String texture, int flags) throws FormatException {
        return Game.material(load(map().texInfo(texture, flags, -1).square(-1)), 0);
    }

    private static int[] texels(Material material) {
        return material.textures().findFirst().orElseThrow().argb();
    }

    @Test
    void flagsAndNotNamesMakeSkyAndNodrawHidesNothing() throws FormatException {
        CubeFace[] sides = CubeFace.values();
        Arrays.stream(sides)
                .forEach(side -> game.picture(
                        "env/s" + side.suffix(), 2, 0xff000000 | List.of(sides).indexOf(side)));

        assertThat(face("sky1", 0).sky()).isNull();
        assertThat(face("a", SKY | NODRAW).textures().map(side -> side.argb()[0] & 0xff))
                .containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(load(map().texInfo("a", NODRAW, -1).square(-1))
                        .surfaces()
                        .get(0)
                        .mesh()
                        .polygonCount())
                .isOne();
        assertThat(face("a", SKY).sky().hidesWhatIsBehind()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"16, 0.33", "32, 0.66", "48, 0.33", "40, 0.66"})
    void translucentFacesAreUnlit(int flags, float opacity) throws FormatException {
        assertThat(face("a", flags).opacity()).isEqualTo(opacity);
        assertThat(face("a", flags).stages()).hasSize(1);
    }

    @Test
    void liquidsFlowSlowerThanWalls() throws FormatException {
        assertThat(face("a", FLOWING).stages().get(0).tcMods()).containsExactly(new TcMod.Scroll(-1.6f, 0));
        assertThat(face("a", FLOWING | WARP).stages().get(0).tcMods())
                .endsWith(new TcMod.Scroll(-0.5f, 0))
                .first()
                .isInstanceOf(TcMod.Ripple.class);
    }

    @Test
    void index255IsAHoleOnlyWhereTheFlagsAllow() throws FormatException {
        assertThat(texels(face("c", 0))).containsOnly(0xff2f2f2f);
        assertThat(texels(face("c", ALPHA_TEST))).containsOnly(0xff2f2f2f, 0x002f2f2f);
        assertThat(face("c", ALPHA_TEST).stages().get(0).alphaTest()).isEqualTo(AlphaTest.FROM_HALF);
        assertThat(face("c", 16).stages().get(0).alphaGen()).isEqualTo(new AlphaGen.Constant(0.33f));
    }

    @Test
    void anAnimationFollowsItsChainEvenIfThatNeverReturnsToTheStart() throws FormatException {
        World world =
                load(map().texInfo("a", 0, 1).square(-1).texInfo("b", 0, 2).texInfo("c", 0, 1));

        Paint.Frames frames =
                (Paint.Frames) Game.material(world, 0).stages().get(0).paint();
        assertThat(frames.textures()).extracting(Texture::name).containsExactly("a", "b", "c");
        assertThat(frames.perSecond()).isEqualTo(2);
    }

    @Test
    void texturesAreDoubledAndStopAtWhiteUnlessPlain() throws FormatException {
        Quake2MapBuilder map = map().texInfo("a", 0, -1).square(0, 0).lump("LIGHTING", filled(12, 9));
        World world = load(map);

        assertThat(Game.material(world, 0).stages().get(1).blend()).isEqualTo(Blend.MULTIPLY_TWICE);
        assertThat(texels(Game.material(world, 0))).containsOnly(0xff808080);
        assertThat(texels(Game.material(game.load(map.build(), true, Map.of()), 0)))
                .containsOnly(0xffebebeb);
        assertThat(world.lightStyles().value(0, 0)).isEqualTo(LightStyles.NORMAL);
        assertThat(world.surfaces().get(0).lightmap())
                .extracting(Lightmap::overflow)
                .isEqualTo(Lightmap.Overflow.KEEP_HUE);
    }

    @Test
    void thePaletteIsTheColormapsOrElseTheStandardOne() throws FormatException {
        wal("d", 16, 16);
        assertThat(texels(face("d", 0))).containsOnly(0xff634b23);
        assertThat(game.warnings).singleElement().asString().contains("standard palette");

        byte[] header = pack(QuakeMapBuilder.bytes(10, 5, 1, 8), 0, 0, new byte[53], (byte) 1, (short) 1, new byte[60]);
        game.files.put("pics/colormap.pcx", pack(header, (byte) 0, (byte) 12, filled(768, 7)));
        assertThat(texels(face("d", 0))).containsOnly(0xff070707);
    }

    @Test
    void trueColourStandsInForAWalAndAPlaceholderForTheRest() throws FormatException {
        game.picture("textures/a", 4, 0xff010203);
        game.picture("textures/png", 4, 0xff010203);

        assertThat(texels(face("a", 0))).containsOnly(0xff010203);
        assertThat(texels(face("png", 0))).containsOnly(0xff010203);
        assertThat(texels(face("gone", 0))).isEqualTo(Texture.placeholder("").argb());
        assertThat(face("a", SKY).textures()).hasSize(6);
        assertThat(game.warnings)
                .anyMatch(warning -> warning.endsWith("textures: gone"))
                .anyMatch(warning -> warning.contains("env/s is missing"));
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, true", "65536, true", "32, false", "131072, false"})
    void wallsWindowsAndPlayerClipsStopThePlayer(int contents, boolean stops) throws FormatException {
        World world = load(map().contents(contents));

        assertThat(world.spawns().get(0).eye()).isEqualTo(new Vector3f(0, 0, 46));
        assertThat(world.collision()
                        .sweep(new Vector3d(0, 0, 45), new Vector3d(0, 0, 45))
                        .startsInside())
                .isEqualTo(stops);
        assertThat(world.collision()
                        .sweep(new Vector3d(0, 0, 47), new Vector3d(0, 0, 47))
                        .startsInside())
                .isFalse();
    }

    @Property(tries = 400, seed = "1")
    void aDamagedMapIsRefusedOrSound(@ForAll Quake2Bsp.Format format, @ForAll long seed) {
        byte[] content = Quake2MapBuilder.everything(format);
        new Random(seed).ints(3, 0, content.length * 8).forEach(bit -> content[bit / 8] ^= (byte) (1 << (bit % 8)));
        try {
            Game.assertSound(game.load(content, false, Map.of()));
        } catch (FormatException e) {
            assertThat(e).hasMessageContaining("t.bsp");
        }
    }

    @Test
    void aWarpingFaceIsWaterUnlessItsBrushIsLava() throws FormatException {
        assertThat(face("a", 0).substance()).isEqualTo(Material.Substance.SOLID);
        assertThat(face("a", WARP).substance()).isEqualTo(Material.Substance.WATER);
        assertThat(Game.material(load(map().contents(8).texInfo("a", WARP, -1).square(-1)), 0)
                        .substance())
                .isEqualTo(Material.Substance.LAVA);
    }

    @Test
    void aBrushsContentsMakeItALiquidOrALadder() throws FormatException {
        var inside = new Vector3d(0, 0, -10);

        assertThat(load(map().contents(32)).collision().effectsAt(inside))
                .containsExactly(new TriggerEffect.Liquid(0x66804d33));
        assertThat(load(map().contents(0x2000_0001)).collision().effectsAt(inside))
                .containsExactly(new TriggerEffect.Ladder());
        assertThat(load(map()).collision().effectsAt(inside)).isEmpty();
    }

    @Test
    void aTeleporterPadGivesOffParticles() throws FormatException {
        World world = load(map().entity("classname", "misc_teleporter", "origin", "100 0 0", "target", "other"));

        assertThat(world.particleSources())
                .containsExactly(new ParticleSource(ParticleSource.Kind.TELEPORTER, new Bounds(92, -8, 8, 108, 8, 24)));
    }

    @Test
    void theSkyTurnsAboutItsAxisOrStandsTurned() throws FormatException {
        for (String auto : List.of("0", "1")) {
            var map = new Quake2MapBuilder(Quake2Bsp.Format.IBSP38)
                    .entity("classname", "worldspawn", "skyrotate", "10", "skyaxis", "0 0 2", "skyautorotate", auto);
            Sky.Rotation turn = Game.material(load(map.texInfo("a", SKY, -1).square(-1)), 0)
                    .sky()
                    .rotation();

            assertThat(turn.axis()).isEqualTo(new Vector3f(0, 0, 1));
            assertThat(turn.angleAt(9)).isEqualTo(Math.toRadians(auto.equals("0") ? 10 : 90));
        }
        assertThat(face("a", SKY).sky().rotation()).isNull();
    }

    @Test
    void theN64FlagsHalveTheCoordinatesAndScroll() throws FormatException {
        Mesh usual =
                load(map().texInfo("a", 0, -1).square(-1)).surfaces().get(0).mesh();
        Mesh halved = load(map().texInfo("a", 1 << 28, -1).square(-1))
                .surfaces()
                .get(0)
                .mesh();
        int far = 2 * Mesh.STRIDE + Mesh.TEXTURE;

        assertThat(2 * (halved.vertices()[far] - halved.vertices()[Mesh.TEXTURE]))
                .isNotZero()
                .isEqualTo(usual.vertices()[far] - usual.vertices()[Mesh.TEXTURE]);
        assertThat(face("a", 1 << 29).stages().get(0).tcMods()).containsExactly(new TcMod.Scroll(-0.78125f, 0));
        assertThat(face("a", 3 << 30).stages().get(0).tcMods()).containsExactly(new TcMod.Scroll(0, -0.78125f));
    }

    @ParameterizedTest
    @ValueSource(ints = {WARP, 16})
    void onlyTheRereleaseLightsLiquidsAndGlass(int flags) throws FormatException {
        byte[] map = map().texInfo("a", flags, -1)
                .square(0, 0)
                .lump("LIGHTING", filled(12, 9))
                .build();
        byte[] aligned = Arrays.copyOf(map, (map.length + 3) / 4 * 4);
        byte[] name = Arrays.copyOf("DECOUPLED_LM".getBytes(US_ASCII), 24);
        byte[] rerelease = pack(
                aligned,
                "BSPX".getBytes(US_ASCII),
                1,
                name,
                aligned.length + 40,
                40,
                (short) 2,
                (short) 2,
                0,
                new byte[32]);

        assertThat(game.load(map, false, Map.of()).surfaces().get(0).lightmap()).isNull();
        assertThat(game.load(rerelease, false, Map.of()).surfaces().get(0).lightmap())
                .isNotNull();
    }

    @ParameterizedTest
    @CsvSource({
        "func_wall, 0, '[[a]]', 0",
        "func_wall, 8, '[[a, b, c]]', 2",
        "func_door, 64, '[[a, b, c]]', 10",
        "func_train, 8, '[[a]]', 0",
        "func_button, 0, '[[a, b], [c, a]]', 2"
    })
    void anEntitysTexturesAnimateOnlyAsItSays(String className, String flags, String loops, int perSecond) {
        TextureFrames frames = TextureFrames.of(
                new Entity(List.of(new Entity.Pair("classname", className), new Entity.Pair("spawnflags", flags))));

        assertThat(frames.loops(List.of("a", "b", "c"))).hasToString(loops);
        assertThat(frames.perSecond()).isEqualTo(perSecond);
    }

    @Test
    void aCharacterStartsBlankAndTurretsAreDrawn() {
        List<Entity> entities = Stream.of("target_character", "turret_base", "turret_breach")
                .map(name -> new Entity(List.of(new Entity.Pair("classname", name))))
                .toList();

        assertThat(entities).allMatch(entity -> Quake2SpawnRules.INSTANCE.isDrawn(entity, false));
        assertThat(TextureFrames.of(entities.get(0))
                        .loops(IntStream.range(0, 13).boxed().toList()))
                .startsWith(List.of(12), List.of(0), List.of(1));
    }

    @Test
    void currentContentsCarryWhoeverSwimsInThemOrStandsOnThem() throws FormatException {
        int north = 0x8_0000;
        CollisionWorld belt = load(map().contents(north | 1)).collision();

        assertThat(load(map().contents(north | 32)).collision().effectsAt(new Vector3d(0, 0, 30)))
                .containsExactly(new TriggerEffect.Wind(new Vector3f(0, 150, 0)));
        assertThat(belt.effectsAt(new Vector3d(0, 0, 46.1)))
                .containsExactly(new TriggerEffect.Wind(new Vector3f(0, 100, 0)));
        assertThat(belt.effectsAt(new Vector3d(0, 0, 50))).isEmpty();
    }

    @Test
    void anObjectFallsToTheFloor() throws FormatException {
        World floor = load(map());
        World objects = new TestLevel("quake2", "func_object box -16,-16,399,16,16,432").world;
        World world = GameLogic.addedTo(
                objects.toBuilder().collision(floor.collision()).build(), Warnings.IGNORE);

        // From 400 units up it takes a second, and has come a quarter of the way in half that time.
        assertThat(world.simulation().stateAt(0.7).transform(world, 0).origin().z())
                .isCloseTo(-100, within(1f));
        assertThat(world.simulation().stateAt(5).transform(world, 0).origin().z())
                .isCloseTo(-401, within(0.1f));
    }
}
