package org.quadkit.viewer.internal.particle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ParticleSource;

/**
 * A level parallelogram, or the triangle that is half of it, from which particles start.
 *
 * @param rise the greatest height that they reach above it
 * @param count how many are alive at any time
 */
record EmitterArea(
        ParticleStyle style,
        Vector3fc corner,
        Vector3fc first,
        Vector3fc second,
        boolean triangle,
        float rise,
        int count) {
    private static final int EMBERS = 14;
    private static final float EMBER_RISE = 36;
    private static final float SPLASH_RISE = 40;

    /** A teleporter that is a pad on the floor glitters as high as a player stands. */
    private static final float MIN_GLITTER_RISE = 56;

    /** A pool gets a particle for each of these lengths in the side of its square, so that a lake does not boil. */
    private static final double LAVA_SIDE_EACH = 8;

    private static final double TELEPORTER_SIDE_AREA_EACH = 100;
    private static final int MAX = 2000;

    static EmitterArea of(ParticleSource source) {
        Bounds box = source.bounds();
        var corner = new Vector3f(box.minX(), box.minY(), box.minZ());
        var first = new Vector3f(box.maxX() - box.minX(), 0, 0);
        var second = new Vector3f(0, box.maxY() - box.minY(), 0);
        float height = box.maxZ() - box.minZ();
        return switch (source.kind()) {
            case FLAME ->
                new EmitterArea(ParticleStyle.EMBERS, corner, first, second, false, height + EMBER_RISE, EMBERS);
            case TELEPORTER -> {
                float rise = Math.max(MIN_GLITTER_RISE, height);
                double count = EMBERS + (first.x + second.y) * rise / TELEPORTER_SIDE_AREA_EACH;
                yield new EmitterArea(
                        ParticleStyle.GLITTER, corner, first, second, false, rise, (int) Math.min(MAX / 10.0, count));
            }
        };
    }

    /** One for each triangle of a lava surface that faces up and gets any particle. */
    static List<EmitterArea> overLava(Mesh mesh) {
        List<EmitterArea> areas = new ArrayList<>();
        double areaEach = LAVA_SIDE_EACH * Math.sqrt(mesh.area() + 1);
        // Small triangles pass on what they are owed. Each surface starts with another share, so none is favoured.
        double owed = (Arrays.hashCode(mesh.vertices()) >>> 8) % 101 / 101.0;
        for (int[] triangle : mesh.triangles()) {
            Vector3f cross = mesh.cross(triangle[0], triangle[1], triangle[2]);
            owed += cross.z > 0.7 * cross.length() ? cross.z / 2 / areaEach : 0;
            if (owed >= 1) {
                Vector3f corner = mesh.vector(triangle[0], Mesh.POSITION);
                areas.add(new EmitterArea(
                        ParticleStyle.SPLASHES,
                        corner,
                        mesh.vector(triangle[1], Mesh.POSITION).sub(corner),
                        mesh.vector(triangle[2], Mesh.POSITION).sub(corner),
                        true,
                        SPLASH_RISE,
                        (int) Math.min(MAX, owed)));
                owed %= 1;
            }
        }
        return areas;
    }

    /** Around every particle's centre. */
    Bounds bounds() {
        Vector3f b = new Vector3f(corner).add(first);
        Vector3f c = new Vector3f(corner).add(second);
        Vector3f d = triangle ? c : new Vector3f(b).add(second);
        Bounds base = Bounds.EMPTY
                .including(corner.x(), corner.y(), corner.z())
                .including(b.x, b.y, b.z)
                .including(c.x, c.y, c.z)
                .including(d.x, d.y, d.z);
        return base.union(base.moved(0, 0, rise)).grown(style.drift + 1);
    }
}
