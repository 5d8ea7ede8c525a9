package org.quadkit.cli.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Run;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class LeakTest {
    private static final String LEAKS = "the map leaks: maps/a.pts leads from the light at 0,0,64 to the void";

    @TempDir
    private Path dir;

    private Path map;

    @BeforeEach
    void writeALeakingMap() throws IOException {
        map = Files.write(
                dir.resolve("a.bsp"),
                new QuakeMapBuilder()
                        .entity("classname", "worldspawn")
                        .entity("classname", "light", "origin", "0 0 64")
                        .texture("wall", 1)
                        .texInfo(0)
                        .square(-1)
                        .build());
        Files.writeString(dir.resolve("a.pts"), "0 900 900\n0 200 64\n0 0 64\n");
    }

    @Test
    void checkGivesTheEndAtTheEntity() {
        assertThat(leaks(map)).singleElement().satisfies(leak -> {
            assertThat(leak.get("message").getAsString()).startsWith(LEAKS);
            assertThat(leak.get("position")).hasToString("[0.0,0.0,64.0]");
        });
    }

    @Test
    void lightSaysIt() {
        assertThat(Run.of("light", map).out()).contains("The map leaks");
        assertThat(Run.of("light", map, "--json").json().get("leaks").getAsBoolean())
                .isTrue();
    }

    @Test
    void theTrailIsDrawnUnlessPlain() throws IOException {
        assertThat(isRedAtTheTrail(map)).isTrue();
        assertThat(isRedAtTheTrail(map, "--plain")).isFalse();
    }

    @Test
    void aPackKeepsTheTrailAndTheFact() throws IOException {
        Path pack = dir.resolve("a.qpk");
        assertThat(Run.of("convert", map, "-o", pack).err()).contains(LEAKS);

        assertThat(isRedAtTheTrail(pack)).isTrue();
        assertThat(leaks(pack)).hasSize(1);
    }

    @Test
    void anEmptyPointfileIsNoLeakButADamagedOneIs() throws IOException {
        Files.writeString(dir.resolve("a.pts"), "");
        assertThat(leaks(map)).isEmpty();

        Files.writeString(dir.resolve("a.lin"), "garbage");
        assertThat(leaks(map)).hasSize(1);
        assertThat(Run.of("check", map).out()).contains("a.lin: line 1 is no point");
    }

    private boolean isRedAtTheTrail(Path source, String... more) throws IOException {
        Path picture = dir.resolve("a.png");
        Stream<Object> words =
                Stream.of("render", source, "--pos=-20,100,64", "--angles=0,0", "--size=64x64", "-o", picture);
        assertThat(Run.of(Stream.concat(words, Stream.of(more)).toArray()).exitCode())
                .isZero();
        int rgb = ImageIO.read(picture.toFile()).getRGB(32, 32);
        return (rgb >> 16 & 0xff) > 200 && (rgb >> 8 & 0xff) < 50;
    }

    private static List<JsonObject> leaks(Path source) {
        return Run.of("check", source, "--json").json().getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> finding.get("kind").getAsString().equals("leak"))
                .toList();
    }
}
