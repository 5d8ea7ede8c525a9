package org.quadkit.cli.internal.files;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.cli.Run;
import org.quadkit.converters.internal.quakec.QuakeC;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** Plants faults in real maps, whose entities are replaced. In those, {@code @} is where the map's own start was. */
class CheckLevelTest {
    private static final Set<String> KINDS =
            Set.of("no-start", "broken-target", "unknown-class", "stuck-entity", "missing-key", "game-error");
    private static final String START = "info_player_start origin=@";
    private static final String FAR = "origin=9000,9000,9000";

    @TempDir
    private Path folder;

    /** A map of each game, and classes that its code has. */
    enum Game {
        QUAKE("trigger_teleport model=*1", "item_armor1", "monster_army"),
        QUAKE2("misc_teleporter origin=@", "item_quad", "monster_soldier"),
        HALF_LIFE("trigger_teleport model=*1", "item_battery", "monster_barney"),
        QUAKE3("trigger_teleport model=*1", "item_quad", "weapon_railgun");

        final String teleporter;
        final String item;
        final String monster;

        Game(String teleporter, String item, String monster) {
            this.teleporter = teleporter;
            this.item = item;
            this.monster = monster;
        }

        byte[] map() throws IOException {
            return switch (this) {
                case QUAKE -> Files.readAllBytes(RealData.shared("data/quake1/loose/maps/lqdm5.bsp"));
                case QUAKE2 -> Files.readAllBytes(RealData.shared("data/quake2/baseq2/maps/lqdm3.bsp"));
                case HALF_LIFE -> Files.readAllBytes(RealData.shared("data/halflife/valve/maps/ndu.bsp"));
                case QUAKE3 -> {
                    try (Archive maps = Archive.open(RealData.openArena().resolve("pak1-maps.pk3"), Warnings.IGNORE)) {
                        yield maps.find("maps/oa_dm1.bsp").orElseThrow().read();
                    }
                }
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSoundLevelHasNoFinding(Game game) throws IOException {
        plant(
                game,
                START,
                game.teleporter + " target=there",
                "path_corner targetname=there origin=@",
                game.item + " origin=@",
                game.monster + " origin=@");

        assertThat(findings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void findsALevelWithoutAStart(Game game) throws IOException {
        plant(game, game.monster + " origin=@");

        assertThat(findings())
                .singleElement()
                .asString()
                .matches("errors no-start has no info_player_\\w+, so a player has nowhere to start");
    }

    @ParameterizedTest
    @EnumSource
    void findsTargetsThatNothingAnswersTo(Game game) throws IOException {
        plant(
                game,
                START,
                game.teleporter + " target=cellar",
                "path_corner targetname=celar origin=@",
                "func_button model=*1 target=gate");

        assertThat(findings())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("errors broken-target")
                                .endsWith(
                                        "(entity 2) has the target 'cellar', which nothing answers to, so it leads nowhere; did you mean 'celar'?"),
                        second -> assertThat(second)
                                .isEqualTo(
                                        "warnings broken-target func_button (entity 4) has the target 'gate', which nothing answers to"));
    }

    @ParameterizedTest
    @EnumSource
    void namesTheClassNearestToAnUnknownOne(Game game) throws IOException {
        plant(game, START, "func_dor model=*1", "func_dor model=*1");

        assertThat(findings())
                .containsExactly(
                        "warnings unknown-class func_dor (entity 2) and 1 more have a class that the game does not know; did you mean 'func_door'?");
    }

    @ParameterizedTest
    @EnumSource
    void findsWhatIsOutsideTheMapOrSunkInTheFloor(Game game) throws IOException {
        plant(game, START, game.monster + " " + FAR, game.item + " " + FAR, game.monster + " origin=@sunk");

        assertThat(findings())
                .hasSize(3)
                .allMatch(line -> line.startsWith("warnings stuck-entity"))
                .anyMatch(line -> line.contains("(entity 2) is outside the map"))
                .anyMatch(line -> line.contains("(entity 3) is outside the map"))
                .anyMatch(line -> line.matches(".*\\(entity 4\\) is (partly )?in a wall.*"));
    }

    @ParameterizedTest
    @EnumSource
    void aStuckStartIsAnErrorIfThereIsNoOther(Game game) throws IOException {
        plant(game, "info_player_start " + FAR);
        assertThat(findings())
                .containsExactly(
                        "errors stuck-entity info_player_start (entity 1) is outside the map, so a player is stuck there");

        plant(game, START, "info_player_start " + FAR);
        assertThat(findings()).singleElement().asString().startsWith("warnings stuck-entity");
    }

    @Test
    void aMapWithoutMonstersMayBeForDeathmatchOnly() throws IOException {
        plant(Game.QUAKE, "info_player_deathmatch origin=@", "func_door model=*1 spawnflags=8");
        assertThat(findings()).containsExactly("notes no-start has no info_player_start, so it is for deathmatch only");

        plant(Game.QUAKE, "info_player_deathmatch origin=@", "monster_army origin=@");
        assertThat(findings()).singleElement().asString().startsWith("errors no-start");
    }

    @Test
    void mindsTheSkills() throws IOException {
        plant(
                Game.QUAKE,
                START + " spawnflags=256",
                "trigger_teleport model=*1 target=a",
                "info_teleport_destination targetname=a spawnflags=1024",
                "trigger_once model=*1 target=a");

        assertThat(findings())
                .containsExactly(
                        "errors no-start has no info_player_start on skill 0, so a player has nowhere to start",
                        "errors broken-target trigger_teleport (entity 2) has the target 'a', which nothing answers to on skill 2, so it leads nowhere");
    }

    @Test
    void aQuakeDoorNeedsAKeyThatThePlayerCanGet() throws IOException {
        String door = "func_door model=*1 spawnflags=8";
        String lack = "errors missing-key func_door (entity 2) needs the key 'item_key2', ";
        plant(Game.QUAKE, START, door, "item_key1 origin=@");
        assertThat(findings()).containsExactly(lack + "which the map lacks");

        plant(Game.QUAKE, START, door, "item_key2 origin=@ spawnflags=1280");
        assertThat(findings()).containsExactly(lack + "which the map lacks on skill 0 and 2");

        plant(Game.QUAKE, START, door, "item_key2 " + FAR);
        assertThat(findings()).contains(lack + "but item_key2 (entity 3) is out of reach");

        plant(Game.QUAKE, START, door, "item_key2 origin=@");
        assertThat(findings()).isEmpty();

        plant(Game.QUAKE, START, door + " targetname=a", "func_button model=*2 target=a");
        assertThat(findings()).isEmpty();
    }

    @Test
    void aQuake2KeyMayBeDroppedOrCarriedIn() throws IOException {
        String lock = "trigger_key item=key_pass";
        plant(Game.QUAKE2, START, lock);
        assertThat(findings())
                .containsExactly(
                        "errors missing-key trigger_key (entity 2) needs the key 'key_pass', which the map lacks");

        plant(Game.QUAKE2, START, lock, "monster_soldier origin=@ item=key_pass");
        assertThat(findings()).isEmpty();

        plant(Game.QUAKE2, START + " targetname=back", lock);
        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("warnings missing-key")
                .endsWith("a map that is not here");

        write("middle", Game.QUAKE2, START, "target_changelevel map=a$back");
        assertThat(findings()).singleElement().asString().startsWith("errors missing-key");

        write("first", Game.QUAKE2, START, "key_pass origin=@", "target_changelevel map=middle");
        assertThat(findings()).isEmpty();
    }

    @Test
    void followsEachGamesOwnKeys() throws IOException {
        plant(
                Game.QUAKE2,
                START,
                "monster_soldier origin=@ deathtarget=gone",
                "target_spawner target=item_quad",
                "trigger_relay targetname=Up target=uP");
        assertThat(findings()).singleElement().asString().contains("deathtarget 'gone'");

        plant(
                Game.HALF_LIFE,
                START,
                "multi_manager targetname=m origin=@ made=1 made#1=2 gone=3",
                "monstermaker netname=made");
        assertThat(findings()).singleElement().asString().contains("key 'gone'");

        plant(Game.QUAKE, START, "trigger_relay targetname=Up killtarget=up");
        assertThat(findings())
                .singleElement()
                .asString()
                .endsWith("killtarget 'up', which nothing answers to; did you mean 'Up'?");
    }

    @Test
    void aMonsterThatWaitsInATeleporterNeedsNoRoom() throws IOException {
        Run run = Run.of("check", RealData.shared("data/quake1/id1"), "e0m8", "--json");
        assertThat(run.json().get("mapCount").getAsInt()).isOne();
        assertThat(findings(run)).noneMatch(line -> line.contains("stuck-entity monster_"));
    }

    @Test
    void releasedMapsAndItemBoxesHaveNoErrorOfTheseKinds() {
        for (Path game : List.of(RealData.shared("data/quake1/id1"), RealData.openArena())) {
            assertThat(findings(Run.of("check", game, "--json")))
                    .anyMatch(line -> line.startsWith("warnings stuck-entity"))
                    .noneMatch(line -> line.startsWith("errors") || line.contains("no-start"));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void givesThePositionAndACommandThatShowsIt() throws IOException {
        Path map = write("it's", Game.QUAKE, START, "monster_army spawnflags=768 " + FAR);

        JsonObject finding = Run.of("check", map, "--json").json().getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.has("command"))
                .findFirst()
                .orElseThrow();

        assertThat(finding.getAsJsonArray("position").asList())
                .extracting(JsonElement::getAsInt)
                .containsExactly(9000, 9000, 9000);
        String command = finding.get("command").getAsString();
        assertThat(command).startsWith("quadkit view --pos ").endsWith(" --skill=2 '" + folder + "/maps/it'\\''s.bsp'");
        assertThat(Run.of("check", map).out()).contains("(at 9000,9000,9000)", command);
    }

    @Test
    void theGamesCodeSaysWhichClassesThereAre() throws IOException {
        progs("void() monster_gargoyle = {};");
        plant(Game.QUAKE, START, "monster_gargoyle origin=@", "monster_gargoile origin=@", "monster_army origin=@");
        String unknown = " has a class that the game does not know";

        assertThat(findings())
                .containsExactly(
                        "warnings unknown-class monster_army (entity 4)" + unknown,
                        "warnings unknown-class monster_gargoile (entity 3)" + unknown
                                + "; did you mean 'monster_gargoyle'?");
        Run stock = Run.of("check", folder, "a", "--json", "--no-progs");
        assertThat(findings(stock)).hasSize(2).allMatch(line -> line.contains("monster_gargo"));
        assertThat(stock.out()).contains(" --no-progs ");
    }

    @Test
    void reportsTheErrorsThatTheCodeRaisesOnAnySkill() throws IOException {
        progs("""
                void() bomb = { error("boom"); };
                void() dud = { objerror("no fuse"); };
                void() trigger_teleport = { if (!self.target) objerror("no target"); };
                void() ghost = { setmodel(self, "progs/ghost.mdl"); };
                """);
        plant(Game.QUAKE, START, "bomb spawnflags=768", "dud", "trigger_teleport model=*1", "ghost");

        assertThat(findings())
                .containsExactly(
                        "errors game-error bomb (entity 2) stops the game in 'bomb': it raises the error \"boom\"",
                        "errors game-error ghost (entity 5) stops QuakeSpasm in 'ghost', but not an engine with extensions: it shows progs/ghost.mdl, which it has not precached",
                        "errors game-error trigger_teleport (entity 4) is given up in 'trigger_teleport', at which the original engine stops: no target",
                        "warnings broken-target trigger_teleport (entity 4) has no target, so it leads nowhere",
                        "warnings game-error dud (entity 3) is given up in 'dud', at which the original engine stops: no fuse");
    }

    @Test
    void followsAndCountsWhatTheCodePrecaches() throws IOException {
        progs("""
                void() imp = { precache_model("progs/imp.mdl"); precache_sound("imp/cry.wav"); };
                void() monster_army = {};
                void() swarm = { local float made; for (made = 0; made < 700; made++) spawn(); };
                """);
        Files.write(Files.createDirectories(folder.resolve("gfx")).resolve("palette.lmp"), new byte[768]);
        plant(Game.QUAKE, START, "imp spawnflags=768", "swarm", "monster_army origin=@");

        Run run = Run.of("check", folder, "a");

        assertThat(run.exitCode()).isOne();
        assertThat(run.out())
                .contains(
                        "error: missing model (1)",
                        "progs/imp.mdl: not found",
                        "sound/imp/cry.wav: not found",
                        "needed by maps/a.bsp > imp")
                .containsPattern("706 entities.*takes 600");
    }

    @Test
    void theCodePlacesItemsAndAFlyerIsTestedAllTheSame() throws IOException {
        progs("""
                void() item_key1 = { setsize(self, '-16 -16 -24', '16 16 32'); if (!droptofloor()) remove(self); };
                void() monster_wizard = {};
                void() func_door = {};
                """);
        plant(Game.QUAKE, START, "item_key1 " + FAR, "monster_wizard " + FAR, "func_door model=*1 spawnflags=16");

        assertThat(findings())
                .containsExactly(
                        "errors missing-key func_door (entity 4) needs the key 'item_key1', but item_key1 (entity 2) is out of reach",
                        "warnings stuck-entity item_key1 (entity 2) is outside the map, so the game drops it from the level",
                        "warnings stuck-entity monster_wizard (entity 3) is outside the map");

        plant(Game.QUAKE, START, "monster_wizard origin=@ drop_item=1", "func_door model=*1 spawnflags=16");
        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("warnings missing-key")
                .endsWith("a mod may hand it out");
    }

    @Test
    void codeThatCannotRunIsNamedAndTheStockRulesTakeOver() throws IOException {
        plant(Game.QUAKE, START, "item_armor1 " + FAR);
        progs("void() worldspawn = { while (1) {} }; void() item_armor1 = {};");
        assertThat(findings())
                .anyMatch(line -> line.contains("game-error the level"))
                .anyMatch(line -> line.contains("stuck-entity item_armor1"));

        Path progs = folder.resolve("progs.dat");
        Files.write(progs, Arrays.copyOf(Files.readAllBytes(progs), 100));
        assertThat(Run.of("check", folder, "a").out())
                .contains("broken file (1)", progs + ": ", "item_armor1 (entity 2)");
    }

    @Test
    void withoutTheBaseGameOnlyAModelThatIsNotItsIsAnError() throws IOException {
        progs("void() prop = { precache_model(self.model); };");
        plant(Game.QUAKE, START, "prop model=progs/fish.mdl", "prop model=progs/tree.mdl");

        assertThat(Run.of("check", folder, "a").out())
                .containsSubsequence(
                        "note: missing model (1)", "progs/fish.mdl", "error: missing model (1)", "progs/tree.mdl");
    }

    private void progs(String source) throws IOException {
        Files.write(folder.resolve("progs.dat"), QuakeC.compile(source));
    }

    private void plant(Game game, String... entities) throws IOException {
        write("a", game, entities);
    }

    private Path write(String name, Game game, String... entities) throws IOException {
        byte[] map = game.map();
        float[] start = GameMap.read(name, map, Warnings.IGNORE).entities().stream()
                .filter(entity -> entity.className().matches("info_player_(start|deathmatch)"))
                .findFirst()
                .map((Entity entity) -> entity.vector("origin"))
                .orElseThrow();
        String column = start[0] + "," + start[1] + ",";
        byte[] text = Stream.concat(Stream.of("worldspawn"), Stream.of(entities))
                .map(entity -> block(entity.replace(
                                "@sunk",
                                column + (start[2] - (game == Game.QUAKE3 ? 24 : game == Game.HALF_LIFE ? 72 : 48)))
                        .replace("@", column + start[2])))
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
        int directory = game == Game.QUAKE2 || game == Game.QUAKE3 ? 8 : 4;
        ByteBuffer file = ByteBuffer.allocate(map.length + text.length)
                .order(LITTLE_ENDIAN)
                .put(map)
                .put(text)
                .putInt(directory, map.length)
                .putInt(directory + 4, text.length);
        return Files.write(Files.createDirectories(folder.resolve("maps")).resolve(name + ".bsp"), file.array());
    }

    private static String block(String entity) {
        return Splitter.on(' ')
                .splitToStream("classname=" + entity)
                .map(pair -> '"' + pair.replace("=", "\" \"").replace(',', ' ') + "\"\n")
                .collect(Collectors.joining("", "{\n", "}\n"));
    }

    private List<String> findings() {
        return findings(Run.of("check", folder, "a", "--json"));
    }

    static List<String> findings(Run run) {
        List<String> lines = new ArrayList<>();
        for (String severity : List.of("errors", "warnings", "notes")) {
            for (JsonElement element : run.json().getAsJsonArray(severity)) {
                JsonObject finding = element.getAsJsonObject();
                String kind = finding.get("kind").getAsString();
                if (KINDS.contains(kind)) {
                    lines.add(
                            severity + " " + kind + " " + finding.get("message").getAsString());
                }
            }
        }
        return lines;
    }
}
