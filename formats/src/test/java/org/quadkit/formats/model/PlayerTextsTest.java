package org.quadkit.formats.model;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.model.AnimationConfig.Animation;
import org.quadkit.formats.model.AnimationConfig.Move;

class PlayerTextsTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
    void aSkinFileReadsAlikeHoweverItIsSaved(String charset, boolean marked) throws FormatException {
        String text = (marked ? "\ufeff" : "")
                + "H_Head , \"models/a.tga\" // ours\r\n\r\ntag_head,x\rh_head,later\nl_legs,\n";
        SkinFile skin = SkinFile.read(
                "a.skin",
                text.getBytes(Charset.forName(charset)),
                (file, message) -> org.junit.jupiter.api.Assertions.fail(message));
        var model = (Md3) ModelFile.read("a.md3", TestModels.md3("H_HEAD_1", "stale"), Warnings.IGNORE);

        assertThat(skin.shaders()).containsExactly(Map.entry("h_head", "models/a.tga"));
        assertThat(skin.shader(model.surfaces().get(0))).contains("models/a.tga");
    }

    @Test
    void theLegsFramesDoNotCountTheTorsos() throws FormatException {
        AnimationConfig config = AnimationConfig.read("a.cfg", ("/* a\r\nb */ Sex f\r\n" + rows(25)).getBytes(UTF_16));

        assertThat(config.settings()).containsExactly(Map.entry("sex", "f"));
        assertThat(config.animation(Move.TORSO_STAND)).isEqualTo(new Animation(110, 10, 5, 20, true));
        assertThat(config.animation(Move.LEGS_WALK).firstFrame()).isEqualTo(70);
        assertThat(config.animation(Move.TORSO_PATROL)).isEqualTo(config.animation(Move.TORSO_GESTURE));
    }

    @Test
    void saysWhatAnAnimationFileLacks() {
        assertThatThrownBy(() -> AnimationConfig.read("a.cfg", rows(24).getBytes(UTF_8)))
                .hasMessageContaining("lists 24 animations");
        assertThatThrownBy(() -> AnimationConfig.read("a.cfg", "\n0 1".getBytes(UTF_8)))
                .hasMessageStartingWith("a.cfg: line 2");
    }

    @Test
    void everyPlayerOfOpenArenaHasLegsForItsAnimationsAndASkin() throws FormatException {
        try (SearchPath files = SearchPath.open(RealData.openArena(), Warnings.IGNORE)) {
            List<Entry> configs = files.entries("models/players", "animation.cfg");
            assertThat(configs).isNotEmpty();
            for (Entry config : configs) {
                Entry lower = files.find(config.name().replace("animation.cfg", "lower.md3"))
                        .orElseThrow();
                Entry skin = files.entries(config.name().replace("/animation.cfg", ""), ".skin").stream()
                        .filter(file -> file.name().contains("/lower_"))
                        .findFirst()
                        .orElseThrow();
                var legs = (Md3) ModelFile.read(lower.name(), lower.read(), Warnings.IGNORE);
                SkinFile shaders = SkinFile.read(skin.name(), skin.read(), Warnings.IGNORE);

                assertThat(AnimationConfig.read(config.name(), config.read())
                                .animation(Move.LEGS_IDLE)
                                .firstFrame())
                        .as(config.name())
                        .isLessThan(legs.frameCount());
                assertThat(legs.surfaces())
                        .as(skin.name())
                        .anyMatch(surface -> shaders.shader(surface).isPresent());
            }
        }
    }

    private static String rows(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> 10 * i + "\t-10 5 20\t// move\r\n")
                .collect(Collectors.joining());
    }
}
