package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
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
import org.quadkit.formats.RealData;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** What spawns for a skill and rules, as {@code info --spawned} lists it and the other commands show it. */
class SpawnedTest {
    @TempDir
    static Path dir;

    /** Each brush model is a square on the floor, and says that it is 1024 wide and 512 high. */
    @BeforeAll
    static void makeMap() throws IOException {
        var map = new QuakeMapBuilder()
                .texture("wall", 100)
                .texInfo(0)
                .square(0, 0)
                .square(0, 0)
                .light(QuakeMapBuilder.filled(4, 120));
        for (String entity : List.of(
                "worldspawn",
                "func_plat model *1 height 40",
                "func_train model *2 target a speed 10",
                "path_corner targetname a target b origin -513,-513,9",
                "path_corner targetname b target a origin -413,-513,9",
                "trigger_once model *3",
                "func_togglewall model *4 spawnflags 1",
                "item_armor2 origin 0,0,900 spawnflags 1792",
                "monster_wizard origin 1,2,300 angle 90 spawnflags 256",
                "light_globe origin 4,5,6 spawnflags 3072",
                "weapon_laser",
                "weapon_laser",
                "item_jetpack")) {
            map.entity(Splitter.on(' ')
                    .splitToStream("classname " + entity)
                    .map(word -> word.replace(',', ' '))
                    .toArray(String[]::new));
        }
        byte[] brush = QuakeMapBuilder.model(~1, -1, 0, 1, 1);
        map.lump("MODELS", QuakeMapBuilder.model(0, 0, 1, 0, 1), brush, brush, brush, brush);
        Files.write(dir.resolve("room.bsp"), map.build());
        assertThat(run("convert @room.bsp --skill 0 --palette game --quantizer nearest -o @easy.qpk")
                        .exitCode())
                .isZero();
    }

    @Test
    void listsWhatShowsAndWhereThoughNoModelIsThere() {
        JsonObject spawned = spawned("@room.bsp --time 0");

        assertThat(spawned.get("source").getAsString()).isEqualTo("table");
        assertThat(spawned.getAsJsonArray("entities").asList())
                .map(entity -> entity.toString().replace("\"", ""))
                .hasSize(4)
                .contains(
                        "{classname:func_plat,model:*1,origin:[0.0,0.0,-40.0],angles:[0.0,0.0,0.0],frame:0,skin:0}",
                        "{classname:monster_wizard,model:progs/wizard.mdl,origin:[1.0,2.0,300.0],angles:[0.0,90.0,0.0],frame:0,skin:0}");
        assertThat(spawned.getAsJsonArray("models").asList())
                .map(JsonElement::getAsString)
                .containsExactly("maps/room.bsp", "*1", "*2", "*3", "*4", "progs/wizard.mdl", "progs/s_light.spr");
    }

    @Test
    void aTrainMovesOnWithTheTime() {
        assertThat(trainX("--time 5") - trainX("")).isCloseTo(30, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "--skill 0, light_globe",
        "--rules coop, monster_wizard light_globe",
        "--skill 2, monster_wizard",
        "--skill 3, monster_wizard",
        "--rules deathmatch, item_armor2"
    })
    void theSkillAndTheRulesChoose(String options, String classes) {
        assertThat(spawned("@room.bsp " + options).getAsJsonArray("entities").asList())
                .map(entity -> entity.getAsJsonObject().get("classname").getAsString())
                .containsExactlyElementsOf(Splitter.on(' ').split("func_plat func_train " + classes));
    }

    @Test
    void aPackListsTheSameAndSaysWhatItWasMadeWith() {
        assertThat(spawned("@easy.qpk --skill 0 --time 7")).isEqualTo(spawned("@room.bsp --skill 0 --time 7"));
        assertThat(run("info @easy.qpk --spawned --skill 0 --rules single").err())
                .doesNotContain("was made with");
        assertThat(run("info @easy.qpk --spawned --rules coop").err())
                .contains("the pack was made with skill 0 and single rules; skill 1 and coop rules need its source");
    }

    @Test
    void unknownClassesAreNamedOnceWithTheirCounts() {
        for (String source : List.of("@room.bsp", "@easy.qpk")) {
            String render = "render " + source + " --size 8x8 --color rgb888 -o @a.png";

            assertThat(run(render).errorLines())
                    .filteredOn(line -> line.contains("unknown classes"))
                    .singleElement()
                    .asString()
                    .endsWith(": item_jetpack (1), weapon_laser (2)");
            assertThat(run(render + " --plain").err()).doesNotContain("unknown classes");
        }
    }

    @Test
    void anExportHasThingsWhereTheySpawn() throws IOException {
        assertThat(heights("")).contains("-40", "10").hasSize(3);
        assertThat(heights(" --plain")).containsExactly("0");
    }

    /** The train is 16 units wide, and has left the floor's square after 5 seconds. */
    @ParameterizedTest
    @CsvSource({
        "'--pos 8,8,200 --angles 89,0 --mode lightmap'",
        "'--pos 8,8,200 --angles 89,0 --mode fullbright --shirt 3'",
        "--overview"
    })
    void everyCopyOfTheWorldMoves(String options) throws IOException {
        assertThat(frame(options + " --time 5")).isNotEqualTo(frame(options + " --time 0"));
    }

    @ParameterizedTest
    @CsvSource({
        "info @room.bsp --time 1, --time needs --spawned",
        "info @room.bsp --spawned --skill 4, the skill must be from 0 to 3",
        "light @room.bsp --rules team, deathmatch"
    })
    void badUsageIsRefused(String command, String message) {
        Run run = run(command);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aPackOfVersion1DoesNotKnow() {
        assertThat(Run.of("info", RealData.root().resolve("testdata/version1.qpk"), "floor", "--spawned")
                        .err())
                .contains("does not say what spawns");
    }

    private static byte[] frame(String options) throws IOException {
        Run run = run("render @room.bsp --size 32x32 --color rgb888 -o @a.png " + options);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Files.readAllBytes(dir.resolve("a.png"));
    }

    private static List<String> heights(String options) throws IOException {
        assertThat(run("export @room.bsp --scale 1 -o @room.obj" + options).exitCode())
                .isZero();
        return Files.readAllLines(dir.resolve("room.obj")).stream()
                .filter(line -> line.startsWith("v "))
                .map(line -> Splitter.on(' ').splitToList(line).get(2))
                .distinct()
                .toList();
    }

    private static double trainX(String options) {
        return spawned("@room.bsp " + options)
                .getAsJsonArray("entities")
                .get(1)
                .getAsJsonObject()
                .getAsJsonArray("origin")
                .get(0)
                .getAsDouble();
    }

    private static JsonObject spawned(String arguments) {
        Run run = run("info --spawned --json " + arguments);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.json().getAsJsonObject("spawned");
    }

    private static Run run(String command) {
        return Run.of(Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(command)
                .map(word -> word.startsWith("@") ? dir.resolve(word.substring(1)) : word)
                .toArray());
    }
}
