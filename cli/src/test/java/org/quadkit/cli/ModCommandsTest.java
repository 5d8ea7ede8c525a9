package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.quakec.QuakeC;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.Warnings;

/** What the commands make of a map that a mod's code runs. */
class ModCommandsTest {
    private static final String VIEW = " --pos=-90,0,70 --angles 30,0 --size 64x48 --color rgb888 -o @a.png ";
    private static final String QUICKLY = " --palette game --quantizer nearest";

    @TempDir
    static Path dir;

    private static SmallMod mod;

    @BeforeAll
    static void makeMod() throws IOException {
        mod = new SmallMod(dir.resolve("mod"));
        mod.map(
                "busy",
                "func_door model *1 origin 0,-40,2",
                "func_rotating model *2 origin -20,20,4",
                "misc_wanderer origin 30,0,20",
                "misc_maker origin 20,30,20 delay 2",
                "light style 32 delay 2");
        succeed("convert @mod -o @mod.qpk" + QUICKLY);
    }

    @ParameterizedTest
    @CsvSource({
        "func_hidden model *1, info_player_start, func_door model *1",
        "misc_maker, info_player_start, misc_thing",
        "misc_frame, misc_thing, info_player_start"
    })
    void anEntityLooksLikeOneThingAndThenLikeAnother(String changing, String before, String after) throws IOException {
        byte[] first = frameOf(before, 0);
        byte[] second = frameOf(after, 0);

        assertThat(first).isNotEqualTo(second);
        assertThat(frameOf(changing, 1.5)).isEqualTo(first);
        assertThat(frameOf(changing, 3)).isEqualTo(second);
    }

    @Test
    void aSkinChanges() throws IOException {
        assertThat(frameOf("misc_skin", 1.5)).isEqualTo(frameOf("misc_thing", 0));
        assertThat(frameOf("misc_skin", 3))
                .isNotEqualTo(frameOf("misc_thing", 0))
                .isEqualTo(frameOf("misc_thing skin 1", 0));
    }

    @Test
    void aModelGivesItsEntityItsOwnSize() throws IOException {
        mod.map("one", "misc_corner");

        assertThat(spawned("@mod one").toString()).contains("\"origin\":[0.0,-32.0,-16.0]");
    }

    @Test
    void aLightComesOn() throws IOException {
        assertThat(frameOf("light style 32", 3)).isNotEqualTo(frameOf("light style 32", 1.5));
    }

    @Test
    void aTimeGivesOneStateInAnyOrderAndOnePictureOnAnyThreads() throws IOException {
        List<Double> times = List.of(0.0, 0.5, 1.0, 1.02, 2.5, 2.51, 7.0);
        List<WorldState> backwards = Lists.reverse(times).stream()
                .map(world("mod").simulation()::stateAt)
                .toList();

        assertThat(times.stream().map(world("mod").simulation()::stateAt))
                .containsExactlyElementsOf(Lists.reverse(backwards));
        assertThat(frame("@mod busy --time 2.51 --threads 1")).isEqualTo(frame("@mod busy --time 2.51 --threads 3"));
    }

    @Test
    void codeThatCannotStartGivesWayToTheStockRules() throws IOException {
        var broken = new SmallMod(dir.resolve("broken"));
        broken.map("room", "func_door model *1");
        Files.write(
                dir.resolve("broken/progs.dat"),
                QuakeC.compile("void() refuse = { error(\"no\"); }; void() worldspawn = { refuse(); };"));

        Run run = succeed("info @broken room --spawned --json");

        assertThat(run.errorLines()).singleElement().asString().contains("in refuse", "by the stock rules instead");
        assertThat(run.json().get("spawned")).isEqualTo(spawned("@broken room --no-progs"));
    }

    @Test
    void theCodeCanBeTurnedOff() {
        assertThat(spawned("@mod busy").toString()).contains("\"source\":\"progs\"", "misc_wanderer");
        assertThat(spawned("@mod busy --no-progs").toString())
                .contains("\"source\":\"table\"")
                .doesNotContain("misc_wanderer");
    }

    @Test
    void aPackStartsLikeItsSource() throws IOException {
        assertThat(frame("@mod.qpk busy")).isEqualTo(frame("@mod busy"));
        assertThat(spawned("@mod.qpk busy")).isEqualTo(spawned("@mod busy"));
    }

    @Test
    void aPacksDoorsStillOpen() throws IOException {
        World world = world("mod.qpk");
        Playthrough game = world.simulation().play();

        game.activateAll();
        game.advanceTo(20);

        // With no angle the stock rules move it along x, by its width less the lip.
        assertThat(game.state().transform(world, 0).origin().x()).isCloseTo(1018, within(2f));
        assertThat(game.state().transform(world, 1)).isEqualTo(game.state().transform(world, 0));
    }

    @Test
    void aPackSaysWhetherCodeMadeIt() {
        succeed("convert @mod --no-progs -o @stock.qpk" + QUICKLY);

        assertThat(succeed("info @mod.qpk busy --spawned --no-progs").err())
                .contains("the pack was made by a progs.dat");
        assertThat(succeed("info @stock.qpk busy --spawned").err()).contains("the pack was made by the stock rules");
        assertThat(succeed("info @mod.qpk busy --spawned").err()).doesNotContain("was made");
        assertThat(succeed("info @stock.qpk busy --spawned --no-progs").err()).doesNotContain("was made");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--mode lightmap", "--mode fullbright", "--mode traced --samples 1", "--show wireframe"})
    void everyModeFollowsTheCode(String options) throws IOException {
        assertThat(frame("@mod busy --time 3 " + options)).isNotEqualTo(frame("@mod busy " + options));
    }

    @Test
    void anExportHasTheCodesModels() throws IOException {
        succeed("export @mod busy -o @code.obj");
        succeed("export @mod busy --no-progs -o @stock.obj");

        assertThat(Files.readString(dir.resolve("code.obj"))).contains("thing");
        assertThat(Files.readString(dir.resolve("stock.obj"))).doesNotContain("thing");
    }

    private static World world(String name) throws IOException {
        try (GameSource source = GameSource.open(dir.resolve(name), Warnings.IGNORE)) {
            return SceneAccess.world(source.load("busy", SceneOptions.defaults()));
        }
    }

    /** The entity does what it does after 2 seconds. */
    private static byte[] frameOf(String entity, double seconds) throws IOException {
        mod.map("one", entity + " origin 0,0,20 delay 2");
        return frame("@mod one --time " + seconds);
    }

    private static byte[] frame(String arguments) throws IOException {
        succeed("render " + arguments + VIEW);
        return Files.readAllBytes(dir.resolve("a.png"));
    }

    private static JsonObject spawned(String arguments) {
        return succeed("info --spawned --json " + arguments).json().getAsJsonObject("spawned");
    }

    private static Run succeed(String command) {
        Run run = Run.of(Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(command)
                .map(word -> word.startsWith("@") ? dir.resolve(word.substring(1)) : word)
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }
}
