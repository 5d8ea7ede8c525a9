package org.quadkit.cli.internal.light;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Run;

class LightTest {
    @TempDir
    Path folder;

    @Test
    void aTitleWithAScriptStaysTextAndPathsAreQuoted() throws IOException {
        Run.of("extract", Run.DEMO, "*.bsp", "-o", folder);
        String bsp;
        try (Stream<Path> maps = Files.list(folder.resolve("maps"))) {
            bsp = Files.readString(maps.findFirst().orElseThrow(), ISO_8859_1);
        }
        String planted =
                Pattern.compile("(?<=\"message\" \")[^\"]{8}").matcher(bsp).replaceFirst("<script>");
        Path map = Files.writeString(folder.resolve("it's $a\033.bsp"), planted, ISO_8859_1);
        Path page = folder.resolve("light.html");

        Run run = Run.of("light", map, "--dark", 255, "--places", 1, "-o", page);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("it'\\''s $a'$'\\x1b''.bsp'");
        assertThat(Files.readString(page))
                .contains("&lt;script&gt;", "it&#39;s $a", "data:image/png")
                .doesNotContain("<script", "it's");
    }

    @Test
    void onlyABrokenLimitFailsAndAMapIsLikeItself() {
        Run run = Run.of(
                "light",
                Run.DEMO,
                "--compare",
                Run.DEMO,
                "--json",
                "--dark",
                255,
                "--max",
                "dark=1%",
                "--max",
                "darker=0",
                "--max",
                "brighter=0");

        assertThat(run.exitCode()).isOne();
        assertThat(run.json().getAsJsonArray("errors").asList())
                .singleElement()
                .asString()
                .contains("dark=1%");
        assertThat(run.json().get("addedArea").getAsInt()).isZero();
    }

    @Test
    void refusesLimitsThatMeanNothing() {
        for (String limit : List.of("dim=1", "dark", "seam=5%", "darker=0")) {
            Run run = Run.of("light", Run.DEMO, "--max", limit);

            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains("--max " + limit);
        }
    }

    @Test
    void aLimitsKindMayBeInUpperCase() {
        assertThat(LightLimit.parse("UNLIT=5.5%", false).fault().key()).isEqualTo("unlit");
    }
}
