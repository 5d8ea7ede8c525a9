package org.quadkit.formats.bsp.quake;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.model;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.internal.Unsupported;

/** The faults and variants with which Ironwail or Xash3D loads a map. */
class MendedQuakeMapsTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(QuakeBsp.Format.class)
    void aNegativeMarkSurfaceIsTheFirstFace(QuakeBsp.Format format) throws FormatException {
        QuakeMapBuilder map = floor(format).square(-1).square(-1);

        QuakeBsp bsp = read(map.lump("MARKSURFACES", map.index(2), map.index(-1), map.index(-7)));

        assertThat(bsp.leafFaces().toArray()).containsExactly(2, 0, 0);
        assertWarned("MARKSURFACES", "record 1 names a negative face", "2 records in all");
    }

    @Test
    void aFaceWhoseEdgesOverrunIsLeftOut() throws FormatException {
        QuakeBsp bsp = read(floor().square(-1).lump("SURFEDGES", 1, -2, 3, -4, 5));

        assertThat(bsp.geometry().faces()).extracting(Face::edgeCount).containsExactly(4, 0);
        assertWarned("FACES", "record 1 has edges past the end");
    }

    @ParameterizedTest
    @EnumSource(QuakeBsp.Format.class)
    void aNodesBadLeafIsTheSolidOne(QuakeBsp.Format format) throws FormatException {
        QuakeMapBuilder map = floor(format);

        QuakeBsp bsp = read(map.lump("NODES", map.node(~1, ~2), map.node(9, ~1)));

        assertThat(bsp.nodes()).flatExtracting(Node::front, Node::back).containsExactly(~1, ~0, ~0, ~1);
        assertWarned("NODES", "the solid leaf is used");
    }

    @Test
    void aNodeWithTwoParentsIsCopied() throws FormatException {
        QuakeMapBuilder map = floor();

        QuakeBsp bsp = read(map.lump("NODES", map.node(1, 1), map.node(2, ~0), map.node(~1, ~0)));

        assertThat(bsp.nodes())
                .flatExtracting(Node::front, Node::back)
                .containsExactly(1, 3, 2, ~0, ~1, ~0, 4, ~0, ~1, ~0);
        assertWarned("NODES", "record 1 is reached by several paths");
    }

    @Test
    void runsOfFacesAreCutAtTheEndOfTheirLump() throws FormatException {
        QuakeMapBuilder larger = floor().square(-1);

        QuakeBsp bsp = read(floor().lump("NODES", larger.node(~1, ~0))
                .lump("LEAVES", larger.leaf(Contents.SOLID, -1), larger.leaf(Contents.EMPTY, -1))
                .lump("MODELS", model(0, 0, 1, 0, 1), model(7, 0, 0, 0, 2)));

        assertThat(bsp.nodes().get(0).faceCount()).isOne();
        assertThat(bsp.leaves().get(1).faceCount()).isOne();
        assertThat(bsp.models().get(1))
                .extracting(QuakeBsp.Model::headNode, QuakeBsp.Model::faceCount)
                .containsExactly(~0, 1);
        assertThat(warnings).hasSize(3);
    }

    @Test
    void unknownContentsAreAir() throws FormatException {
        QuakeMapBuilder map = floor().lump("CLIPNODES", 0, (short) 5, (short) -2);

        QuakeBsp bsp = read(map.lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(-99, -1)));

        assertThat(bsp.leaves().get(1).contents()).isEqualTo(Contents.EMPTY);
        assertThat(bsp.clipNodes()).containsExactly(new QuakeBsp.ClipNode(0, Contents.EMPTY, Contents.SOLID));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("unknown contents"));
    }

    @Test
    void aVertexThatIsNoNumberCostsItsFacesAlone() throws FormatException {
        QuakeBsp bsp = read(floor().face(new float[] {0, 0, 0, Float.NaN, 16, 16}, -1));

        assertThat(bsp.geometry().faces()).extracting(Face::edgeCount).containsExactly(4, 0);
        assertThat(bsp.geometry().vertices().get(5)).isEqualTo(new Vec3(0, 0, 0));
        assertWarned("VERTICES", "record 5");
    }

    @Test
    void allSpaceLiesBehindAPlaneThatIsNoNumber() throws FormatException {
        QuakeBsp bsp = read(floor().lump("PLANES", 0f, 0f, 1f, Float.NaN, 2, Float.NaN, 0f, 0f, 8f, 4));

        assertThat(bsp.geometry().planes()).containsOnly(new BspPlane(new Vec3(0, 0, 1), 1 << 24));
        assertWarned("PLANES", "2 records in all");
    }

    @Test
    void anEdgeThatNoFaceUsesNeedNotExist() throws FormatException {
        assertThat(read(floor().lump("SURFEDGES", 1, -2, 3, -4, 99))
                        .geometry()
                        .faceEdges()
                        .toArray())
                .containsExactly(1, -2, 3, -4, 0);
        assertWarned("SURFEDGES", "record 4");
    }

    @Test
    void aNegativeSizeMeansNothingIsThere() throws FormatException {
        byte[] map = floor().lump("TEXTURES", -1).light(new byte[4]).build();
        ByteBuffer.wrap(map)
                .order(LITTLE_ENDIAN)
                .putInt(8 + 8 * List.of(Lump.values()).indexOf(Lump.LIGHTING), -1);

        QuakeBsp bsp = read(map);

        assertThat(bsp.textures()).isEmpty();
        assertThat(bsp.lighting().grey().count()).isZero();
        assertThat(warnings).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32_768})
    void bsp30extMayHaveWideClipNodes(int count) throws FormatException {
        Object[] nodes = Collections.nCopies(count, pack(0, Contents.WATER, Contents.SOLID))
                .toArray();

        QuakeBsp bsp = read(extended(floor(QuakeBsp.Format.BSP30).lump("CLIPNODES", nodes), 16));

        assertThat(bsp.clipNodes())
                .hasSize(count)
                .containsOnly(new QuakeBsp.ClipNode(0, Contents.WATER, Contents.SOLID));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 16, 2", "0, 4, 5", "8, 4, 3", "-65536, 4, 2"})
    void bsp30extSetsTheSizeOfALightSample(int flags, int step, int side) throws FormatException {
        LightLayout layout = read(extended(lit(flags), step)).lightLayouts().get(0);

        assertThat(List.of(layout.width(), layout.height())).containsOnly(side);
        assertThat(layout.toSamples().s().at(new Vec3(16, 0, 0))).isEqualTo(side - 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void lightInWorldLuxelsIsNotMisread() throws FormatException {
        assertThat(read(extended(lit(2), 16)).lightLayouts()).containsExactly(LightLayout.NONE);
        assertWarned("world luxels");
    }

    /** Four of Hexen II's models are as long as five of Quake's. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aHexen2MapIsUnsupported(int models) throws FormatException {
        byte[] quake = model(0, 0, 1, 0, 1);
        byte[] hexen2 = pack(Arrays.copyOf(quake, 52), new byte[16], 1, 0, 1);

        assertThatThrownBy(() -> read(floor().lump(
                                "MODELS", Collections.nCopies(models, hexen2).toArray())))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        e -> assertThat(Unsupported.is(e)).isTrue())
                .hasMessageContaining("Hexen II");
        assertThat(read(floor().lump("MODELS", Collections.nCopies(5, quake).toArray()))
                        .models())
                .hasSize(5);
    }

    private static QuakeMapBuilder lit(int flags) {
        return new QuakeMapBuilder(QuakeBsp.Format.BSP30)
                .texture("wall", 1)
                .texInfo(0, flags, 1, 0, 0)
                .square(0, 0)
                .light(new byte[75]);
    }

    /** The map with Xash3D's second header, and one record of FACEINFO. */
    private static byte[] extended(QuakeMapBuilder builder, int step) {
        byte[] map = builder.build();
        byte[] extra = pack("XASH", 4, 0, 0, 228, 22, new byte[80], new byte[16], (short) step, 0);
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(map, 124)).order(LITTLE_ENDIAN);
        for (int at = 4; at < 124; at += 8) {
            header.putInt(at, header.getInt(at) + extra.length);
        }
        return pack(header.array(), extra, Arrays.copyOfRange(map, 124, map.length));
    }

    private static QuakeMapBuilder floor() {
        return floor(QuakeBsp.Format.BSP29);
    }

    private static QuakeMapBuilder floor(QuakeBsp.Format format) {
        return new QuakeMapBuilder(format).texture("wall", 1).texInfo(0).square(-1);
    }

    private QuakeBsp read(QuakeMapBuilder map) throws FormatException {
        return read(map.build());
    }

    private QuakeBsp read(byte[] map) throws FormatException {
        return QuakeBsp.read("t.bsp", map, (file, message) -> warnings.add(message));
    }

    private void assertWarned(String... words) {
        assertThat(warnings).singleElement().asString().contains(words);
    }
}
