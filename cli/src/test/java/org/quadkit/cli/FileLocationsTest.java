package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.RealData;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.image.Palette;

class FileLocationsTest {
    @TempDir
    Path dir;

    @Test
    void aPakInASubfolderOfAZipIsOpenedByEveryCommand() throws IOException {
        byte[] map = new QuakeMapBuilder()
                .entity("classname", "worldspawn")
                .entity("classname", "info_player_start")
                .texture("floor", 230)
                .texInfo(0)
                .square(-1)
                .build();
        Path pak = TestArchives.pak(dir.resolve("inner"), "maps/t.bsp", new String(map, ISO_8859_1));
        Path zip = TestArchives.zip(
                dir.resolve("a.zip"), "A Mod/mod/PAK0.PAK", TestArchives.text(pak), "readme.txt", "hello");

        assertThat(Run.of("info", zip, "t", "--json").json().get("faces").getAsInt())
                .isOne();
        assertThat(Run.of("info", zip, "--json").json().get("maps").toString()).contains("t");
        assertThat(Run.of("check", zip, "--json").json().get("mapCount").getAsInt())
                .isOne();
        RenderedFrame.of(dir, zip, "--pos 8,8,8 --angles 89,0")
                .assertMiddle(Palette.quake().rgb(230));
    }

    @Test
    void aLooseScriptOrSkinFindsThePicturesOfItsGame() throws IOException {
        var files = new Fixtures(dir.resolve("baseq3"));
        files.picture("textures/here.tga", -1);
        Path script = files.put("scripts/a.shader", "a {\n{\nmap textures/here.tga\n}\n{\nmap textures/gone.tga\n}\n}");
        Path skin = files.put("models/players/a/head_red.skin", "one,textures/here.tga\ntwo,textures/gone.tga");

        for (Path file : List.of(script, skin)) {
            assertThat(Run.of("check", file).out())
                    .contains("textures/gone.tga")
                    .doesNotContain("textures/here.tga");
        }
    }

    @Test
    void checkReadsATextureFromTheLastWadThatHasIt() throws IOException {
        var files = new Fixtures(dir.resolve("id1"));
        String sound = new String(QuakeMapBuilder.miptex("a", 16, 16, new byte[256], false), ISO_8859_1);
        Files.createDirectories(files.game().resolve("maps"));
        TestArchives.wad(files.game().resolve("maps/sound.wad"), 68, "a", sound);
        TestArchives.wad(files.game().resolve("cut.wad"), 68, "a", "cut");

        assertThat(checkWithWads(files, "cut.wad;c:/x/sound.wad")).isZero();
        assertThat(checkWithWads(files, "c:/x/sound.wad;cut.wad")).isOne();
    }

    @ParameterizedTest
    @CsvSource({"redteam, 16", "blueteam, 0"})
    void openArenasPcxFilesShowInTheirColours(String name, int shift) throws IOException {
        int[] argb = RenderedFrame.of(dir, RealData.openArena(), "textures/symbols/" + name + ".pcx")
                .image()
                .argb();

        assertThat(Arrays.stream(argb).filter(rgb -> ((rgb >> shift) & 0xff) > 128 + ((rgb >> (16 - shift)) & 0xff)))
                .hasSizeGreaterThan(50);
    }

    private static int checkWithWads(Fixtures files, String key) throws IOException {
        files.put(
                "maps/t.bsp",
                new QuakeMapBuilder()
                        .entity("classname", "worldspawn", "wad", key)
                        .texture("a", 16, 16, new byte[0])
                        .texInfo(0)
                        .square(-1)
                        .build());
        return Run.of("check", files.game(), "t").exitCode();
    }
}
