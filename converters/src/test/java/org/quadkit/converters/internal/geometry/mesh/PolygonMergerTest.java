package org.quadkit.converters.internal.geometry.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;

class PolygonMergerTest {
    private static final Stage PLAIN = Stage.of(Paint.of(Texture.placeholder("t")), Blend.REPLACE);
    private static final int[] QUAD = {0, 1, 2, 0, 2, 3};

    private static List<float[]> vertices(int... xy) {
        List<float[]> vertices = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            float[] vertex = new float[Vertices.STRIDE];
            vertex[0] = xy[i];
            vertex[1] = xy[i + 1];
            vertex[Mesh.TEXTURE] = xy[i] / 64f;
            vertices.add(vertex);
        }
        return vertices;
    }

    private static List<float[]> square() {
        return vertices(0, 0, 0, 8, 8, 8, 8, 0);
    }

    private static Mesh merge(Stage stage, List<float[]> vertices, int... corners) {
        return PolygonMerger.merge(TriangleMesh.of(vertices, corners), Material.of("m", 3, List.of(stage)), 128);
    }

    @Test
    void dropsAFansCentreButKeepsVerticesOnStraightEdges() {
        Mesh mesh =
                merge(PLAIN, vertices(4, 4, 0, 0, 0, 3, 0, 8, 8, 8, 8, 0), 0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 1);

        assertThat(mesh.polygonStarts()).containsExactly(0, 5);
        assertThat(mesh.vertexCount()).isEqualTo(5);
    }

    @Test
    void takesInATriangleWithoutArea() {
        Mesh mesh = merge(PLAIN, vertices(0, 0, 0, 3, 0, 8, 8, 8, 8, 0), 0, 1, 2, 0, 2, 3, 0, 3, 4);

        assertThat(mesh.polygonStarts()).containsExactly(0, 5);
    }

    @Test
    void joinsTrianglesThatHaveCopiesOfTheirVertices() {
        Mesh mesh = merge(PLAIN, vertices(0, 0, 0, 8, 8, 8, 0, 0, 8, 8, 8, 0), 0, 1, 2, 3, 4, 5);

        assertThat(mesh.polygonStarts()).containsExactly(0, 4);
    }

    @Test
    void keepsTheTwoSidesOfASheetApart() {
        assertThat(merge(PLAIN, square(), 0, 1, 2, 2, 1, 0).polygonStarts()).containsExactly(0, 3, 6);
    }

    @Test
    void mindsOnlyWhatTheMaterialReads() {
        Stage lit = Stage.of(new Paint.Light(), Blend.REPLACE);
        Stage tinted = PLAIN.withColor(new RgbGen.Vertex(1, false), AlphaGen.OPAQUE);
        Stage faded = PLAIN.withColor(RgbGen.WHITE, new AlphaGen.Vertex(false));
        List<Stage> stages = List.of(PLAIN, lit, tinted, faded);

        assertThat(polygonsWhenBent(Mesh.POSITION + 2, stages)).containsExactly(2, 2, 2, 2);
        assertThat(polygonsWhenBent(Mesh.NORMAL, stages)).containsExactly(1, 1, 1, 1);
        assertThat(polygonsWhenBent(Mesh.TEXTURE + 1, stages)).containsExactly(2, 1, 2, 2);
        assertThat(polygonsWhenBent(Mesh.LIGHT, stages)).containsExactly(1, 2, 1, 1);
        assertThat(polygonsWhenBent(Vertices.COLOR, stages)).containsExactly(1, 1, 2, 1);
        assertThat(polygonsWhenBent(Vertices.ALPHA, stages)).containsExactly(1, 1, 1, 2);
    }

    private static List<Integer> polygonsWhenBent(int number, List<Stage> stages) {
        List<float[]> bent = square();
        bent.get(3)[number] += 3;
        return stages.stream()
                .map(stage -> merge(stage, bent, QUAD).polygonCount())
                .toList();
    }

    @Test
    void leavesTrianglesToEffectsThatWorkAtVertices() {
        assertThat(List.of(
                        PLAIN.withCoordinates(new TcGen.Environment(), List.of()),
                        PLAIN.withCoordinates(new TcGen.Base(), List.of(new TcMod.Turbulence(1, 0, 1))),
                        PLAIN.withColor(RgbGen.WHITE, new AlphaGen.Distance(256))))
                .allSatisfy(stage ->
                        assertThat(merge(stage, square(), QUAD).corners()).containsExactly(QUAD));
    }

    /** Any choice of the 32 triangles of a grid, holes and all. */
    @Property(seed = "5", tries = 300)
    void coversTheSameGroundWithConvexPolygons(@ForAll int left, @ForAll int out) {
        int[] all = new VertexGrid(5, 5, 0, new float[0]).triangles();
        int chosen = ~(left & out);
        int[] corners = IntStream.range(0, all.length)
                .filter(i -> (chosen >> (i / 3) & 1) != 0)
                .map(i -> all[i])
                .toArray();
        List<float[]> grid = vertices(
                IntStream.range(0, 25).flatMap(i -> IntStream.of(i % 5, i / 5)).toArray());

        Mesh mesh = merge(PLAIN, grid, corners);

        for (int triangle = 0; triangle < 32; triangle++) {
            int[] own = Arrays.copyOfRange(all, 3 * triangle, 3 * triangle + 3);
            double x = Arrays.stream(own).map(i -> i % 5).sum() / 3.0 + 0.013;
            double y = Arrays.stream(own).map(i -> i / 5).sum() / 3.0 + 0.007;
            assertThat(IntStream.range(0, mesh.polygonCount()).filter(i -> isRightOfEveryEdge(mesh, i, x, y)))
                    .hasSize(chosen >> triangle & 1);
        }
    }

    private static boolean isRightOfEveryEdge(Mesh mesh, int polygon, double x, double y) {
        int[] corners =
                Arrays.copyOfRange(mesh.corners(), mesh.polygonStarts()[polygon], mesh.polygonStarts()[polygon + 1]);
        float[] v = mesh.vertices();
        return IntStream.range(0, corners.length).allMatch(i -> {
            int a = corners[i] * Mesh.STRIDE;
            int b = corners[(i + 1) % corners.length] * Mesh.STRIDE;
            return (v[b] - v[a]) * (y - v[a + 1]) < (v[b + 1] - v[a + 1]) * (x - v[a]);
        });
    }
}
