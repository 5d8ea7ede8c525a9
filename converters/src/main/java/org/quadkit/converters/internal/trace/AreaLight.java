package org.quadkit.converters.internal.trace;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Transform;

/** An emissive surface. Area sampling has unbounded variance close by, so within {@link #nearRange} it is left to the paths that hit it. */
final class AreaLight implements Emitter {
    /** Keeps a shadow ray from hitting the panel itself. */
    private static final float SHADOW_EPSILON = 0.25f;

    private final Illumination.Panel panel;
    private final TriangleSoup triangles = new TriangleSoup();
    private final float[] areaCdf;
    private final float area;
    private final Bounds bounds;
    private final float nearRange;

    /** {@code stopsRays} says whether paths can hit it. */
    AreaLight(Illumination.Panel panel, Mesh mesh, boolean stopsRays) {
        this.panel = panel;
        triangles.add(
                mesh,
                mesh.vertices(),
                Transform.IDENTITY,
                new RayMaterial(false, new Vector3f(), null),
                panel.surface());
        areaCdf = new float[triangles.size()];
        float sum = 0;
        for (int i = 0; i < areaCdf.length; i++) {
            sum += triangles.cross(i, new Vector3f()).length() / 2;
            areaCdf[i] = sum;
        }
        area = sum;
        bounds = mesh.bounds();
        nearRange = stopsRays ? (float) Math.sqrt(area) / 2 : 0;
    }

    float nearRange() {
        return nearRange;
    }

    @Override
    public Vector3fc color() {
        return panel.color();
    }

    @Override
    public int style() {
        return panel.style();
    }

    @Override
    public double importance(Bounds box) {
        double distance = Emitter.distance(box, bounds) + 32;
        return area / (Math.PI * distance * distance + area);
    }

    @Override
    public float sample(PathVertex point, Sample sample) {
        int found = Arrays.binarySearch(areaCdf, point.random() * area);
        int triangle = Math.min(areaCdf.length - 1, found < 0 ? ~found : found);
        float first = point.random();
        float second = point.random();
        boolean folded = first + second > 1;
        Vector3f direction = triangles
                .point(triangle, folded ? 1 - first : first, folded ? 1 - second : second, sample.direction)
                .sub(point.position);
        float distance = direction.length();
        float arriving = direction.mul(1 / distance).dot(point.normal);
        Vector3f front = triangles.cross(triangle, point.scratch);
        float leaving = -direction.dot(front) / front.length();
        if (!(arriving > 0 && leaving > 0) || (point.continues && distance < nearRange)) {
            return 0;
        }
        sample.distance = distance - SHADOW_EPSILON / Math.max(leaving, 0.05f);
        sample.toSky = false;
        return arriving * leaving * area / ((float) Math.PI * distance * distance);
    }
}
