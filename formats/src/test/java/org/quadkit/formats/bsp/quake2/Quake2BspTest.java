package org.quadkit.formats.bsp.quake2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.quadkit.formats.RealData;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class Quake2BspTest {
    private final List<String> warnings = new ArrayList<>();

    private static Quake2MapBuilder map() {
        return new Quake2MapBuilder(Quake2Bsp.Format.IBSP38);
    }

    private Quake2Bsp read(byte[] content) throws FormatException {
        return Quake2Bsp.read("t.bsp", content, (file, message) -> warnings.add(message));
    }

    @ParameterizedTest
    @EnumSource(Quake2Bsp.Format.class)
    void readsTheSameMapFromEachLayout(Quake2Bsp.Format format) throws FormatException {
        Quake2Bsp bsp = read(Quake2MapBuilder.everything(format));

        Box box = new Box(new Vec3(-512, -512, 0), new Vec3(512, 512, 512));
        assertThat(bsp.format()).isEqualTo(format);
        assertThat(bsp.entities().get(0).get("sky")).contains("s");
        assertThat(bsp.texInfos()).extracting(Quake2Bsp.TexInfo::texture).containsExactly("a", "b", "c");
        assertThat(bsp.nodes()).containsExactly(new Node(0, ~1, ~2, box, 0, 3));
        assertThat(bsp.leaves().get(2)).isEqualTo(new Quake2Bsp.Leaf(1, -1, 0, box, 0, 0, 0, 1));
        assertThat(bsp.brushes()).containsExactly(new Quake2Bsp.Brush(0, 6, 1));
        assertThat(bsp.brushSides().get(5)).isEqualTo(new Quake2Bsp.BrushSide(5, -1));
        assertThat(bsp.visRows().toArray()).containsExactly(12);
        assertThat(warnings).isEmpty();
    }

    @Test
    void lightOffsetsCountBytesAndNeedNoAlignment() throws FormatException {
        Quake2Bsp bsp = read(map().texInfo("a", 0, -1)
                .square(1, 0)
                .lump("LIGHTING", bytes(IntStream.range(0, 13).toArray()))
                .build());

        assertThat(bsp.light().samplesOf(bsp.lightLayouts().get(0)))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    }

    @Test
    void theLightOffsetsOfSkyAndLiquidsMeanNothing() throws FormatException {
        Quake2Bsp bsp = read(map().texInfo("a", 4, -1)
                .square(9, 0)
                .texInfo("b", 8, -1)
                .square(9, 0)
                .lump("LIGHTING", new byte[12])
                .build());

        assertThat(bsp.lightLayouts()).containsOnly(LightLayout.NONE);
        assertThat(warnings).isEmpty();
    }

    @Test
    void mendsAStrayAnimationAndVisThatDoesNotFit() throws FormatException {
        Quake2Bsp bsp =
                read(map().texInfo("a", 0, 5).lump("VISIBILITY", 1000, 0).build());

        assertThat(bsp.texInfos().get(0).next()).isEqualTo(-1);
        assertThat(bsp.visRows().toArray()).isEmpty();
        assertThat(warnings).hasSize(2);
    }

    @Test
    void aBrushThatIsNotWholeStopsNothing() throws FormatException {
        var nothing = new Quake2Bsp.Brush(0, 0, 0);
        assertThat(read(map().lump("BRUSHES", 4, 6, 1).build()).brushes()).containsExactly(nothing);

        Quake2Bsp stray = read(map().lump("LEAFBRUSHES", (short) 9).build());
        assertThat(stray.brushes().get(stray.leafBrushes().get(0))).isEqualTo(nothing);

        assertThat(read(map().lump("LEAFBRUSHES").build()).leaves()).allMatch(leaf -> leaf.brushCount() == 0);
        assertThat(warnings).hasSize(3);
    }

    @Test
    void thePopLumpNeedNotLieInTheFile() throws FormatException {
        byte[] map = map().build();
        ByteBuffer.wrap(map)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(12 + 8 * List.of(Lump.values()).indexOf(Lump.POP), 1 << 20);

        assertThat(read(map).models()).isNotEmpty();
        assertThat(warnings).singleElement().asString().contains("lump POP");
    }

    @Test
    void namesTheRecordThatIsWrong() {
        assertThatThrownBy(() -> read(map().lump("LEAFFACES", 9).build()))
                .hasMessageContainingAll("t.bsp", "lump LEAFFACES", "face 9");
        assertThatThrownBy(() -> read(QuakeMapBuilder.pack("IBSP", 46))).hasMessageContaining("not a Quake II map");
    }

    @Property(tries = 200, seed = "1")
    void refusesEveryTruncation(@ForAll Quake2Bsp.Format format, @ForAll @IntRange(max = 100_000) int cut) {
        byte[] whole = Quake2MapBuilder.everything(format);

        assertThatThrownBy(() -> read(Arrays.copyOf(whole, cut % whole.length)))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("t.bsp: ");
    }

    @ParameterizedTest
    @EnumSource(Quake2Bsp.Format.class)
    void anyFlippedBitGivesAMapOrAFormatException(Quake2Bsp.Format format) {
        byte[] whole = Quake2MapBuilder.everything(format);

        long kept = IntStream.range(0, 8 * whole.length)
                .filter(bit -> parsesWithout(whole, bit))
                .count();

        assertThat(kept).isBetween(1000L, 8L * whole.length - 1000);
    }

    private boolean parsesWithout(byte[] whole, int bit) {
        byte[] damaged = whole.clone();
        damaged[bit / 8] ^= (byte) (1 << (bit % 8));
        try {
            Quake2Bsp bsp = read(damaged);
            bsp.lightLayouts().forEach(bsp.light()::samplesOf);
            return true;
        } catch (FormatException e) {
            return false;
        }
    }

    @Test
    void readsAnExtendedMapWithDecoupledLight() throws IOException {
        Quake2Bsp bsp = read(Files.readAllBytes(RealData.shared("data/quake2/baseq2/maps/example-qbism.bsp")));

        assertThat(bsp.format()).isEqualTo(Quake2Bsp.Format.QBSP);
        assertThat(bsp.extensions()).contains("DECOUPLED_LM", "FACENORMALS");
        assertThat(bsp.lightLayouts()).anyMatch(layout -> layout.sampleCount() > 0);
        assertThat(warnings).isEmpty();
    }
}
