package org.quadkit.converters.internal.importer.quake3;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The 162 directions that the game can send in a byte: an icosahedron whose edges are cut in four. */
final class ByteDirections {
    private static final int CUTS = 4;
    private static final List<Vector3fc> ALL = all();

    private ByteDirections() {}

    static Vector3fc nearest(Vector3fc direction) {
        return Collections.max(ALL, Comparator.comparingDouble(direction::dot));
    }

    private static List<Vector3fc> all() {
        List<Vector3fc> all = new ArrayList<>();
        for (Set<Vector3fc> three : Sets.combinations(corners(), 3)) {
            List<Vector3fc> face = List.copyOf(three);
            Vector3fc a = face.get(0);
            Vector3fc b = face.get(1);
            Vector3fc c = face.get(2);
            // Only neighbouring corners are less than a right angle apart.
            if (a.dot(b) > 0 && b.dot(c) > 0 && c.dot(a) > 0) {
                for (int i = 0; i <= CUTS; i++) {
                    for (int j = 0; i + j <= CUTS; j++) {
                        all.add(new Vector3f(a)
                                .mul(i)
                                .fma(j, b)
                                .fma(CUTS - i - j, c)
                                .normalize());
                    }
                }
            }
        }
        return List.copyOf(all);
    }

    private static ImmutableSet<Vector3fc> corners() {
        // The golden ratio, rounded so that sums which should cancel do so exactly.
        float golden = Math.round((1 + Math.sqrt(5)) / 2 * 0x1p16) / 0x1p16f;
        var corners = ImmutableSet.<Vector3fc>builder();
        for (float small : new float[] {-1, 1}) {
            for (float large : new float[] {-golden, golden}) {
                corners.add(
                        new Vector3f(small, 0, large), new Vector3f(0, large, small), new Vector3f(large, small, 0));
            }
        }
        return corners.build();
    }
}
