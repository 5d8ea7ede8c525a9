package org.quadkit.converters.internal.importer.bsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.Projection;

class LiquidCellsTest {
    private static List<Vec3> rectangle(float left, float right) {
        return List.of(new Vec3(left, 0, 0), new Vec3(left, 64, 0), new Vec3(right, 64, 0), new Vec3(right, 0, 0));
    }

    @Test
    void aFaceIsCutAlongTheGridButLeavesNoSliver() {
        assertThat(LiquidCells.of(rectangle(-7, 136), 64))
                .extracting(
                        cell -> cell.stream().map(Vec3::x).distinct().sorted().toList())
                .containsExactlyInAnyOrder(List.of(-7f, 64f), List.of(64f, 128f), List.of(128f, 136f));
    }

    @ParameterizedTest
    @CsvSource({"CORNER_FAN, 4", "CENTER_FAN, 8"})
    void theTrianglesCoverTheFaceAndFaceItsWay(TextureMapping.Subdivision how, int triangles) {
        Mesh mesh = new FacePolygon(rectangle(0, 128), new Vector3d(0, 0, 1), 8192, false)
                .mesh(TextureMapping.ofLiquid(Projection.ZERO).subdivided(how), Projection.ZERO, 64);

        assertThat(mesh.area()).isEqualTo(8192);
        assertThat(mesh.triangles()).hasSize(triangles).allMatch(at -> mesh.cross(at[0], at[1], at[2]).z > 0);
    }
}
