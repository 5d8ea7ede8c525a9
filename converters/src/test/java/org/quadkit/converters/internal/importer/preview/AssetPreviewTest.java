package org.quadkit.converters.internal.importer.preview;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.importer.model.TestModels;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.image.Palette;

class AssetPreviewTest {
    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aSeamIsSplitAndTheSkinsBackgroundIsCoveredOver() throws FormatException {
        files.put("a.mdl", TestModels.mdl(0, "only"));
        World world = load("a.mdl", SceneOptions.defaults());
        Mesh mesh = world.modelInstances().get(0).model().parts().get(0).mesh();
        Texture skin = texture(world, 0);

        assertThat(Stream.of(0, 3)
                        .map(corner -> 16 * mesh.vertices()[mesh.corners()[corner] * Mesh.STRIDE + Mesh.TEXTURE]))
                .containsExactly(0.5f, 8.5f);
        assertThat(skin.tiles()).isFalse();
        assertThat(Objects.requireNonNull(skin.indexed()).indices()).containsOnly(1, 2);
        assertThat(skin.argb()[7 * 16]).isEqualTo(0xff000000 | Palette.quake().rgb(1));
        assertThat(warnings).containsExactly("the game has no gfx/palette.lmp; the standard palette is used");
    }

    @Test
    void framesAreGroupedByNameAndTheIdleAnimationIsShown() throws FormatException {
        files.put("a.mdl", TestModels.mdl(0, "run1", "run2", "pain101", "pain102", "pain201", "stand1", "run1"));
        ModelInstance instance =
                load("a.mdl", SceneOptions.defaults()).modelInstances().get(0);

        assertThat(instance.model().animations())
                .extracting(each -> each.name() + Arrays.toString(each.poses()))
                .containsExactly("run[0, 1]", "pain1[2, 3]", "pain2[4]", "stand[5]", "run#2[6]");
        assertThat(instance.animation()).isEqualTo(3);
        assertThat(load("a.mdl", SceneOptions.defaults().withAnimation("PAIN2"))
                        .modelInstances()
                        .get(0)
                        .animation())
                .isEqualTo(2);
        assertThatThrownBy(() -> load("a.mdl", SceneOptions.defaults().withAnimation("fly")))
                .hasMessage("a.mdl: has no animation 'fly'; it has run, pain1, pain2, stand, run#2");
    }

    @Test
    void aPlayerIsJoinedAtItsTagsInEveryPose() throws FormatException {
        addPlayer();
        ModelInstance instance =
                load("bob", SceneOptions.defaults()).modelInstances().get(0);
        Model.Animation idle = instance.model().animations().get(instance.animation());

        assertThat(idle.name()).isEqualTo("legs_idle");
        assertThat(idle.ends()).containsExactly(0.25f, 0.5f);
        // The legs are in their frame 2 and the torso in its frame 1, and each tag turns what follows a quarter.
        assertThat(instance.model().parts())
                .extracting(part -> part.poses().get(idle.poses()[1]))
                .extracting(pose -> List.of(Math.round(pose[0]), Math.round(pose[1]), Math.round(pose[2])))
                .containsExactly(List.of(1, 0, 0), List.of(0, 1, 12), List.of(-1, 0, 23));
    }

    @Test
    void skinFilesOverrideShadersAndAPieceWithoutTheSkinWearsItsDefault() throws FormatException {
        addPlayer();
        addText("models/players/bob/lower_default.skin", "body,plain");
        addText("models/players/bob/lower_red.skin", "tag_torso,\nbody,red");
        addText("models/players/bob/upper_default.skin", "body,shirt");
        World world = load("models/players/bob/", SceneOptions.defaults().withSkin("red"));

        assertThat(Arrays.stream(world.modelInstances().get(0).materials()).mapToObj(world.materials()::get))
                .extracting(Material::name)
                .containsExactly("red", "shirt", "own");
    }

    @Test
    void aSpriteShowsOnePictureAtATimeAboutItsOrigin() throws FormatException {
        files.put("a.spr", TestModels.spr(1));
        World world = load("a.spr", SceneOptions.defaults());
        Model model = world.modelInstances().get(0).model();
        int color = Palette.quake().rgb(7);

        assertThat(model.facing()).isEqualTo(Model.Facing.UPRIGHT_TO_EYE);
        assertThat(model.parts().get(0).mesh().bounds()).isEqualTo(new Bounds(0, -1, 2, 0, 1, 3));
        assertThat(model.parts().get(0).poses().get(1)).containsOnly(0, 1);
        assertThat(model.animations().get(0).poses()).containsExactly(0, 1);
        assertThat(texture(world, 0).argb()).containsExactly(0xff000000 | color, color);
    }

    @Test
    void framesThatNameOnePictureShareIt() throws FormatException {
        byte[] frame = QuakeMapBuilder.pack(8, 8, 0, 0, Arrays.copyOf(QuakeMapBuilder.pack("a.pcx"), 64));
        files.put("a.sp2", QuakeMapBuilder.pack("IDS2", 2, 3, frame, frame, frame));

        assertThat(load("a.sp2", SceneOptions.defaults())
                        .modelInstances()
                        .get(0)
                        .materials())
                .containsExactly(1, 1, 1);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aLooseModelFindsThePaletteOfTheGameInWhichItLies(@TempDir Path game) throws IOException {
        Path model = Files.createDirectories(game.resolve("progs/mine")).resolve("a.mdl");
        Files.write(model, TestModels.mdl(0, "only"));
        Files.write(
                Files.createDirectory(game.resolve("gfx")).resolve("palette.lmp"), QuakeMapBuilder.filled(768, 0x33));

        try (GameSource source = GameSource.open(model, Warnings.IGNORE)) {
            Scene scene = source.load(SceneOptions.defaults());
            assertThat(scene.name()).isEqualTo("progs/mine/a.mdl");
            assertThat(texture(SceneAccess.world(scene), 0).argb()).containsOnly(0xff333333);
        }
    }

    private void addPlayer() {
        files.put("models/players/bob/lower.md3", TestModels.md3("own", "tag_torso", 3));
        files.put("models/players/bob/upper.md3", TestModels.md3("own", "tag_head", 2));
        files.put("models/players/bob/head.md3", TestModels.md3("own", "tag_head", 1));
        String still = "0 1 0 10\n";
        addText(
                "models/players/bob/animation.cfg",
                still.repeat(11) + "1 1 0 10\n" + still.repeat(10) + "1 2 2 4\n" + still.repeat(2));
    }

    private void addText(String name, String text) {
        files.put(name, text.getBytes(ISO_8859_1));
    }

    private World load(String name, SceneOptions options) throws FormatException {
        try (GameSource source =
                GameSource.of(TestArchives.of("game", files), (file, message) -> warnings.add(message))) {
            return SceneAccess.world(source.load(name, options));
        }
    }

    private static Texture texture(World world, int part) {
        return world.materials()
                .get(world.modelInstances().get(0).materials()[part])
                .textures()
                .findFirst()
                .orElseThrow();
    }
}
