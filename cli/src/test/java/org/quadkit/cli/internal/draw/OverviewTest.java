package org.quadkit.cli.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.cli.RenderedFrame;
import org.quadkit.cli.Run;
import org.quadkit.converters.demo.builder.Box;
import org.quadkit.converters.demo.builder.Finish;
import org.quadkit.converters.demo.builder.MapBuilder;
import org.quadkit.converters.demo.builder.Shader;
import org.quadkit.converters.demo.builder.Vec;

class OverviewTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int BLUE = 0x0000ff;

    @TempDir
    Path dir;

    private static Finish painted(String name) {
        return Finish.of(new Shader(name, Shader.Kind.SOLID, 64, 64));
    }

    private static String script(String name, String colour) {
        return "%s\n{\n{\nmap $whiteimage\nrgbGen const ( %s )\n}\n}\n".formatted(name, colour);
    }

    /** A red floor twice as wide as deep, a green storey over its north-east, and a blue canopy over its west. */
    private Path house() throws IOException {
        byte[] map = new MapBuilder("House", Box.of(0, 1024, 0, 512, 0, 512), painted("red"))
                .fill(Box.of(512, 1024, 256, 512, 128, 144), painted("green"))
                .fill(Box.of(0, 256, 0, 512, 320, 336), painted("blue"))
                .start(new Vec(512, 128, 0), 0)
                .start(new Vec(768, 384, 144), 0)
                .buildEvenlyLit();
        Path game = dir.resolve("baseq3");
        Files.write(Files.createDirectories(game.resolve("maps")).resolve("house.bsp"), map);
        Files.writeString(
                Files.createDirectories(game.resolve("scripts")).resolve("house.shader"),
                script("red", "1 0 0") + script("green", "0 1 0") + script("blue", "0 0 1"));
        return game;
    }

    @Test
    void fitsTheMapWithNorthUpAndKeepsStoreysButNotRoofs() throws IOException {
        RenderedFrame shot = RenderedFrame.of(dir, house(), "--overview");

        assertThat(shot.at(48, 24)).as("north-east").isEqualTo(GREEN);
        assertThat(shot.at(48, 40)).as("south-east").isEqualTo(RED);
        assertThat(shot.image().argb()).doesNotContain(0xff000000 | BLUE);
        assertThat(List.of(shot.at(3, 40), shot.at(60, 40), shot.at(8, 18), shot.at(8, 45)))
                .containsOnly(RED);
        assertThat(List.of(shot.at(32, 12), shot.at(32, 51))).containsOnly(0);
    }

    @Test
    void falseColourShowsTheVoidAsUnlitAndNotAsBlackFloor() throws IOException {
        assertThat(RenderedFrame.of(dir, house(), "--overview --mode heat").at(0, 0))
                .isEqualTo(0x505050);
    }

    @Test
    void aCutShowsTheStoreyBelow() throws IOException {
        assertThat(RenderedFrame.of(dir, house(), "--overview --cut 100").at(48, 24))
                .isEqualTo(RED);
    }

    @ParameterizedTest
    @CsvSource({
        "--cut 10, needs --overview",
        "'--overview --pos 1,2,3', places the camera",
        "--overview --mode traced, cannot be traced",
        "--overview --cut -50, no floor to show below --cut -50"
    })
    void refusesWhatItCannotShow(String words, String reason) throws IOException {
        List<Object> args = new ArrayList<>(List.of("render", house(), "-o", dir.resolve("a.png")));
        args.addAll(Splitter.on(' ').splitToList(words));

        Run run = Run.of(args.toArray());

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }
}
