package org.quadkit.cli.internal.window;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Fixtures;
import org.quadkit.cli.Run;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.Overlay;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;
import org.quadkit.viewer.Split;
import org.quadkit.viewer.internal.access.RendererAccess;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Contents;
import org.quadkit.window.internal.Library.Item;
import org.quadkit.window.internal.Library.LoadedScene;
import org.quadkit.window.internal.Library.Snapshot;
import org.quadkit.window.internal.library.GameFinder;
import org.quadkit.window.internal.library.GameLibrary;
import picocli.CommandLine;

class GameLibraryTest {
    private static final String ODD_NAME = "-it's $(a) `b` *;";

    @TempDir
    Path dir;

    private final StringWriter said = new StringWriter();
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aGameIsListedWithItsMapsFirstAndItsPlayersWhole() throws IOException {
        for (String file : List.of(
                "maps/dm10.bsp",
                "maps/dm2.bsp",
                "maps/b_bh10.bsp",
                "progs/s_light.spr",
                "progs/ogre.mdl",
                "models/gun.md3",
                "models/gun_1.md3",
                "models/players/x/lower.md3",
                "models/players/x/head_1.md3",
                "a.tga")) {
            write("game/" + file, new byte[0]);
        }

        Contents contents = openFirst(library(dir.resolve("game")));

        assertThat(contents.loadedScene()).isNull();
        assertThat(contents.listing().items())
                .extracting(item -> item.kind() + " " + item.label())
                .containsExactly(
                        "map dm2",
                        "map dm10",
                        "player models/players/x",
                        "model b_bh10",
                        "model models/gun.md3",
                        "model progs/ogre.mdl",
                        "sprite progs/s_light.spr");
    }

    @Test
    void aSingleMapOrModelOpensAtOnceAndAnEmptyFolderIsAnError() throws IOException {
        write("game/maps/room.bsp", room());
        Path model = write("game/progs/ogre.mdl", Fixtures.mdl(0, Fixtures.skin(1)));
        GameLibrary empty = library(Files.createDirectory(dir.resolve("empty")));

        assertThat(loadedScene(openFirst(library(dir.resolve("game"))))
                        .address()
                        .name())
                .isEqualTo("room");
        assertThat(loadedScene(openFirst(library(model))).scene().isMap()).isFalse();
        assertThatThrownBy(() -> openFirst(empty)).hasMessageEndingWith("empty: holds no map or model");
    }

    @Test
    void theCommandLinesCameraIsForItsMapAlone() throws IOException {
        write("game/maps/one.bsp", room());
        write("game/maps/two.bsp", room());
        GameLibrary library = library(dir.resolve("game"), "maps/ONE.bsp", "--pos", "1,2,345");

        Contents first = openFirst(library);
        List<Item> items = first.listing().items();

        assertThat(loadedScene(first).address()).isEqualTo(items.get(0).address());
        assertThat(loadedScene(first).camera().z()).isEqualTo(345);
        assertThat(loadedScene(library.open(items.get(1).address(), 4, warnings::add))
                        .camera()
                        .z())
                .isNotEqualTo(345);
    }

    @Test
    void aPathThatIsNotThereIsToldBeforeAnyWindowOpens() {
        Run run = Run.of("view", dir.resolve("id2"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.errorLines())
                .singleElement()
                .asString()
                .endsWith("id2: cannot be opened: no such file or folder");
    }

    @Test
    void aUsualViewGetsAShortCommand() throws IOException {
        GameLibrary library = library(Run.DEMO, "--threads", "1", "--watch");
        LoadedScene shown = loadedScene(openFirst(library));
        var camera = new Camera(1, -2.5, 30, 0, 0.001, 90);

        String command = library.renderCommand(new Snapshot(
                shown.address(), shown.scene(), camera, 0, StateOverride.NONE, 64, 48, RenderOptions.defaults(), 1, 4));

        assertThat(command)
                .startsWith("quadkit render ")
                .endsWith(" demo --pos 1,-2.5,30 --angles 0,0.001 --size 64x48 -o quadkit-view.png");
    }

    @Test
    void theCommandKeepsTheSkillAndTheRules() throws Exception {
        GameLibrary library = library(Run.DEMO, "--skill", "2", "--rules", "coop");
        LoadedScene shown = loadedScene(openFirst(library));

        String command = library.renderCommand(new Snapshot(
                shown.address(),
                shown.scene(),
                Camera.atStart(shown.scene()),
                0,
                StateOverride.NONE,
                64,
                48,
                RenderOptions.defaults(),
                1,
                4));

        assertThat(command).contains(" --skill 2 --rules coop ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCommandDrawsTheSamePicture() throws Exception {
        Path pack = Files.copy(Run.DEMO, dir.resolve("it's a $pack.pk3"));
        GameLibrary library =
                library(pack, "--filter", "nearest", "--quantizer", "fwq", "--no-models", "--mode", "heat");
        RenderOptions options = library.request()
                .window()
                .render()
                .withMode(Mode.NORMAL)
                .withEffect(Effect.MELT, true)
                .withEffect(Effect.EDGE_AA, false)
                .withExposure(-0.5)
                .withStyle(OptionalInt.of(0))
                .withOverlays(Set.of(Overlay.LIGHTS, Overlay.CROSSHAIR))
                .withSplit(Optional.of(new Split(Mode.FULLBRIGHT, ColorFormat.RGB565)));

        assertCommandDraws(library, library.request().first(), options);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void soDoesThatForTheDemoAndThatForAnOddlyNamedMap() throws Exception {
        write("game/maps/" + ODD_NAME + ".bsp", room());
        GameLibrary plain = library(dir.resolve("game"), "--plain");

        assertCommandDraws(plain, plain.request().first(), RenderOptions.defaults());
        assertCommandDraws(library(), GameLibrary.DEMO, RenderOptions.defaults());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anAddOnOfTheRereleaseOpensOverItsGameAndSoDoesItsCommand() throws Exception {
        write("Games/Quake/QuakeEX.kpf", new byte[0]);
        write("Games/Quake/id1/maps/start.bsp", room());
        write("Saved Games/Nightdive Studios/Quake/honey/maps/hive.bsp", room());
        GameLibrary library = library(dir.resolve("Saved Games/Nightdive Studios/Quake/honey"));

        // Only the game has this map.
        assertCommandDraws(library, new Address(library.request().first().source(), "start"), RenderOptions.defaults());
    }

    @Test
    void aCameraForAListIsSaidToBeIdle() throws IOException {
        write("game/maps/one.bsp", room());
        write("game/maps/two.bsp", room());

        openFirst(library(dir.resolve("game"), "--pos", "1,2,3"));

        assertThat(said.toString()).contains("warning: --pos: has no effect on a list");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCommandDrawsWhatThePlayerHasSetGoing() throws Exception {
        GameLibrary library = library(RealData.shared("data/quake1/id1"), "e2m3", "--no-models");
        LoadedScene shown = loadedScene(openFirst(library));
        World world = SceneAccess.world(shown.scene());
        Playthrough game = world.simulation().play();
        game.activateAll();
        game.advanceTo(0.345);
        int door = Collections.min(game.state().moved().keySet());
        Vector3f middle = world.surfacesOf(door, game.state())
                .findFirst()
                .orElseThrow()
                .surface()
                .mesh()
                .bounds()
                .middle();
        Camera camera = shown.camera()
                .withPosition(middle.x - 60, middle.y - 60, middle.z)
                .withAngles(0, 45);
        var frame = new Frame(96, 64);
        try (var renderer = new Renderer(shown.scene(), RenderOptions.defaults())) {
            renderer.render(camera, 0.345, frame);
            byte[] unattended = png(frame);
            RendererAccess.render(renderer, camera, game.state(), 0.345, frame);
            assertThat(png(frame)).isNotEqualTo(unattended);
        }
        StateOverride state = StateOverride.between(world, world.simulation().stateAt(0.345), game.state());

        assertDraws(
                library.renderCommand(new Snapshot(
                        shown.address(), shown.scene(), camera, 0.345, state, 96, 64, RenderOptions.defaults(), 1, 4)),
                frame);
    }

    @Test
    void aStateThatCannotBeReadOrDoesNotFitIsRefused() {
        Run unread = Run.of("render", Run.DEMO, "--state", "1:open", "-o", dir.resolve("a.png"));
        Run unfit = Run.of("render", Run.DEMO, "--state", "9999:hidden", "-o", dir.resolve("a.png"));

        assertThat(unread.err()).contains("--state", "'1:open' is none of");
        assertThat(unfit.err()).contains("the state names instance 9999");
        assertThat(dir.resolve("a.png")).doesNotExist();
    }

    @Test
    void aWadIsListedByItsTexturesAndEachOpens() throws IOException {
        GameLibrary library = library(RealData.shared("data/quake1/loose/wads/lq_liquidsky.wad"));

        List<Item> items = openFirst(library).listing().items();

        assertThat(items).hasSizeGreaterThan(1).allMatch(item -> item.kind().equals("texture"));
        for (Item item : items) {
            assertThat(loadedScene(library.open(item.address(), 4, warnings::add))
                            .scene()
                            .isMap())
                    .isFalse();
        }
    }

    private void assertCommandDraws(GameLibrary library, Address address, RenderOptions options) throws Exception {
        LoadedScene shown = loadedScene(library.open(address, 16, warnings::add));
        Camera camera =
                shown.camera().withAngles(7.125, shown.camera().yaw() - 11).withFov(100);
        var frame = new Frame(96, 64);
        frame.setGamma(1.3);
        try (var renderer = new Renderer(shown.scene(), options)) {
            renderer.render(camera, 2.345, frame);
        }
        String command = library.renderCommand(new Snapshot(
                shown.address(), shown.scene(), camera, 2.345, StateOverride.NONE, 96, 64, options, 1.3, 16));
        assertDraws(command, frame);
    }

    private static byte[] png(Frame frame) throws IOException {
        var bytes = new ByteArrayOutputStream();
        frame.writePng(bytes);
        return bytes.toByteArray();
    }

    private void assertDraws(String command, Frame frame) throws IOException {
        Path file = dir.resolve("view.png");

        Run run = Run.of(wordsOf(command)
                .map(word -> word.equals("quadkit-view.png") ? file : word)
                .toArray());

        assertThat(run.exitCode()).as("%s: %s", command, run.err()).isZero();
        assertThat(file).as(command).hasBinaryContent(png(frame));
    }

    /** As a real shell splits them. */
    private Stream<String> wordsOf(String command) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", "quadkit() { printf '%s\\n' \"$@\"; }; " + command)
                .directory(dir.toFile())
                .start();
        return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines();
    }

    private GameLibrary library(Object... arguments) throws IOException {
        var text = new PrintWriter(said);
        var command = new ViewCommand(new Terminal(text, text));
        Values.register(new CommandLine(command))
                .parseArgs(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return command.library(new GameFinder(dir, List.of(), Map.of(), key -> ""));
    }

    private Contents openFirst(GameLibrary library) throws IOException {
        return library.open(library.request().first(), 4, warnings::add);
    }

    private static LoadedScene loadedScene(Contents contents) {
        return requireNonNull(contents.loadedScene());
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Path file = dir.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    private static byte[] room() {
        return new QuakeMapBuilder().texture("wall", 1).texInfo(0).square(0, 0).build();
    }
}
