package org.quadkit.converters.internal.pack.v1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.QuantizerMethod;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.TestPacks;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.content.AssetKind;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;

/** Fails if a word or layout of version 1 drifts, or if the scene changes what a stored value means. */
class FrozenFormatTest {
    private static final Path KINDS = RealData.root().resolve("testdata/version1-kinds.qpk");

    @TempDir
    Path dir;

    /**
     * A file's name is a hash of its content, which names the files below it. The reader fills records by position and
     * the writer empties them by name, so this also fails if two components of a record change places.
     */
    @Test
    void theKeptPackIsWrittenAgainWithTheSameScenes() throws IOException {
        try (Pack kept = Pack.open(KINDS)) {
            assertThat(kept.maps()).isNotEmpty();
            for (Entry map : kept.maps()) {
                World world =
                        kept.map(map, PackSettings.DEFAULT, Warnings.IGNORE).world();
                try (Pack again = Pack.open(TestPacks.write(dir.resolve("again.qpk"), Map.of("a", world)))) {
                    Node expected = Node.parse("kept", map.read());
                    Node actual = Node.parse("again", again.maps().get(0).read());
                    for (String key : List.of("full", "noModels", "plain", "emission")) {
                        assertThat(actual.text(key))
                                .as("%s of %s", key, map.name())
                                .isEqualTo(expected.text(key));
                    }
                }
            }
        }
    }

    @Test
    void theStampHasTheWordsOfTheSpecification() {
        var stamp = new Stamp(
                PackSettings.DEFAULT,
                List.of("e1m1"),
                List.of(new Stamp.Source("a.pak", 12, "ff")),
                1,
                List.of(new Stamp.Base("b.pak", 34)),
                new Stamp.Relit(5, 6, 7));
        JsonObject json = StampJson.of(stamp);
        JsonObject options = json.remove("options").getAsJsonObject();

        assertThat(json.toString().replace('"', '\''))
                .isEqualTo(
                        "{'chosenMaps':['e1m1'],'sources':[{'name':'a.pak','bytes':12,'sha256':'ff'}],'baseFolders':1,"
                                + "'bases':[{'name':'b.pak','bytes':34}],'relit':{'samples':5,'bounces':6,'seed':7}}");
        assertThat(options.toString().replace('"', '\''))
                .matches("\\{'import':\\{'patchError':4.0},'look':'full',"
                        + "'colors':\\{'palette':'fit','range':\\[\\d+,\\d+],'quantizer':'default'}}");
    }

    @Test
    void theWordsOutsideScenesStay() {
        assertThat(Words.QUANTIZERS)
                .isEqualTo(Map.of(
                        "default",
                        QuantizerMethod.BY_SOURCE,
                        "fwq",
                        QuantizerMethod.FOUR_WAY,
                        "refined",
                        QuantizerMethod.REFINED,
                        "floyd-steinberg",
                        QuantizerMethod.FLOYD_STEINBERG,
                        "nearest",
                        QuantizerMethod.NEAREST));
        assertThat(Words.VARIANTS)
                .isEqualTo(Map.of("full", Variant.FULL, "noModels", Variant.NO_MODELS, "plain", Variant.PLAIN));
        assertThat(Words.ASSET_KINDS)
                .isEqualTo(Map.of("model", AssetKind.MODEL, "player", AssetKind.PLAYER, "picture", AssetKind.PICTURE));
        assertThat(Words.GAMES).containsOnlyKeys("quake", "quake2", "quake3", "halfLife");
    }

    /** Stored numbers reach the scene as they are. Whoever changes one of these must convert them in the reader. */
    @Test
    void theSceneStillUsesTheUnitsOfVersion1() {
        assertThat(List.of(Material.SORT_PORTAL, Material.SORT_SKY, Material.SORT_OPAQUE, Material.SORT_BLENDED))
                .containsExactly(1f, 2f, 3f, 9f);
        assertThat(List.of(
                        LightStyles.NORMAL,
                        QuadPalette.SIZE,
                        ColorMaps.LEVELS,
                        ColorMaps.NEUTRAL_LEVEL,
                        Lixels.BRIGHTEST))
                .containsExactly(256, 256, 64, 32, 252);
        assertThat(Words.SKY_FACES)
                .map(face -> face.point(0, 0))
                .map(axis -> (int) (axis.x() + 2 * axis.y() + 3 * axis.z()))
                .containsExactly(1, -1, 2, -2, 3, -3);
        Texture texture = Texture.placeholder("any");
        assertThat(MipLayout.of(texture).levels())
                .isEqualTo(SheetLayout.of(texture).levels());
    }

    @Test
    void storedVerticesFitASceneWithAnotherLayout() {
        var layout = new VertexLayout(3, 2, 0);

        assertThat(layout.toScene(new float[] {1, 2, 3, 4})).containsExactly(2, 0, 1, 4, 0, 3);
        assertThat(layout.toStored(new float[] {2, 9, 1, 4, 9, 3})).containsExactly(1, 2, 3, 4);
    }

    @Test
    void whatVersion1HasNoWordForIsNotWritten() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Words.of(Words.GAMES, "hexen2"))
                .withMessage("a pack cannot hold hexen2");
    }
}
