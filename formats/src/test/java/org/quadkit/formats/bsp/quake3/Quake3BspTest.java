package org.quadkit.formats.bsp.quake3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.bsp.quake3.Quake3MapBuilder.everything;
import static org.quadkit.formats.bsp.quake3.Quake3MapBuilder.poke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Run;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface.Kind;

class Quake3BspTest {
    private static final int NAN = Float.floatToIntBits(Float.NaN);

    private final List<String> warnings = new ArrayList<>();

    private Quake3Bsp parse(byte[] content) throws FormatException {
        return Quake3Bsp.read("t.bsp", content, (file, message) -> warnings.add(message));
    }

    @Test
    void readsEveryLump() throws FormatException {
        Quake3Bsp bsp = parse(everything().put(Lump.LIGHT_GRID, 1, 2).build());

        assertThat(bsp.entities().get(0).className()).isEqualTo("worldspawn");
        assertThat(bsp.shaders()).containsExactly(new Quake3Bsp.Shader("wall", 0, 1));
        assertThat(bsp.planes().get(1).distance()).isEqualTo(48);
        assertThat(bsp.nodes().get(0).back()).isEqualTo(~1);
        assertThat(bsp.leaves().get(0).surfaces().of(bsp.leafSurfaces()).asList())
                .containsExactly(0, 1, 2);
        assertThat(bsp.leaves().get(0).brushes().of(bsp.leafBrushes()).asList()).containsExactly(0);
        assertThat(bsp.models().get(1).surfaces()).isEqualTo(new Run(3, 1));
        assertThat(bsp.brushes().get(0).sides().of(bsp.brushSides()).get(1).plane())
                .isEqualTo(1);
        assertThat(bsp.fogs()).containsExactly(new Quake3Bsp.Fog("mist", 0, 1));
        assertThat(bsp.surfaces())
                .extracting(Surface::kind)
                .containsExactly(Kind.PLANAR, Kind.PATCH, Kind.FLARE, Kind.MESH);
        assertThat(bsp.surfaces().get(0).normal().z()).isEqualTo(1);
        assertThat(bsp.vertices().get(2).argb()).isEqualTo(0x802040c0);
        assertThat(bsp.vertices().get(2).t()).isEqualTo(0.5f);
        assertThat(bsp.lightmaps().get(1)).isEqualTo((byte) 0x20);
        assertThat(bsp.lightGrid().remaining()).isEqualTo(8);
        assertThat(bsp.clusters().rows().get()).isEqualTo((byte) 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void endsANameAtItsNulOrItsFieldsEnd() throws FormatException {
        Quake3Bsp bsp = parse(
                everything().shader("a\0junk", 0).shader("x".repeat(64), 7).build());

        assertThat(bsp.shaders()).extracting(Quake3Bsp.Shader::name).containsExactly("wall", "a", "x".repeat(64));
    }

    @Test
    void readsNanAsZeroAndWarnsOnlyOfPositions() throws FormatException {
        assertThat(parse(poke(everything().build(), Lump.VERTICES, 20, NAN))
                        .vertices()
                        .get(0)
                        .lightS())
                .isZero();
        assertThat(warnings).isEmpty();

        assertThat(parse(poke(everything().build(), Lump.VERTICES, 0, NAN))
                        .vertices()
                        .get(0)
                        .position()
                        .x())
                .isZero();
        assertThat(warnings).singleElement().asString().contains("VERTICES");
    }

    @Test
    void takesAFogThatDoesNotExistAsNone() throws FormatException {
        assertThat(parse(poke(everything().build(), Lump.SURFACES, 4, 1))
                        .surfaces()
                        .get(0)
                        .fog())
                .isEqualTo(-1);
    }

    @Test
    void aFogSeenThroughASideThatItLacksHasNoSurface() throws FormatException {
        assertThat(parse(poke(everything().build(), Lump.FOGS, 68, 2))
                        .fogs()
                        .get(0)
                        .visibleSide())
                .isEqualTo(-1);
        assertThat(warnings).singleElement().asString().contains("side 2 of 2");
    }

    @Test
    void dropsVisibilityThatIsTooShort() throws FormatException {
        assertThat(parse(poke(everything().build(), Lump.VISIBILITY, 0, 5))
                        .clusters()
                        .count())
                .isZero();
        assertThat(warnings).singleElement().asString().contains("VISIBILITY");
    }

    @ParameterizedTest
    @CsvSource({
        "NODES, 0, 2, 'plane 2, but there are 2'",
        "NODES, 4, 0, on or below a cycle",
        "NODES, 8, -3, 'leaf 2, but there are 2'",
        "LEAF_SURFACES, 0, 4, 'surface 4, but there are 4'",
        "LEAF_BRUSHES, 0, 1, 'brush 1, but there are 1'",
        "MODELS, 24, 2147483647, surface 2147483647",
        "BRUSHES, 8, 1, 'shader 1, but there are 1'",
        "BRUSH_SIDES, 0, -1, plane -1",
        "FOGS, 64, 1, refers to brush 1",
        "SURFACES, 20, 7, refers to index",
        "SURFACES, 200, 1, patch of 1 by 3",
    })
    void namesTheRecordWithABadReference(Lump lump, int offset, int value, String cause) {
        assertThatThrownBy(() -> parse(poke(everything().build(), lump, offset, value)))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("t.bsp: lump " + lump + ", offset 0x")
                .hasMessageContaining(cause);
    }

    @Test
    void anIndexBeyondItsOwnSurfaceCostsAFaceButIsRefusedInAMesh() throws FormatException {
        assertThat(parse(poke(everything().build(), Lump.INDICES, 0, 4))
                        .surfaces()
                        .get(0)
                        .indices()
                        .count())
                .isZero();
        assertThat(warnings).singleElement().asString().contains("record 0", "the face is left out");
        assertThatThrownBy(() -> parse(poke(everything().build(), Lump.INDICES, 24, 4)))
                .hasMessageContaining("vertex 4, but there are 4");
    }

    @Test
    void mendsCountsThatTheGameDoesNotMind() throws FormatException {
        assertThat(parse(poke(everything().build(), Lump.SURFACES, 24, 5))
                        .surfaces()
                        .get(0)
                        .indices()
                        .count())
                .isEqualTo(3);
        assertThat(parse(poke(everything().build(), Lump.SURFACES, 120, 7))
                        .surfaces()
                        .get(1)
                        .vertices()
                        .count())
                .isEqualTo(9);
        assertThat(parse(poke(everything().build(), Lump.LEAVES, 36, 4))
                        .leaves()
                        .get(0)
                        .surfaces()
                        .count())
                .isEqualTo(3);
        assertThat(parse(poke(everything().build(), Lump.LEAVES, 40, -1))
                        .leaves()
                        .get(0)
                        .brushes())
                .isEqualTo(new Quake3Bsp.Run(0, 0));
        assertThat(warnings).hasSize(4);
    }

    @Test
    void refusesATreeTooDeepForRecursion() {
        Quake3MapBuilder map = everything();
        for (int node = 1; node <= 2048; node++) {
            map.put(Lump.NODES, 0, node < 2048 ? node + 1 : ~0, ~1, new byte[24]);
        }

        assertThatThrownBy(() -> parse(poke(map.build(), Lump.NODES, 4, 1)))
                .hasMessageContaining("more than 2048 levels deep");
    }

    @Test
    void refusesRunsThatUnfoldFarBeyondTheFile() {
        Quake3MapBuilder map = everything().put(Lump.BRUSH_SIDES, new byte[8 * 1000]);
        for (int i = 0; i < 100; i++) {
            map.put(Lump.BRUSHES, 0, 1000, 0);
        }

        assertThatThrownBy(() -> parse(map.build())).hasMessageContaining("use each side more than 16 times");
    }

    @Test
    void refusesOtherVersions() {
        byte[] map = everything().build();
        map[4] = 38;

        assertThatThrownBy(() -> parse(map)).hasMessageContaining("not a Quake III map");
    }

    @Property(seed = "46", tries = 300)
    void refusesEveryTruncation(@ForAll @IntRange(max = 1 << 20) int length) {
        byte[] map = everything().build();

        assertThatThrownBy(() -> parse(Arrays.copyOf(map, length % map.length)))
                .isInstanceOf(FormatException.class)
                .hasMessageStartingWith("t.bsp: ");
    }

    @Test
    void readsOpenArenaAsCounted() throws FormatException {
        List<List<Kind>> kinds = new ArrayList<>();
        int withFog = 0;
        try (SearchPath game = SearchPath.open(RealData.openArena(), Warnings.IGNORE)) {
            for (Entry entry : game.entries("maps", ".bsp")) {
                Quake3Bsp bsp = parse(entry.read());
                kinds.add(bsp.surfaces().stream().map(Surface::kind).distinct().toList());
                withFog += bsp.fogs().isEmpty() ? 0 : 1;
            }
        }

        assertThat(kinds).hasSize(72);
        assertThat(kinds).filteredOn(map -> map.contains(Kind.PATCH)).hasSize(47);
        assertThat(kinds).filteredOn(map -> map.contains(Kind.FLARE)).hasSize(54);
        assertThat(withFog).isEqualTo(25);
        assertThat(warnings).isEmpty();
    }
}
