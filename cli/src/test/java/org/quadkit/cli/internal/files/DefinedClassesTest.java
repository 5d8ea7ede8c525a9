package org.quadkit.cli.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.cli.Run;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.model.TestModels;

class DefinedClassesTest {
    @TempDir
    private Path dir;

    private Path mod;

    @BeforeEach
    void writeAMod() throws IOException {
        mod = dir.resolve("mod");
        for (String folder : List.of("maps", "progs", "scripts")) {
            Files.createDirectories(mod.resolve(folder));
        }
        Files.write(
                mod.resolve("maps/a.bsp"),
                new QuakeMapBuilder()
                        .entity("classname", "worldspawn")
                        .entity("classname", "info_player_start", "origin", "0 0 64")
                        .entity("classname", "decor_vase", "origin", "8 8 8")
                        .entity("classname", "decor_jug")
                        .entity("classname", "decor_vaze")
                        .entity("classname", "monster_ogre")
                        .texture("wall", 1)
                        .texInfo(0)
                        .square(-1)
                        .build());
        Files.write(mod.resolve("progs/vase.mdl"), TestModels.mdl());
        Files.writeString(mod.resolve("scripts/mod.fgd"), """
                @PointClass model("progs/vase.mdl") = decor_vase []
                @PointClass model({ "path": "progs/jug.mdl", "skin": 1, "frame": 2 }) = decor_jug []
                @PointClass model("progs/other.mdl") = monster_ogre []
                """);
    }

    @Test
    void theModsModelsSpawnFromItsFolderAndItsPack() {
        Path pack = dir.resolve("mod.qpk");
        assertThat(Run.of("convert", mod, "-o", pack).err())
                .contains("of their own: decor_vaze (1)", "left out: progs/jug.mdl, progs/ogre.mdl");

        for (Path source : List.of(mod, pack)) {
            assertThat(Run.of("info", source, "a", "--spawned", "--json")
                            .json()
                            .getAsJsonObject("spawned")
                            .getAsJsonArray("entities"))
                    .map(entity -> entity.getAsJsonObject().get("model").getAsString() + " "
                            + entity.getAsJsonObject().get("skin"))
                    .containsExactly("progs/vase.mdl 0", "progs/jug.mdl 1", "progs/ogre.mdl 0");
        }
        assertThat(Run.of("info", pack, "a", "--json").json().get("props").getAsInt())
                .isOne();
    }

    @Test
    void checkFollowsThemAndKnowsTheirClasses() {
        assertThat(Run.of("check", mod, "--all").out())
                .contains("progs/jug.mdl: not found", "unknown class (1)", "decor_vaze", "'decor_vase'?")
                .doesNotContain("other.mdl");
    }
}
