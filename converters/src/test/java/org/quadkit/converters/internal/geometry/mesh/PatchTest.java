package org.quadkit.converters.internal.geometry.mesh;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

class PatchTest {
    /** A vault over x from 0 to 256, from y = 0 to {@code farY}, with its middle control point at each end given. */
    private static VertexGrid vault(double nearPeak, double farPeak, double farY) {
        return Shapes.grid(
                3,
                3,
                (x, y) -> new Vector3d(128 * x, farY * y / 2, x != 1 ? 0 : nearPeak + (farPeak - nearPeak) * y / 2));
    }

    /** The curve deviates by half the height of its control point, and each half of an interval by about a quarter as much as the whole. */
    @ParameterizedTest
    @CsvSource({"0.1, 4, 2", "8, 4, 3", "8.1, 4, 5", "64, 4, 9", "64, 1, 17"})
    void halvesUntilTheBowIsWithinTheError(double control, double error, int columns) {
        VertexGrid grid = new BezierPatch(vault(control, control, 64), error).tessellate();

        assertThat(grid.height()).isEqualTo(2);
        assertThat(grid.width()).isEqualTo(columns);
    }

    @Test
    void boundsTheGridHoweverSmallTheError() {
        assertThat(new BezierPatch(Shapes.grid(3, 3, (x, y) -> new Vector3d(1e6 * x, y, 1e6 * (x % 2))), 0)
                        .tessellate()
                        .width())
                .isEqualTo(129);
    }

    @Test
    void putsVerticesOnTheCurve() {
        VertexGrid grid = new BezierPatch(vault(64, 64, 64), 4).tessellate();

        assertThat(grid.position(2, 1)).isEqualTo(new Vector3d(64, 64, 24));
        assertThat(grid.position(4, 0)).isEqualTo(new Vector3d(128, 0, 32));
    }

    @ParameterizedTest
    @CsvSource({"3, 5", "5, 3"})
    void windsClockwiseAboutItsNormals(int width, int height) {
        var patch = new BezierPatch(Shapes.grid(width, height, (x, y) -> new Vector3d(8 * x, 8 * y, 0)), 4);
        TriangleMesh sheet = PatchStitcher.stitch(List.of(patch)).get(0);
        List<float[]> vertices = sheet.vertices();

        assertThat(vertices).allMatch(vertex -> vertex[Mesh.NORMAL + 2] == 1);
        assertThat(sheet.corners())
                .hasSize(4)
                .allMatch(at -> new TriangleGradients(vertices.get(at[0]), vertices.get(at[1]), vertices.get(at[2]))
                                .unitNormal()
                                .z
                        == 1);
    }

    @Test
    void hasNoCreaseWhereACylinderCloses() {
        int[] xs = {1, 1, 0, -1, -1, -1, 0, 1, 1};
        int[] ys = {0, 1, 1, 1, 0, -1, -1, -1, 0};
        var cylinder = new BezierPatch(Shapes.grid(9, 3, (i, z) -> new Vector3d(xs[i], ys[i], z).mul(32)), 4);

        float[] seam = PatchStitcher.stitch(List.of(cylinder)).get(0).vertices().get(0);

        assertThat(seam[Mesh.NORMAL]).isCloseTo(1, within(1e-5f));
    }

    @Property(seed = "4", tries = 60)
    void neighboursShareTheirEdgesHoweverEachIsCut(
            @ForAll @IntRange(max = 300) int shared,
            @ForAll @IntRange(max = 900) int one,
            @ForAll @IntRange(max = 900) int other) {
        List<TriangleMesh> stitchers = PatchStitcher.stitch(List.of(
                new BezierPatch(vault(shared, one, 64), 4), new BezierPatch(mirrored(vault(shared, other, -64)), 4)));

        assertThat(Shapes.openEdges(stitchers)).isNotEmpty().noneMatch(PatchTest::liesAlongTheSeam);
    }

    @Test
    void meetsANeighbourThatHasOnlyHalfOfTheCurve() {
        double[] heights = {0, 32, 32};
        VertexGrid half = Shapes.grid(3, 3, (x, y) -> new Vector3d(64 * x, -32 * y, heights[x]));

        List<TriangleMesh> stitchers = PatchStitcher.stitch(
                List.of(new BezierPatch(vault(64, 64, 64), 40), new BezierPatch(mirrored(half), 1)));

        assertThat(Shapes.openEdges(stitchers))
                .filteredOn(PatchTest::liesAlongTheSeam)
                .containsExactly(List.of(new Vector3d(256, 0, 0), new Vector3d(128, 0, 32)));
    }

    @Test
    void closesTheCracksOfRealMaps() throws IOException {
        int cracksUnstitched = 0;
        try (SearchPath game = SearchPath.open(RealData.openArena(), Warnings.IGNORE)) {
            for (String name : List.of("oa_dm5", "kaos2", "oa_shouse", "am_mckinleyish2", "oa_dm3", "suspended")) {
                byte[] content =
                        game.find("maps/" + name + ".bsp").orElseThrow().read();
                List<VertexGrid> controls = controls(Quake3Bsp.read(name, content, Warnings.IGNORE));
                List<BezierPatch> patches =
                        controls.stream().map(grid -> new BezierPatch(grid, 4)).toList();

                assertThat(cracks(controls, PatchStitcher.stitch(patches)))
                        .as(name)
                        .isEmpty();
                List<TriangleMesh> alone = patches.stream()
                        .map(patch -> PatchStitcher.stitch(List.of(patch)).get(0))
                        .toList();
                cracksUnstitched += cracks(controls, alone).size();
            }
        }
        assertThat(cracksUnstitched).isPositive();
    }

    private static boolean liesAlongTheSeam(List<Vector3d> edge) {
        return edge.get(0).y == 0 && edge.get(1).y == 0;
    }

    private static VertexGrid mirrored(VertexGrid grid) {
        return Shapes.grid(3, 3, (x, y) -> grid.position(2 - x, y));
    }

    private static List<VertexGrid> controls(Quake3Bsp bsp) {
        return bsp.surfaces().stream()
                .filter(surface -> surface.kind() == Quake3Bsp.Surface.Kind.PATCH)
                .map(patch -> Shapes.grid(patch.patchWidth(), patch.patchHeight(), (x, y) -> {
                    var at = patch.vertices()
                            .of(bsp.vertices())
                            .get(y * patch.patchWidth() + x)
                            .position();
                    return new Vector3d(at.x(), at.y(), at.z());
                }))
                .toList();
    }

    /** The curves that several patches have on their rims, but not with the same vertices. */
    private static List<QuadraticBezier> cracks(List<VertexGrid> controls, List<TriangleMesh> stitchers) {
        Map<List<Object>, Set<Vector3d>> seen = new HashMap<>();
        List<QuadraticBezier> cracks = new ArrayList<>();
        for (int i = 0; i < controls.size(); i++) {
            TriangleMesh sheet = stitchers.get(i);
            for (QuadraticBezier curve : rimCurves(controls.get(i))) {
                Set<Vector3d> onIt = sheet.corners().stream()
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .mapToObj(vertex -> Vertices.position(sheet.vertices().get(vertex)))
                        .filter(point -> liesOn(curve, point))
                        .collect(toSet());
                Set<Vector3d> earlier =
                        seen.putIfAbsent(List.of(Set.of(curve.start(), curve.end()), curve.control()), onIt);
                if (earlier != null && !earlier.equals(onIt)) {
                    cracks.add(curve);
                }
            }
        }
        return cracks;
    }

    private static boolean liesOn(QuadraticBezier curve, Vector3dc point) {
        return curve.at(curve.nearest(point)).distance(point) < 0.05;
    }

    private static List<QuadraticBezier> rimCurves(VertexGrid grid) {
        List<QuadraticBezier> curves = new ArrayList<>();
        for (int y : new int[] {0, grid.height() - 1}) {
            for (int x = 0; x + 2 < grid.width(); x += 2) {
                curves.add(new QuadraticBezier(grid.position(x, y), grid.position(x + 1, y), grid.position(x + 2, y)));
            }
        }
        for (int x : new int[] {0, grid.width() - 1}) {
            for (int y = 0; y + 2 < grid.height(); y += 2) {
                curves.add(new QuadraticBezier(grid.position(x, y), grid.position(x, y + 1), grid.position(x, y + 2)));
            }
        }
        return curves.stream()
                .filter(curve -> curve.deviation() >= 0.1 && !curve.start().equals(curve.end()))
                .toList();
    }
}
