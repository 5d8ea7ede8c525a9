package org.quadkit.formats.bsp.quake;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.formats.Box;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.image.Miptex;

class QuakeBspTest {
    private final List<String> warnings = new ArrayList<>();

    private QuakeBsp read(QuakeMapBuilder map) throws FormatException {
        return QuakeBsp.read("t.bsp", map.build(), (file, message) -> warnings.add(message));
    }

    private static QuakeMapBuilder floor() {
        return new QuakeMapBuilder().texture("wall", 1).texInfo(0).square(-1);
    }

    private void assertRefused(QuakeMapBuilder map, String... words) {
        assertThatThrownBy(() -> read(map))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("t.bsp: lump ")
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @EnumSource(QuakeBsp.Format.class)
    void readsTheSameMapFromEachLayout(QuakeBsp.Format format) throws FormatException {
        QuakeBsp bsp = read(new QuakeMapBuilder(format)
                .entity("classname", "worldspawn")
                .texture("wall", 1)
                .texInfo(0)
                .square(-1));

        Box box = new Box(new Vec3(-512, -512, 0), new Vec3(512, 512, 512));
        assertThat(bsp.format()).isEqualTo(format);
        assertThat(bsp.entities().get(0).className()).isEqualTo("worldspawn");
        assertThat(bsp.geometry().corners(bsp.geometry().faces().get(0)))
                .containsExactly(new Vec3(0, 0, 0), new Vec3(0, 16, 0), new Vec3(16, 16, 0), new Vec3(16, 0, 0));
        assertThat(bsp.nodes()).containsExactly(new Node(0, ~1, ~0, box, 0, 1));
        assertThat(bsp.leaves().get(1)).isEqualTo(new QuakeBsp.Leaf(Contents.EMPTY, -1, box, 0, 1, 0));
        assertThat(bsp.clipNodes()).containsExactly(new QuakeBsp.ClipNode(0, Contents.EMPTY, Contents.SOLID));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"BSP30", "BSP30_BLUE_SHIFT"})
    void halfLifeHasLightInColourByByteOffsetsAndAPaletteInEachTexture(QuakeBsp.Format format) throws FormatException {
        QuakeBsp bsp = read(new QuakeMapBuilder(format)
                .texture("wall", 9)
                .texInfo(0)
                .square(3, 0)
                .light(QuakeMapBuilder.bytes(IntStream.range(0, 15).toArray())));

        assertThat(bsp.format()).isEqualTo(format);
        assertThat(bsp.lighting()
                        .color()
                        .orElseThrow()
                        .samplesOf(bsp.lightLayouts().get(0)))
                .startsWith(3, 4, 5)
                .hasSize(12);
        assertThat(bsp.lighting().grey().samplesOf(bsp.lightLayouts().get(0))).containsExactly(4, 7, 10, 13);
        assertThat(bsp.textures().get(0).palette().orElseThrow().rgb(9)).isEqualTo(0x090040);
    }

    @Test
    void readsALeafWithNoContentsAsAir() throws FormatException {
        QuakeMapBuilder map = floor();
        QuakeBsp bsp = read(map.lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(0, -1)));

        assertThat(bsp.leaves().get(1).contents()).isEqualTo(Contents.EMPTY);
        assertThat(warnings).containsExactly("1 leaves have no contents; they are read as air");
    }

    @Test
    void readsEntitiesThatClaimToRunPastTheFileOnlyIfTheyAreWhole() throws FormatException {
        byte[] rest = floor().build();
        byte[] map = ByteBuffer.wrap(QuakeMapBuilder.pack(rest, "{classname a}\n"))
                .order(LITTLE_ENDIAN)
                .putInt(4, rest.length)
                .putInt(8, 20)
                .array();

        QuakeBsp bsp = QuakeBsp.read("t.bsp", map, (file, message) -> warnings.add(message));

        assertThat(bsp.entities().get(0).className()).isEqualTo("a");
        assertThat(warnings).singleElement().asString().contains("runs 6 bytes past");
        assertThatThrownBy(() -> QuakeBsp.read("t.bsp", Arrays.copyOf(map, map.length - 2), Warnings.IGNORE))
                .hasMessageContaining("truncated");
    }

    @Test
    void refusesOtherGamesMaps() {
        byte[] quake2 = QuakeMapBuilder.pack("IBSP", 38, new byte[120]);

        assertThatThrownBy(() -> QuakeBsp.read("t.bsp", quake2, Warnings.IGNORE))
                .hasMessageContaining("not a Quake map");
    }

    @Test
    void readsShortIndicesWithoutASign() throws FormatException {
        QuakeMapBuilder map = floor().lump("VERTICES", new byte[12 * 40_000], 7f, 8f, 9f)
                .lump("EDGES", 0, (short) 40_000, (short) 0, 0, 0, 0);

        Geometry geometry = read(map).geometry();

        assertThat(geometry.corners(geometry.faces().get(0)).get(0)).isEqualTo(new Vec3(7, 8, 9));
    }

    @Test
    void readsAShortChildAsANodeWhereThereAreThatMany() throws FormatException {
        QuakeMapBuilder map = floor();
        Object[] nodes = IntStream.range(0, 40_001)
                .mapToObj(i -> map.node(i == 0 ? 40_000 : ~1, ~0))
                .toArray();

        assertThat(read(map.lump("NODES", nodes)).nodes().get(0))
                .extracting(Node::front, Node::back)
                .containsExactly(40_000, ~0);
    }

    @Test
    void keepsTheSlotsOfTexturesWithoutPixels() throws FormatException {
        List<Miptex> slots = read(new QuakeMapBuilder()
                        .missingTexture()
                        .texture("zero", 0, 0, new byte[0])
                        .texture("Wad\0junk", 32, 64, new byte[0])
                        .texture("sixteen_letters_", 9))
                .textures();

        assertThat(slots).extracting(Miptex::name).containsExactly("", "zero", "Wad", "sixteen_letters_");
        assertThat(slots).extracting(Miptex::height).containsExactly(0, 0, 64, 16);
        assertThat(slots).extracting(slot -> slot.indices().isPresent()).containsExactly(false, false, false, true);
    }

    @Test
    void warnsOfOddSizesAndPixelsPastTheLump() throws FormatException {
        QuakeBsp bsp = read(new QuakeMapBuilder().texture("odd", 2, 2, QuakeMapBuilder.bytes(5, 6, 7)));

        assertThat(bsp.textures().get(0).indices().orElseThrow()).containsExactly(5, 6, 7, 0);
        assertThat(String.join("\n", warnings)).contains("not a multiple of 16", "1 bytes past the lump");
    }

    @Test
    void allocatesNothingForPixelsThatAreNotThere() throws FormatException {
        QuakeBsp bsp = read(new QuakeMapBuilder().texture("huge", 8192, 8192, new byte[9]));

        assertThat(bsp.textures().get(0).indices()).isEmpty();
    }

    @Test
    void marksTexInfosWhoseSlotIsAbsent() throws FormatException {
        assertThat(read(new QuakeMapBuilder().texInfo(3).square(-1))
                        .texInfos()
                        .get(0)
                        .texture())
                .isEqualTo(-1);
    }

    @Test
    void flattensTextureAxesThatAreNotFinite() throws FormatException {
        QuakeBsp bsp = read(floor().texInfo(0, 0, Float.NaN, 0, 0));

        assertThat(bsp.texInfos().get(1).toTexels()).isEqualTo(Projection.ZERO);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void letsALeafWithAStrayVisRowSeeEverything() throws FormatException {
        QuakeMapBuilder map = floor().lump("VISIBILITY", new byte[2]);

        QuakeBsp bsp = read(map.lump("LEAVES", map.leaf(Contents.SOLID, 1), map.leaf(Contents.EMPTY, 2)));

        assertThat(bsp.leaves()).extracting(QuakeBsp.Leaf::visOffset).containsExactly(1, -1);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void mendsNormalsSoThatEachPlaneSplitsSpaceAsInTheEngine() throws FormatException {
        QuakeBsp bsp = read(floor().lump("PLANES", new byte[12], 8f, 1, 0f, 0f, 2f, 8f, 5, new byte[12], 8f, 3));

        assertThat(bsp.geometry().planes())
                .containsExactly(
                        new BspPlane(new Vec3(0, 1, 0), 8),
                        new BspPlane(new Vec3(0, 0, 1), 4),
                        new BspPlane(new Vec3(0, 0, 1), 1 << 24));
        assertThat(warnings).singleElement().asString().contains("3 planes");
    }

    @Test
    void readsHullsThatWereNotCompiledAsEmpty() throws FormatException {
        assertThat(read(floor().lump("CLIPNODES")).models().get(0).clipHeads().toArray())
                .containsExactly(-1, -1, -1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void namesTheRecordWithABadReference() {
        assertRefused(
                floor().lump("SURFEDGES", 1, 2, Integer.MIN_VALUE, 4), "SURFEDGES", "record 2", "edge 2147483648");
        assertRefused(floor().lump("VERTICES", new byte[24]), "EDGES", "vertex 2, but there are 2");
        assertRefused(floor().lump("TEXINFO"), "FACES", "texinfo 0");
        assertRefused(floor().lump("PLANES"), "FACES", "plane 0");
        assertRefused(floor().lump("MARKSURFACES", (short) 1), "MARKSURFACES", "face 1");
        assertRefused(floor().lump("MODELS", QuakeMapBuilder.model(0, 0, 1, 0, 2)), "MODELS", "face 1");
        assertRefused(floor().lump("MODELS"), "no world");
        assertRefused(floor().lump("PLANES", new byte[27]), "PLANES", "7 of 20 bytes");
    }

    @Test
    void refusesTreesThatAWalkWouldNotGetOutOf() {
        QuakeMapBuilder map = floor();
        Object[] chain = IntStream.rangeClosed(1, 3000)
                .mapToObj(i -> map.node(i < 3000 ? i : ~1, ~0))
                .toArray();

        assertRefused(floor().lump("NODES", map.node(1, ~0), map.node(0, ~0)), "NODES", "cycle");
        Object[] doubling = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> i < 40 ? map.node(i, i) : map.node(~1, ~0))
                .toArray();
        assertRefused(floor().lump("NODES", doubling), "cannot be unfolded");
        assertRefused(floor().lump("NODES", chain), "levels deep");
        assertRefused(floor().lump("CLIPNODES", 0, (short) 0, (short) -1), "CLIPNODES", "cycle");
    }

    @Test
    void acceptsClipNodesWithSharedChildren() throws FormatException {
        QuakeMapBuilder map = floor().lump("CLIPNODES", 0, (short) 1, (short) 1, 0, (short) -1, (short) -2);

        assertThat(read(map).clipNodes()).hasSize(2);
    }

    @Test
    void refusesRunsThatUnfoldASmallFileIntoAHugeMap() {
        byte[] leaf = QuakeMapBuilder.pack(Contents.EMPTY, -1, new byte[14], (short) 1000, 0);

        assertRefused(
                floor().lump("MARKSURFACES", new byte[2000])
                        .lump("LEAVES", Collections.nCopies(100, leaf).toArray()),
                "LEAVES",
                "more than 16 times");
    }

    @Property(tries = 300, seed = "1")
    void refusesEveryTruncation(@ForAll QuakeBsp.Format format, @ForAll @IntRange(min = 1, max = 100_000) int cut) {
        byte[] whole = new QuakeMapBuilder(format)
                .texture("wall", 1)
                .texInfo(0)
                .square(-1)
                .build();

        assertThatThrownBy(() -> QuakeBsp.read("t.bsp", Arrays.copyOf(whole, cut % whole.length), Warnings.IGNORE))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("t.bsp: ");
    }

    @ParameterizedTest
    @EnumSource(QuakeBsp.Format.class)
    void anyFlippedBitGivesAMapOrAFormatException(QuakeBsp.Format format) {
        byte[] content = QuakeMapBuilder.everything(format);
        int refused = 0;
        for (int bit = 0; bit < content.length * 8; bit++) {
            content[bit / 8] ^= (byte) (1 << (bit % 8));
            try {
                QuakeBsp.read("t.bsp", content, Warnings.IGNORE);
            } catch (FormatException e) {
                refused++;
            }
            content[bit / 8] ^= (byte) (1 << (bit % 8));
        }
        assertThat(refused).isStrictlyBetween(0, content.length * 8);
    }
}
