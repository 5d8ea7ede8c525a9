package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

/** A pack says what its source said of the thing that is shown, and nothing of the others. */
class PackWarningsTest {
    @TempDir
    private Path dir;

    @Test
    void aMapOrModelWarnsAsFromItsSource() throws IOException {
        var game = new Fixtures(dir.resolve("mod"));
        game.put("maps/holed.bsp", map("textures/lost", "{ classname func_rotating model2 models/gone.md3 }"));
        game.put("maps/sound.bsp", map("textures/wall", ""));
        game.picture("textures/wall.tga", 0xff808080);
        game.put("models/bare.md2", Fixtures.md2("models/noskin.pcx"));
        Path pack = dir.resolve("mod.qpk");
        assertThat(Run.of("convert", game.game(), "-o", pack).exitCode()).isZero();

        assertThat(said(pack, "holed"))
                .anyMatch(line -> line.contains("textures/lost"))
                .anyMatch(line -> line.contains("gone.md3"));
        assertThat(said(pack, "sound")).isEmpty();
        assertThat(said(pack, "models/bare.md2")).anyMatch(line -> line.contains("noskin"));
        for (String words : List.of("holed", "holed --no-models", "holed --plain", "models/bare.md2")) {
            assertThat(said(pack, words.split(" ")))
                    .as(words)
                    .containsExactlyInAnyOrderElementsOf(said(game.game(), words.split(" ")));
        }
        assertThat(Run.of("export", pack, "holed", "-o", dir.resolve("a.glb")).err())
                .contains("textures/lost");
    }

    private static byte[] map(String shader, String entities) {
        return new Quake3MapBuilder()
                .entities("{ classname worldspawn } { classname info_player_deathmatch origin \"0 0 64\" }" + entities)
                .shader(shader, 0)
                .square(Quake3MapBuilder.PLANAR, -3)
                .build();
    }

    /** The warnings, each from its file's name in the game on. */
    private List<String> said(Path source, String... words) {
        Run run = Run.of(Stream.concat(
                        Stream.<Object>of("render", "--size", "16x16", "-o", dir.resolve("a.png"), source),
                        Stream.of(words))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.errorLines().stream()
                .map(line -> line.replace('\\', '/').replaceFirst("^.*?(maps|models)/", ""))
                .toList();
    }
}
