package org.quadkit.cli.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Fixtures;
import org.quadkit.cli.Run;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

class CheckEngineTest {
    private static final byte[] STEREO =
            pack("RIFF", 40, "WAVEfmt ", 16, bytes(1, 0, 2, 0), 11025, 22050, bytes(2, 0, 8, 0), "data", 4, 0);

    @TempDir
    private Path root;

    @Test
    void eachEngineHasItsOwnLimits() throws IOException {
        file("maps/a.bsp", quakeMap(9000, "info_notnull"));

        assertThat(messages("original", "warnings", "engine-limit"))
                .containsExactly("9001 entities in play; the original engine takes 600");
        assertThat(messages("quakespasm", "warnings", "engine-limit"))
                .containsExactly("9001 entities in play; QuakeSpasm takes 8192");
        assertThat(messages("ironwail", "warnings", "engine-limit")).isEmpty();
    }

    @Test
    void aHardLimitOfTheNamedEngineIsAnErrorInACollectionToo() throws IOException {
        file("one/maps/a.bsp", quakeMap(4097, "light_globe"));
        file("two/maps/b.bsp", quakeMap(4096, "light_globe"));

        assertThat(messages("original", "errors", "engine-limit")).isEmpty();
        assertThat(messages("ironwail", "errors", "engine-limit"))
                .containsExactly("4097 static entities; Ironwail takes 4096");
    }

    @Test
    void aModelOverALimitIsAnErrorOnlyIfAMapNeedsIt() throws IOException {
        file("gfx/palette.lmp", new byte[768]);
        file(
                "progs/ogre.mdl",
                Fixtures.mdl(0, Collections.nCopies(33, Fixtures.skin(1)).toArray(byte[][]::new)));
        file("maps/a.bsp", quakeMap(0, ""));
        assertThat(messages("ironwail", "warnings", "engine-limit")).containsExactly("33 skins; Ironwail takes 32");

        file("maps/a.bsp", quakeMap(1, "monster_ogre"));
        assertThat(messages("ironwail", "errors", "engine-limit")).containsExactly("33 skins; Ironwail takes 32");
    }

    @Test
    void saysWhenTheEngineDoesNotPlayTheGame() throws IOException {
        file("maps/a.bsp", quakeMap(129, "light_globe"));

        assertThat(messages("ioquake3", "warnings", "engine-limit"))
                .containsExactly(
                        "129 static entities; the original engine takes 128",
                        "ioquake3 does not play Quake; the map was held to the original engine's limits");
    }

    @Test
    void anUnknownEngineIsAMistakeThatListsTheKnownOnes() {
        Run run = Run.of("check", root, "--engine", "doom");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("original, quakespasm, ironwail, yamagi, ioquake3, xash");
    }

    @Test
    void soundEffectsAreHeldToTheEngineButMusicIsNot() throws IOException {
        file(
                "maps/a.bsp",
                new Quake3MapBuilder()
                        .entities("{ classname worldspawn music music/a.wav }"
                                + "{ classname target_speaker noise world/hum.wav }")
                        .build());
        for (String name : List.of("music/a.wav", "world/hum.wav", "sound/unnamed.wav")) {
            file(name, STEREO);
        }

        assertThat(messages("original", "warnings", "rejected-sound"))
                .hasSize(2)
                .containsOnly("is stereo, so the original engine does not play it");
        assertThat(messages("ioquake3", "warnings", "rejected-sound")).isEmpty();
    }

    @Test
    void aModThatBringsItsSourcesAsAnArchiveIsStillOneGame() throws IOException {
        file("maps/a.bsp", quakeMap(0, ""));
        file("progs.dat", new byte[4]);
        file("sound/a.wav", STEREO);
        file("source.zip", pack("PK", bytes(5, 6), new byte[18]));

        assertThat(messages("ironwail", "warnings", "rejected-sound"))
                .containsExactly("is stereo, so Ironwail does not play it");
    }

    private static byte[] quakeMap(int count, String className) {
        var map = new QuakeMapBuilder()
                .entity("classname", "worldspawn")
                .texture("wall", 1)
                .texInfo(0)
                .square(-1);
        IntStream.range(0, count).forEach(i -> map.entity("classname", className));
        return map.build();
    }

    private void file(String name, byte[] content) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.write(root.resolve(name), content);
    }

    private List<String> messages(String engine, String severity, String kind) {
        return Run.of("check", root, "--json", "--engine", engine).json().getAsJsonArray(severity).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> finding.get("kind").getAsString().equals(kind))
                .map(finding -> finding.get("message").getAsString())
                .toList();
    }
}
