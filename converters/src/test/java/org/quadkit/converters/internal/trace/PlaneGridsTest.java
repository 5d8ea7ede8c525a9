package org.quadkit.converters.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;

class PlaneGridsTest {
    /** Listed in each cell of the finest grid, they would take gigabytes. */
    @Test
    void aPileOfTrianglesFitsInMemoryAndIsHit() {
        float[] vertices = new float[3 * Mesh.STRIDE];
        vertices[Mesh.STRIDE + 1] = 100;
        vertices[2 * Mesh.STRIDE] = 100;
        var mesh = new Mesh(vertices, new int[3], new int[] {0, 1, 2}, new int[] {0, 3});
        var triangles = new TriangleSoup();
        for (int i = 0; i < 30_000; i++) {
            triangles.add(mesh, vertices, Transform.IDENTITY, new RayMaterial(false, new Vector3f(), null), i);
        }
        var grids = new PlaneGrids(triangles);
        var ray = new Ray();
        ray.x = 20;
        ray.y = 20;
        ray.z = 8;
        ray.aim(0, 0, -1, 100, false);

        grids.intersect(grids.add(new Plane(0, 0, 1, 0), 0, triangles.size()), 8, ray);

        assertThat(ray.length).isEqualTo(8);
    }
}
