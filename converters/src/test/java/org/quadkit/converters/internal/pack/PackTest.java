package org.quadkit.converters.internal.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.converters.internal.pack.TestPacks.assertSame;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.Conversion;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.PaletteChoice;
import org.quadkit.converters.Quantizer;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.pack.write.PackBuilder;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2MapBuilder;

class PackTest {
    private static final SceneOptions USUAL = SceneOptions.defaults();

    @TempDir
    Path dir;

    private final Map<String, byte[]> files = SampleSource.files();
    private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

    /** Fails too when the scene's records gain something that the schema lacks. */
    @ParameterizedTest
    @ValueSource(
            strings = {"floor", "yard", "progs/a.mdl", "progs/a.spr", "wall", "veil.tga", "art.wad:brick", "BRICK"})
    void everyLookOfAWorldComesBackWhole(String name) throws IOException {
        if (name.equals("wall")) {
            files.remove("scripts/yard.shader");
        }
        try (GameSource source = source();
                GameSource pack = open(convert(USUAL))) {
            for (SceneOptions options : List.of(USUAL, USUAL.withPlain(true), USUAL.withModels(false))) {
                assertSame(SceneAccess.world(pack.load(name, options)), SceneAccess.world(source.load(name, options)));
            }
            if (name.endsWith(".mdl")) {
                SceneOptions running = USUAL.withAnimation("run");
                assertSame(SceneAccess.world(pack.load(name, running)), SceneAccess.world(source.load(name, running)));
            }
        }
    }

    @Test
    void theCutOfAHalfLifeFenceComesBack() throws IOException {
        files.clear();
        files.put(
                "maps/wire.bsp",
                new QuakeMapBuilder(QuakeBsp.Format.BSP30)
                        .entity("classname", "worldspawn")
                        .texture("{wire", 1)
                        .texInfo(0)
                        .square(0, -1)
                        .build());

        try (GameSource pack = open(convert(USUAL))) {
            World packed = SceneAccess.world(pack.load("wire", USUAL));
            assertThat(packed.materials().get(0).stages().get(0).alphaTest()).isEqualTo(AlphaTest.ABOVE_QUARTER);
        }
    }

    @Test
    void aShadersClampTimeComesBack() throws IOException {
        files.compute(
                "scripts/yard.shader",
                (name, text) -> new String(text, UTF_8)
                        .replaceFirst("[{]", "{\nclampTime 3\n")
                        .getBytes(UTF_8));

        try (GameSource pack = open(convert(USUAL))) {
            assertThat(SceneAccess.world(pack.load("yard", USUAL)).materials())
                    .extracting(Material::clampTime)
                    .contains(3f);
        }
    }

    @Test
    void aTurningSkyARippleAtVerticesAndAnAngledSpriteComeBack() throws IOException {
        byte[] picture = QuakeMapBuilder.pack(0, 0, 1, 1, QuakeMapBuilder.bytes(7));
        byte[] group = QuakeMapBuilder.pack(
                2,
                8,
                1f,
                2f,
                3f,
                4f,
                5f,
                6f,
                7f,
                8f,
                QuakeMapBuilder.pack(Collections.nCopies(8, picture).toArray()));
        files.clear();
        files.put("progs/b.spr", QuakeMapBuilder.pack("IDSP", 1, 2, 1f, 1, 1, 1, 0f, 0, group));
        files.put(
                "maps/turn.bsp",
                new Quake2MapBuilder(Quake2Bsp.Format.IBSP38)
                        .entity("classname", "worldspawn", "skyrotate", "10", "skyaxis", "0 1 0")
                        .entity("classname", "misc_model", "model", "progs/b.spr", "angle", "90")
                        .texInfo("sky", 4, -1)
                        .square(-1)
                        .texInfo("water", 8, -1)
                        .square(-1)
                        .build());
        try (GameSource source = source();
                GameSource pack = open(convert(USUAL))) {
            World packed = SceneAccess.world(pack.load("turn", USUAL));

            assertSame(packed, SceneAccess.world(source.load("turn", USUAL)));
            assertThat(packed.materials().get(0).sky().rotation()).isNotNull();
            assertThat(packed.modelInstances().get(0).shownAnimation().directional())
                    .isTrue();
            assertThat(packed.modelInstances().get(0).secondsAhead()).isEqualTo(0.25f);
        }
    }

    @Test
    void zonesAndParticleSourcesComeBackFromARealMap() throws IOException {
        try (SearchPath game = SearchPath.open(RealData.shared("data/quake1/id1"), Warnings.IGNORE)) {
            files.clear();
            files.put(
                    "maps/lqdm3.bsp", game.find("maps/lqdm3.bsp").orElseThrow().read());
        }
        SceneOptions quick = USUAL.withPalette(PaletteChoice.game());
        try (GameSource source = source();
                GameSource pack = open(convert(quick))) {
            World packed = SceneAccess.world(pack.load("lqdm3", quick));
            World direct = SceneAccess.world(source.load("lqdm3", quick));

            assertThat(packed.particleSources()).hasSize(19).isEqualTo(direct.particleSources());
            // Slime, water and two teleporters.
            assertThat(((ColliderSet) packed.collision()).zones()).hasSize(4);
            assertSame(((ColliderSet) packed.collision()).zones(), ((ColliderSet) direct.collision()).zones());
        }
    }

    /** Lines go to each brush entity from the start and from beside it, so that they meet walls and instances. */
    @ParameterizedTest
    @CsvSource({"data/quake1/id1, start", "data/quake2/baseq2, lqdm3", "data/halflife/valve, ndu", "OpenArena, oa_dm1"})
    void aRealMapMovesAndCollidesAsItsSourceDoes(String folder, String map) throws IOException {
        Path game = folder.equals("OpenArena") ? RealData.openArena() : RealData.shared(folder);
        SceneOptions quick = USUAL.withPalette(PaletteChoice.game()).withQuantizer(Quantizer.NEAREST);
        Path file = dir.resolve("real.qpk");
        try (GameSource source = GameSource.open(game, Warnings.IGNORE)) {
            try (OutputStream out = Files.newOutputStream(file)) {
                Conversion.of(source, List.of(map), quick).write(out, Conversion.Progress.IGNORE, Warnings.IGNORE);
            }
            try (GameSource pack = open(file)) {
                List<Object> direct = behavior(SceneAccess.world(source.load(map, quick)));

                assertThat(direct).hasSizeGreaterThan(15);
                assertThat(behavior(SceneAccess.world(pack.load(map, quick)))).isEqualTo(direct);
            }
        }
    }

    private static List<Object> behavior(World world) {
        Playthrough run = world.simulation().play();
        run.activateAll();
        run.advanceTo(0.7);
        List<Object> seen = new ArrayList<>();
        List<Vector3d> ends = world.entitySpawns().stream()
                .filter(spawn -> !spawn.brushBounds().isEmpty())
                .map(spawn -> new Vector3d(spawn.brushBounds().middle()))
                .limit(40)
                .toList();
        for (WorldState state :
                List.of(world.simulation().stateAt(0), world.simulation().stateAt(77), run.state())) {
            seen.add(state);
            CollisionWorld player = world.collision().in(state);
            CollisionWorld point = player.forBox(new Bounds(0, 0, 0, 0, 0, 0)).orElseThrow();
            for (Vector3d end : Iterables.concat(ends, List.of(new Vector3d()))) {
                seen.add(player.effectsAt(end));
                for (Vector3d from :
                        List.of(new Vector3d(world.spawns().get(0).eye()), end.add(40, 30, 50, new Vector3d()))) {
                    seen.add(player.sweep(from, end));
                    seen.add(point.sweep(from, end));
                }
            }
        }
        return seen;
    }

    @Test
    void aPackOfVersion1IsOutOfDateThoughItsStampIsTheSame() throws IOException {
        Manifest old = Pack.manifestOf(RealData.root().resolve("testdata/version1-kinds.qpk"))
                .orElseThrow();
        Manifest fresh =
                Pack.manifestOf(TestPacks.write(dir.resolve("a.qpk"), Map.of())).orElseThrow();

        assertThat(old.isMadeAs(TestPacks.STAMP)).isTrue();
        assertThat(Pack.isUpToDate(old, TestPacks.STAMP)).isFalse();
        assertThat(Pack.isUpToDate(fresh, TestPacks.STAMP)).isTrue();
    }

    @Test
    void theStoredColorsServeOnlyTheOptionsThatMadeThem() throws IOException {
        SceneOptions made = USUAL.withQuantizer(Quantizer.NEAREST);
        try (GameSource pack = open(convert(made))) {
            assertThat(hasStoredLight(pack.load("floor", made))).isTrue();
            assertThat(hasStoredLight(pack.load("yard", made.withModels(false))))
                    .isTrue();
            for (SceneOptions other : List.of(
                    USUAL, made.withPlain(true), made.withPlayerColors(2, 3), made.withPalette(PaletteChoice.game()))) {
                assertThat(hasStoredLight(pack.load("floor", other))).isFalse();
            }
        }
    }

    @Test
    void theStoredQuadricolorsAndTablesAreThoseOfTheSource() throws IOException {
        try (GameSource source = source();
                GameSource pack = open(convert(USUAL))) {
            assertSame(quadricolors(pack.load("yard", USUAL)), quadricolors(source.load("yard", USUAL)));
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void mapsShareTheirQuadricolorsUnlessThePaletteIsFitted() throws IOException {
        files.put("maps/twin.bsp", Objects.requireNonNull(files.get("maps/floor.bsp")));
        SceneOptions game = USUAL.withPalette(PaletteChoice.game());

        assertThat(sheets(convert(game), "twin")).isNotEmpty().isEqualTo(sheets(convert(game), "floor"));
        assertThat(sheets(convert(USUAL), "twin")).doesNotContainAnyElementsOf(sheets(convert(USUAL), "floor"));
    }

    @Test
    void readmesComeAlongAndAllElseIsListed() throws IOException {
        files.put("maps/broken.bsp", new byte[] {29, 0, 0, 0, 1});
        try (Pack pack = Pack.open(convert(USUAL))) {
            assertThat(TestArchives.text(pack.files().find("README.txt").orElseThrow()))
                    .isEqualTo("Made for tests.\n");
            assertThat(pack.manifest().leftOut())
                    .extracting(Manifest.LeftOut::name)
                    .containsExactly("maps/floor.lit", "scripts/yard.shader", "sound/a.wav", "maps/broken.bsp");
            assertThat(pack.manifest().failures()).singleElement().asString().contains("broken.bsp");
        }
    }

    @Test
    void keepsEmissionAsTheScriptStatesIt() throws IOException {
        try (Pack pack = Pack.open(convert(USUAL))) {
            Node map = Node.parse("yard", pack.maps().get(1).read());
            Node wall = TestPacks.input(pack)
                    .json(map.at("emission"))
                    .list("shaders", node -> node)
                    .get(0);

            assertThat(wall.list("directives", words -> String.join(" ", words.list(Node::text))))
                    .containsExactly("q3map_surfacelight 300", "q3map_sun 1 0.5 0.25 100 45 60");
        }
    }

    @Test
    void aSourceWithoutMapsGivesItsPicturesQuadricolors() throws IOException {
        files.keySet().retainAll(Set.of("wall.tga"));
        Path file = convert(USUAL);
        try (GameSource pack = open(file);
                Archive zip = Archive.open(file)) {
            assertThat(pack.load(USUAL).name()).isEqualTo("wall.tga");
            assertThat(zip.entriesUnder("quadricolor")).isNotEmpty();
        }
    }

    @Test
    void refusesAPack() throws IOException {
        try (GameSource pack = open(convert(USUAL))) {
            assertThatThrownBy(() -> Conversion.of(pack, List.of(), USUAL)).hasMessageContaining("is a pack already");
        }
    }

    @Test
    void packsADownloadWithNothingToShow() throws IOException {
        files.keySet().retainAll(Set.of("README.txt"));

        try (GameSource pack = open(convert(USUAL))) {
            assertThat(pack.maps()).isEmpty();
        }
        assertThat(Pack.manifestOf(dir.resolve("sample.qpk")).orElseThrow().warnings())
                .containsExactly("sample: holds no map, model or picture");
    }

    @Test
    void anotherPatchErrorIsToldOf() throws IOException {
        try (GameSource pack = open(convert(USUAL))) {
            pack.load("yard", USUAL.withPatchError(1));
        }
        assertThat(warnings).singleElement().asString().contains("made with patch error 4.0");
    }

    @Test
    void isUpToDateUntilAFileOrAnOptionChanges() throws IOException {
        Path pack = convert(USUAL.withPatchError(0.1f));

        assertThat(isUpToDate(pack, USUAL.withPatchError(0.1f))).isTrue();
        assertThat(isUpToDate(pack, USUAL)).isFalse();
        assertThat(isUpToDate(pack, USUAL.withPatchError(0.1f).withSkill(2))).isFalse();
        assertThat(isUpToDate(dir.resolve("absent.qpk"), USUAL)).isFalse();
        files.put("README.txt", "Made for tests!\n".getBytes(UTF_8));
        assertThat(isUpToDate(pack, USUAL.withPatchError(0.1f))).isFalse();
    }

    @Test
    void theBytesDoNotDependOnWhereTheSourceLiesNorOnAPackInsideIt() throws IOException {
        files.remove("wall.tga");
        List<byte[]> packs = new ArrayList<>();
        for (String place : List.of("here", "here", "far/away")) {
            Path game = dir.resolve(place).resolve("game");
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TestArchives.folder(game, file.getKey(), new String(file.getValue(), ISO_8859_1));
            }
            packs.add(Files.readAllBytes(
                    convert(GameSource.open(game, Warnings.IGNORE), USUAL, game.resolve("out.qpk"))));
        }
        assertThat(packs.get(0)).isEqualTo(packs.get(1)).isEqualTo(packs.get(2));
        assertThat(Pack.manifestOf(dir.resolve("here/game/out.qpk"))
                        .orElseThrow()
                        .warnings())
                .anyMatch(warning -> warning.startsWith("game/scripts/yard.shader: "));
    }

    @Test
    void mapsOutsideTheirFolderComeAlongUnderNamesOfTheirOwn() throws IOException {
        String map = new String(Objects.requireNonNull(files.get("maps/floor.bsp")), ISO_8859_1);
        Path game = TestArchives.folder(
                dir.resolve("game"), "maps/a.bsp", map, "a.bsp", map, "progs/b.bsp", map, "other/c.bsp", map);

        try (GameSource pack = open(convert(
                GameSource.open(game, Warnings.IGNORE),
                USUAL.withPalette(PaletteChoice.game()),
                dir.resolve("a.qpk")))) {
            assertThat(pack.maps()).containsExactly("a", "a~2", "progs/b");
        }
    }

    @Test
    void aMapThatAnotherModInTheDownloadHidesIsToldOf() throws IOException {
        files.keySet().retainAll(Set.of("maps/floor.bsp"));
        files.put("remix/maps/floor.bsp", Objects.requireNonNull(files.get("maps/floor.bsp")));

        try (Pack pack = Pack.open(convert(USUAL))) {
            assertThat(pack.manifest().warnings())
                    .contains("sample:remix/maps/floor.bsp: is left out, since sample:maps/floor.bsp hides it");
        }
    }

    @Test
    void aLooseMapBringsItsReadme() throws IOException {
        Path map = Files.write(dir.resolve("floor.bsp"), Objects.requireNonNull(files.get("maps/floor.bsp")));
        Files.writeString(dir.resolve("FLOOR.TXT"), "By me.");

        try (Pack pack = Pack.open(convert(GameSource.open(map, Warnings.IGNORE), USUAL, dir.resolve("a.qpk")))) {
            assertThat(pack.manifest().textNames()).containsExactly("FLOOR.TXT");
        }
    }

    @Test
    void aPackThatLackedMemoryIsNeverUpToDate() throws IOException {
        assertThat(isUpToDate("a.png: is damaged", false)).isTrue();
        assertThat(isUpToDate("a.png: in other words", true)).isFalse();
        // The first release had no key for it.
        assertThat(isUpToDate("a.png: a picture of 9x9 is too large for a heap of 1 MB", false))
                .isFalse();
    }

    private boolean isUpToDate(String failure, boolean lackedMemory) throws IOException {
        var log = new PackBuilder.Log(List.of(), List.of(failure), List.of(), lackedMemory);
        return Pack.manifestOf(TestPacks.write(dir.resolve("a.qpk"), Map.of(), log))
                .orElseThrow()
                .isMadeAs(TestPacks.STAMP);
    }

    @Test
    void refusesANewerVersion() throws IOException {
        Path file = TestArchives.zip(
                dir.resolve("new.qpk"), "manifest.json", "{\"format\":\"quadkit-pack\",\"version\":3}");

        assertThatThrownBy(() -> open(file))
                .hasMessage(
                        file
                                + ": is a pack of version 3, but this Quadkit reads only up to version 2; it needs a newer Quadkit");
    }

    private static List<Object> quadricolors(Scene scene) {
        SceneColors colors = SceneAccess.colors(scene);
        return List.of(
                colors.palette(),
                colors.tints(),
                colors.maps().shade(),
                colors.maps().tint(),
                SceneAccess.world(scene)
                        .textures()
                        .map(texture -> colors.quadTexture(texture, AlphaTest.NONE))
                        .toList());
    }

    private static List<String> sheets(Path file, String map) throws FormatException {
        try (Pack pack = Pack.open(file)) {
            Node looks = Node.parse(
                    map, MapNames.find(pack.maps(), map).orElseThrow().read());
            return TestPacks.input(pack).json(looks.at("colors")).list("textures", texture -> texture.text("sheet"));
        }
    }

    private static boolean hasStoredLight(Scene scene) {
        return SceneAccess.colors(scene)
                .storedLight(Objects.requireNonNull(
                        SceneAccess.world(scene).surfaces().get(0).lightmap()))
                .isPresent();
    }

    private boolean isUpToDate(Path pack, SceneOptions options) throws IOException {
        try (GameSource source = source()) {
            return Conversion.of(source, List.of(), options).isUpToDate(pack);
        }
    }

    private GameSource source() {
        return GameSource.of(TestArchives.of("sample", files), Warnings.IGNORE);
    }

    private GameSource open(Path pack) throws FormatException {
        return GameSource.open(pack, (file, message) -> warnings.add(message));
    }

    private Path convert(SceneOptions options) throws IOException {
        return convert(source(), options, dir.resolve("sample.qpk"));
    }

    private static Path convert(GameSource source, SceneOptions options, Path file) throws IOException {
        try (source;
                OutputStream out = Files.newOutputStream(file)) {
            Conversion.of(source, List.of(), options).write(out, Conversion.Progress.IGNORE, Warnings.IGNORE);
        }
        return file;
    }
}
