package org.quadkit.formats.model;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.Unsupported;

class ModelFileTest {
    private static final ImmutableList<byte[]> SAMPLES = ImmutableList.of(
            TestModels.mdl(),
            TestModels.md2("skin.pcx"),
            TestModels.md3("a", "b"),
            TestModels.spr(0),
            TestModels.halfLifeSpr(),
            TestModels.sp2("a.pcx"));

    private final List<String> warnings = new ArrayList<>();

    @Test
    void refusesASmallModelThatWouldUnfoldIntoAHugeOne() {
        int frames = 5000;
        int vertices = 5000;
        int surfaceAt = 108 + 56 * frames;
        byte[] md3 = pack(
                pack("IDP3", 15, new byte[64], 0, frames, 0, 1, 0, 108, 0, surfaceAt, 0, new byte[56 * frames]),
                pack(
                        "IDP3",
                        new byte[64],
                        0,
                        1,
                        0,
                        vertices,
                        0,
                        0,
                        0,
                        108,
                        108 + 8 * vertices,
                        0,
                        new byte[16 * vertices]));

        assertThatThrownBy(() -> ModelFile.read("a.md3", md3, Warnings.IGNORE))
                .hasMessageStartingWith("a.md3: its frames have 25005000 vertices");
    }

    @Test
    void intervalsAreEndTimesThatRepeat() throws FormatException {
        Mdl mdl = read(Mdl.class, TestModels.mdl());

        assertThat(Stream.of(0.0, 0.25, 0.99, 1.1, -0.1)
                        .map(time -> (int) mdl.skin(1).at(time).indices()[0]))
                .containsExactly(8, 9, 9, 8, 9);
        assertThat(mdl.frame(1).at(0.35)).isEqualTo(new Mdl.Frame("a", 1));
        assertThat(mdl.frame(1).at(0.2)).isEqualTo(new Mdl.Frame("b", 2));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.1,0.1", "0,0", "NaN,-1"})
    void intervalsThatDoNotRiseStillShowEveryMember(float first, float second) throws FormatException {
        assertThat(read(Mdl.class, TestModels.mdl(0, first, second))
                        .frame(1)
                        .at(0.15)
                        .name())
                .isEqualTo("b");
        assertThat(warnings).singleElement().asString().startsWith("frame 1: the intervals");
    }

    @Test
    void aBadSkinOrFrameNumberMeansTheFirst() throws FormatException {
        Mdl mdl = read(Mdl.class, TestModels.mdl());

        assertThat(mdl.skin(2).at(0).indices()).containsOnly(7);
        assertThat(mdl.frame(-1).at(0).name()).isEqualTo("stand");
    }

    @Test
    void aSeamVertexIsSplitAndMovedOnBackFacesOnly() throws FormatException {
        Mesh mesh = read(Mdl.class, TestModels.mdl()).mesh();

        assertThat(mesh.storedVertexCount()).isEqualTo(4);
        assertThat(mesh.triangles()).containsExactly(0, 1, 2, 3, 4, 1);
        assertThat(mesh.texCoords()).startsWith(1.5f / 8, 0.25f).endsWith(5.5f / 8, 0.25f, 6.5f / 8, 0.75f);
    }

    @Test
    void verticesAreUnsignedScaledAndMoved() throws FormatException {
        assertThat(read(Mdl.class, TestModels.mdl()).mesh().positions(2)).startsWith(-1, 0, 410, -1, 8, 410);
    }

    @Test
    void normalsFaceTheClockwiseSideAndAreSharedAcrossSeams() throws FormatException {
        float[] normals = read(Mdl.class, TestModels.mdl()).mesh().normals(0);

        float half = (float) Math.sqrt(0.5);
        assertThat(normals)
                .containsExactly(
                        new float[] {half, 0, half, half, 0, half, 0, 0, 1, half, 0, half, 1, 0, 0}, within(1e-6f));
    }

    @Test
    void keepsFlagsAndCountsTrailingBytes() throws FormatException {
        Mdl holed = read(Mdl.class, pack(TestModels.mdl(0x4000, 1, 2), "editor"));
        Mdl spinning = read(Mdl.class, TestModels.mdl(8, 1, 2));

        assertThat(List.of(holed.hasHoles(), holed.rotates(), spinning.hasHoles(), spinning.rotates()))
                .containsExactly(true, false, false, true);
        assertThat(holed.trailingBytes()).isEqualTo(6);
    }

    @Test
    void anMd2HasAScaleForEachFrameAndMayListNoSkins() throws FormatException {
        Md2 md2 = read(Md2.class, TestModels.md2());

        assertThat(md2.skins()).isEmpty();
        assertThat(md2.frames()).containsExactly("one", "two");
        assertThat(md2.mesh().triangles()).containsExactly(0, 1, 2, 3, 4, 1);
        assertThat(md2.mesh().texCoords()[6]).isEqualTo(3.5f / 4);
        assertThat(md2.mesh().positions(1)).startsWith(0, 0, 7, 0, 8, 7);
        assertThat(read(Md2.class, TestModels.md2("a/b.pcx")).skins()).containsExactly("a/b.pcx");
    }

    @Test
    void anMd3NormalHasItsAzimuthInTheHighByte() throws FormatException {
        Mesh mesh = read(Md3.class, TestModels.md3("a", "")).surfaces().get(0).mesh();

        assertThat(mesh.normals(0)).containsExactly(new float[] {0, 0, 1, 1, 0, 0, 0, 1, 0}, within(1e-6f));
        assertThat(mesh.positions(0)).startsWith(1, -2, 0.5f);
    }

    @Test
    void anMd3MayHaveOnlyTags() throws FormatException {
        Md3 md3 = read(Md3.class, TestModels.md3Start(0));

        assertThat(md3.surfaces()).isEmpty();
        assertThat(md3.tag("tag_head", 9))
                .contains(new Md3.Tag(
                        "tag_head", new Vec3(1, 2, 3), new Vec3(0, 1, 0), new Vec3(-1, 0, 0), new Vec3(0, 0, 1)));
    }

    @Test
    void surfacesThatOverlapCannotFillTheMemory() {
        byte[] endless = TestModels.md3("a", "b");
        ByteBuffer.wrap(endless)
                .order(LITTLE_ENDIAN)
                .putInt(84, Integer.MAX_VALUE)
                .putInt(276 + 104, 0);

        assertThatThrownBy(() -> read(Md3.class, endless)).hasMessageContaining("overlap");
    }

    @ParameterizedTest
    @CsvSource({
        "0,PARALLEL_UPRIGHT",
        "1,FACING_UPRIGHT",
        "2,PARALLEL",
        "3,ORIENTED",
        "4,PARALLEL_ORIENTED",
        "9,PARALLEL"
    })
    void readsAQuakeSprite(int type, Spr.Orientation orientation) throws FormatException {
        Spr spr = read(Spr.class, TestModels.spr(type));

        assertThat(spr.orientation()).isEqualTo(orientation);
        assertThat(spr.blend()).isEqualTo(Spr.Blend.ALPHA_TEST);
        assertThat(spr.frame(1).at(2.6).pixels().indices()).containsExactly(5, 255);
        assertThat(spr.frame(7).at(0))
                .extracting(Spr.Frame::left, Spr.Frame::top)
                .containsExactly(-1, 6);
        assertThat(warnings).hasSize(type > 4 ? 1 : 0);
    }

    @Test
    void aHalfLifeSpriteHasABlendAndAPalette() throws FormatException {
        Spr spr = read(Spr.class, TestModels.halfLifeSpr());

        assertThat(spr.blend()).isEqualTo(Spr.Blend.ADDITIVE);
        assertThat(spr.palette()).contains(Palette.of(0x010203, 0x040506));
        assertThat(spr.frame(0).at(0).pixels().indices()).containsExactly(1, 255);
    }

    @Test
    void anSp2NamesItsPictures() throws FormatException {
        assertThat(read(Sp2.class, TestModels.sp2("s.pcx")).frames())
                .containsExactly(new Sp2.Frame(32, 16, 8, 4, "s.pcx"));
    }

    @Test
    void namesAStudioModel() {
        assertThatThrownBy(() -> read(Mdl.class, pack("IDST", 10, 0)))
                .hasMessageStartingWith("m.mdl: header: this is a Half-Life studio model");
    }

    @Test
    void aCutAnywhereIsAnErrorThatNamesTheFile() {
        for (byte[] sample : SAMPLES) {
            // The MD2's last four bytes are padding.
            for (int length = 0; length < sample.length - (sample[3] == '2' ? 4 : 0); length++) {
                byte[] cut = Arrays.copyOf(sample, length);
                assertThatThrownBy(() -> read(ModelFile.class, cut))
                        .isInstanceOf(FormatException.class)
                        .hasMessageStartingWith("m.mdl: ");
            }
        }
    }

    @Property(seed = "4", tries = 3000)
    void flippedBitsGiveAnErrorOrASoundModel(@ForAll long seed) {
        var random = new Random(seed);
        byte[] content = SAMPLES.get(random.nextInt(SAMPLES.size())).clone();
        for (int flips = 1 + random.nextInt(4); flips > 0; flips--) {
            content[random.nextInt(content.length)] ^= (byte) (1 << random.nextInt(8));
        }
        try {
            assertSound(read(ModelFile.class, content));
        } catch (FormatException e) {
            assertThat(e).hasMessageStartingWith("m.mdl: ");
        }
    }

    @Test
    void readsEveryModelOfTheQuakeData() throws FormatException {
        List<ModelFile> quake = readAll(RealData.shared("data/quake1/id1"), ".mdl", ".spr");
        List<ModelFile> quake2 = readAll(RealData.shared("data/quake2/baseq2"), ".md2");

        assertThat(quake).hasSize(81 + 4);
        assertThat(quake.stream().filter(model -> model instanceof Mdl mdl && mdl.trailingBytes() > 0))
                .hasSize(9);
        assertThat(quake2)
                .map(Md2.class::cast)
                .extracting(
                        Md2::frameCount,
                        md2 -> md2.mesh().storedVertexCount(),
                        md2 -> md2.mesh().triangleCount())
                .hasSize(2)
                .contains(tuple(114, 449, 886));
    }

    @Test
    void readsEveryModelOfOpenArena() throws FormatException {
        List<ModelFile> models = readAll(RealData.openArena(), ".md3");

        assertThat(models)
                .hasSize(293)
                .filteredOn(model -> ((Md3) model).surfaces().isEmpty())
                .hasSize(10);
    }

    private static List<ModelFile> readAll(Path game, String... endings) throws FormatException {
        List<ModelFile> models = new ArrayList<>();
        try (SearchPath files = SearchPath.open(game, Warnings.IGNORE)) {
            for (String ending : endings) {
                for (Entry entry : files.entries("", ending)) {
                    models.add(ModelFile.read(entry.location(), entry.read(), Warnings.IGNORE));
                }
            }
        }
        models.forEach(ModelFileTest::assertSound);
        return models;
    }

    private static void assertSound(ModelFile model) {
        assertThat(model.frameCount()).isPositive();
        if (model instanceof Mdl mdl) {
            assertSound(mdl.mesh());
        } else if (model instanceof Md2 md2) {
            assertSound(md2.mesh());
        } else if (model instanceof Md3 md3) {
            md3.surfaces().forEach(surface -> assertSound(surface.mesh()));
        }
    }

    private static void assertSound(Mesh mesh) {
        int last = mesh.poseCount() - 1;
        float[] numbers =
                com.google.common.primitives.Floats.concat(mesh.positions(last), mesh.normals(last), mesh.texCoords());
        assertThat(numbers.length).isEqualTo(8 * mesh.vertexCount());
        assertThat(IntStream.range(0, numbers.length).allMatch(i -> Float.isFinite(numbers[i])))
                .isTrue();
        assertThat(IntStream.of(mesh.triangles()).allMatch(i -> i >= 0 && i < mesh.vertexCount()))
                .isTrue();
    }

    private <T> T read(Class<T> type, byte[] content) throws FormatException {
        return type.cast(ModelFile.read("m.mdl", content, (file, message) -> warnings.add(message)));
    }

    @Test
    void aTriangleWithAVertexThatTheModelLacksIsLeftOut() throws FormatException {
        List<String> said = new ArrayList<>();
        Warnings noted = (file, message) -> said.add(message);

        assertThat(((Mdl) ModelFile.read("a", with(TestModels.mdl(), 204, 4), noted))
                        .mesh()
                        .triangleCount())
                .isOne();
        assertThat(((Md2) ModelFile.read("a", with(TestModels.md2(), 76, 4), noted))
                        .mesh()
                        .triangleCount())
                .isOne();
        assertThat(((Md3) ModelFile.read("a", with(TestModels.md3("a", "b"), 384, 3), noted))
                        .surfaces()
                        .get(0)
                        .mesh()
                        .triangleCount())
                .isZero();
        assertThat(said).hasSize(3).allMatch(message -> message.contains("a vertex that the model lacks"));
    }

    @Test
    void anMd2WithNoSizeOfSkinIsReadFromItsOpenGlCommands() throws FormatException {
        byte[] sound = TestModels.md2();
        byte[] corners = pack(0f, 0f, 0, 1f, 0f, 1, 0f, 1f, 2, 1f, 1f, 3);
        byte[] md2 = pack(with(with(with(sound, 8, 0), 36, 27), 60, sound.length), 4, corners, -4, corners, 0);
        List<String> said = new ArrayList<>();

        Mesh mesh = ((Md2) ModelFile.read("a", md2, (file, message) -> said.add(message))).mesh();

        assertThat(mesh.triangles()).containsExactly(0, 1, 2, 2, 1, 3, 0, 1, 2, 0, 2, 3);
        assertThat(mesh.texCoords()).containsExactly(0, 0, 1, 0, 0, 1, 1, 1);
        assertThat(said).singleElement().asString().contains("the skin is 0x8");
    }

    @Test
    void emptyFramesAndWildNumbersAreMended() throws FormatException {
        List<String> said = new ArrayList<>();
        Warnings noted = (file, message) -> said.add(message);
        byte[] spr = pack("IDSP", 1, 2, 0f, 0, 0, 2, 0f, 0, new byte[40]);

        assertThat(((Spr) ModelFile.read("a", spr, noted))
                        .frame(1)
                        .at(0)
                        .pixels()
                        .indices())
                .containsExactly(255);
        assertThat(said).singleElement().asString().contains("frame 0", "has no pixels", "2 in all");
        assertThat(((Sp2) ModelFile.read("a", with(TestModels.sp2("a"), 12, 0), noted))
                        .frames()
                        .get(0)
                        .width())
                .isOne();
        assertThat(((Md3) ModelFile.read("a", with(TestModels.md3("a", "b"), 348, 0), noted))
                        .surfaces()
                        .get(0)
                        .mesh()
                        .triangleCount())
                .isOne();
        assertThat(ModelFile.read("a", with(TestModels.mdl(), 8, -1), noted).frameCount())
                .isEqualTo(2);
        assertThat(said).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"IDSP, 32, true", "IDSP, 3, true", "IDPO, 3, true", "IDP2, 15, true", "IDPO, 65542, false"})
    void anotherVersionIsUnsupportedButAWildOneIsDamage(String magic, int version, boolean unsupported) {
        assertThatThrownBy(() -> ModelFile.read("a", pack(magic, version, new byte[200]), Warnings.IGNORE))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        e -> assertThat(Unsupported.is(e)).isEqualTo(unsupported));
    }

    private static byte[] with(byte[] file, int at, int value) {
        return ByteBuffer.wrap(file.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, value)
                .array();
    }
}
