package org.quadkit.converters.internal.color;

import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.CubeFace;

/** Unrolls four faces of a sky box into a strip whose columns are closed paths of neighbouring texels. */
final class CubeRing {
    private CubeRing() {}

    /**
     * The strip around {@code axis}: {@code 4 * side} rows of {@code side} texels, each as its offset in an array of
     * the six faces.
     */
    static int[] texels(int axis, int side) {
        int[] strip = new int[4 * side * side];
        for (int number = 0; number < CubeFace.ALL.size(); number++) {
            CubeFace face = CubeFace.ALL.get(number);
            Vector3f centre = face.point(0, 0);
            if (centre.get(axis) != 0) {
                continue;
            }
            Vector3f along = new Vector3f().setComponent(axis, 1);
            Vector3f onward = along.cross(centre, new Vector3f());
            Vector3f right = face.point(1, 0).sub(centre);
            Vector3f down = face.point(0, -1).sub(centre);
            int quarter = quarterOf(centre, axis);
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    int column = coordinate(along.dot(right), along.dot(down), x, y, side);
                    int row = quarter * side + coordinate(onward.dot(right), onward.dot(down), x, y, side);
                    strip[row * side + column] = (number * side + y) * side + x;
                }
            }
        }
        return strip;
    }

    /** How many quarter turns about {@code axis} lead from the next axis to {@code centre}. */
    private static int quarterOf(Vector3f centre, int axis) {
        float first = centre.get((axis + 1) % 3);
        return first != 0 ? 1 - (int) first : 2 - (int) centre.get((axis + 2) % 3);
    }

    /** A texel's coordinate along a direction that is one of the picture's axes, forward or backward. */
    private static int coordinate(float perRight, float perDown, int x, int y, int side) {
        int coordinate = perRight != 0 ? x : y;
        return perRight + perDown > 0 ? coordinate : side - 1 - coordinate;
    }
}
