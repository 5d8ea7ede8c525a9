package org.quadkit.cli.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Run;
import org.quadkit.formats.RealData;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;
import org.quadkit.formats.model.TestModels;

class CheckTest {
    @TempDir
    private Path game;

    @Test
    void followsAMapThroughItsShadersModelsAndSpeakers() throws IOException {
        file("default.cfg", "");
        file(
                "scripts/a.shader",
                "glow\n{\n{\nmap glow.tga\n}\n}\nodd\n{\nwobble\n{\nmap $whiteimage\n}\n}\nunused\n{\n}\n");
        file("fan.md3", TestModels.md3("blade", "steel"));
        file(
                "maps/a.bsp",
                new Quake3MapBuilder()
                        .entities(
                                "{ classname worldspawn music \"in.wav loop.wav\" } { classname func_rotating model2 fan.md3 }"
                                        + "{ classname target_speaker noise hum } { classname target_speaker noise *jump1.wav }")
                        .shader("glow", 0)
                        .square(Quake3MapBuilder.PLANAR, -3)
                        .shader("odd", 0)
                        .square(Quake3MapBuilder.PLANAR, -3)
                        .shader("undrawn", 0)
                        .build());
        file("loop.ogg", "OggS");

        Run run = check();

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(findings(run, "errors"))
                .containsExactly(
                        "missing-texture glow.tga [maps/a.bsp > shader glow]",
                        "missing-skin steel [maps/a.bsp > fan.md3]",
                        "rejected-shader odd [maps/a.bsp]");
        assertThat(findings(run, "warnings"))
                .containsExactly(
                        "missing-sound hum [maps/a.bsp]",
                        "missing-music in.wav [maps/a.bsp]",
                        "no-light maps/a.bsp []",
                        "no-vis maps/a.bsp []");
        assertThat(findings(run, "notes")).containsExactly("rejected-shader unused []");
    }

    @Test
    void theGamesOwnModelsAreErrorsOnlyWhenTheGameIsThere() throws IOException {
        file(
                "maps/a.bsp",
                quakeMap()
                        .entity("classname", "info_player_start", "origin", "0 0 64")
                        .entity("classname", "monster_ogre")
                        .build());
        assertThat(check().exitCode()).isZero();

        file("gfx/palette.lmp", new byte[768]);
        assertThat(findings(check(), "errors")).containsExactly("missing-model progs/ogre.mdl [maps/a.bsp]");
    }

    @Test
    void aSliverWithNoTextureIsAWarningAndAWholeFaceAnErrorThatSayWhereTheyAre() throws IOException {
        QuakeMapBuilder map = new QuakeMapBuilder()
                .missingTexture()
                .texInfo(0)
                .face(new float[] {0, 32, 0, 32.5f, 64, 32.5f, 64, 32}, -1);
        file("maps/a.bsp", map.build());
        Run sliver = check();
        file("maps/a.bsp", map.square(-1).build());
        Run both = check();

        assertThat(sliver.exitCode()).isZero();
        assertThat(findings(sliver, "warnings")).contains("missing-texture maps/a.bsp []");
        assertThat(sliver.out().replaceAll("\\s|\\.0\\b", "")).contains("\"position\":[32,32.25,0]");
        assertThat(findings(both, "errors")).containsExactly("missing-texture maps/a.bsp []");
        assertThat(both.out().replaceAll("\\s|\\.0\\b", "")).contains("\"position\":[8,8,0]");
    }

    @Test
    void aMissingShaderOnASliverIsNoError() throws IOException {
        file(
                "maps/a.bsp",
                new Quake3MapBuilder()
                        .shader("thin", 0)
                        .vertex(0, 0, 0, -1)
                        .vertex(0, 0.25f, 0, -1)
                        .vertex(64, 0, 0, -1)
                        .surface(Quake3MapBuilder.PLANAR, -3, 0, 0, 1, 2)
                        .shader("wide", 0)
                        .square(Quake3MapBuilder.PLANAR, -3)
                        .build());

        assertThat(findings(check(), "errors")).containsExactly("missing-texture wide [maps/a.bsp]");
        assertThat(findings(check(), "warnings")).contains("missing-texture thin [maps/a.bsp]");
        assertThat(check().out()).containsOnlyOnce("\"position\"");
    }

    @Test
    void reportsStaleLightGapsInAnimationsAndLimits() throws IOException {
        QuakeMapBuilder map = quakeMap().texture("+0a", 1).texture("+2a", 1);
        IntStream.range(0, 129).forEach(i -> map.entity("classname", "light_globe"));
        file("maps/a.bsp", map.build());
        file("maps/a.lit", pack("QLIT", 1, 0));

        assertThat(Run.of("check", game, "a").out())
                .contains(
                        "a.lit: is stale",
                        "+1a: the map lacks this frame",
                        "129 static entities; the original engine takes 128");
    }

    @Test
    void reportsEachBrokenFileAndGoesOn() throws IOException {
        file("maps/cut.bsp", Arrays.copyOf(quakeMap().build(), 130));
        file("maps/source.bsp", "VBSP....");
        file("progs/cut.mdl", Arrays.copyOf(TestModels.mdl(), 100));
        file("textures/cut.tga", pack(bytes(0, 0, 2), new byte[9], bytes(4, 0, 4, 0, 24, 0, 1, 2, 3)));
        file("textures/packed.tga", pack(bytes(0, 0, 10), new byte[9], bytes(4, 0, 4, 0, 24, 0, 0x8e, 1, 2, 3)));
        file("textures/whole.tga", pack(bytes(0, 0, 10), new byte[9], bytes(4, 0, 4, 0, 24, 0, 0x8f, 1, 2, 3)));
        file("bad.pk3", "PK\3\4 cut short");

        assertThat(findings(check(), "errors"))
                .map(line -> line.replaceAll(" .*[/\\\\]", " "))
                .containsExactly(
                        "broken-file bad.pk3 []",
                        "broken-file cut.bsp []",
                        "broken-file cut.mdl []",
                        "broken-file cut.tga []",
                        "broken-file packed.tga []");
        assertThat(Run.of("check", game.resolve("maps/source.bsp")).exitCode()).isEqualTo(2);
    }

    @Test
    void saysWhichArchiveHidesAFile() throws IOException {
        TestArchives.pak(game.resolve("pak0.pak"), "a.txt", "old");
        TestArchives.pak(game.resolve("pak1.pak"), "A.TXT", "new");

        assertThat(Run.of("check", game).out())
                .contains("a.txt: " + game.resolve("pak1.pak") + " hides " + game.resolve("pak0.pak"));
    }

    @Test
    void aHalfLifeMapNeedsItsWad() throws IOException {
        Path valve = RealData.shared("data/halflife/valve");
        file("maps/dung3on.bsp", Files.readAllBytes(valve.resolve("maps/dung3on.bsp")));

        assertThat(findings(check(), "errors"))
                .contains("missing-wad dung3on.wad [maps/dung3on.bsp]")
                .anyMatch(line -> line.startsWith("missing-texture"));
        assertThat(findings(Run.of("check", game, "--base", valve, "--json"), "errors"))
                .noneMatch(line -> line.matches("missing-(wad|texture).*"));
    }

    @Test
    void aQuake2MapNeedsItsTexturesAndSky() throws IOException {
        Path base = RealData.shared("data/quake2/baseq2");
        file("maps/a.bsp", Files.readAllBytes(base.resolve("maps/lqdm3.bsp")));

        assertThat(findings(check(), "errors"))
                .contains("missing-sky env/sqk{rt,bk,lf,ft,up,dn} [maps/a.bsp]")
                .anyMatch(line -> line.startsWith("missing-texture textures/lq/"));
        assertThat(findings(Run.of("check", game, "--base", base, "--json"), "errors"))
                .noneMatch(line -> line.matches("missing-(sky|texture).*"));
    }

    @Test
    void findsWhatOpenArenaLacksAndNothingElse() {
        assertThat(findings(Run.of("check", RealData.openArena(), "--json"), "errors"))
                .containsExactly(
                        "missing-texture textures/dsi/cretebase [maps/oa_spirit3.bsp]",
                        "missing-texture textures/evil8_lights/e8tinylight.blend.tga [maps/oa_bases3p3ta.bsp > shader textures/evil8_lights/e8tinylight]",
                        "missing-texture textures/radiant/notex [maps/cbctf1.bsp]",
                        "missing-texture textures/spirit3ctfduel1_ctf/c_bluelines [maps/oa_spirit3.bsp]",
                        "missing-texture textures/spirit3ctfduel1_ctf/c_redlines [maps/oa_spirit3.bsp]",
                        "missing-texture textures/trak2/trak2_wall4a [maps/ps37ctf.bsp]");
    }

    @Test
    void theDemoHasNoErrors() {
        Run run = Run.of("check", Run.DEMO, "--deep");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("with 1 map: 0 errors");
    }

    private static QuakeMapBuilder quakeMap() {
        return new QuakeMapBuilder()
                .entity("classname", "worldspawn")
                .texture("wall", 1)
                .texInfo(0)
                .square(-1);
    }

    private Run check() {
        return Run.of("check", game, "--json");
    }

    private void file(String name, Object content) throws IOException {
        TestArchives.folder(game, name, new String(pack(content), ISO_8859_1));
    }

    private static List<String> findings(Run run, String severity) {
        return run.json().getAsJsonArray(severity).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(finding -> finding.get("kind").getAsString() + " "
                        + finding.get("subject").getAsString() + " "
                        + finding.get("neededBy").toString().replace("\"", ""))
                .toList();
    }
}
