package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * What a sky surface shows: a box, and over it the material's stages as clouds.
 *
 * @param box none, or six square textures of one size that do not tile, in the order of {@link CubeFace}; they are
 *     shown at their own brightness, and may have alpha
 * @param nearBox none, or another such box, which lies in front of the clouds
 * @param cloudHeight for stages with {@link TcGen.Base}, the height of the sphere that they lie on
 * @param hidesWhatIsBehind whether the surface is as solid as a wall, or infinitely far
 * @param cloudsBehind whether the clouds show only through the holes of {@code box}; where its alpha is ignored, the
 *     box is all that shows
 * @param rotation how the whole sky is turned, if it is
 */
public record Sky(
        List<Texture> box,
        List<Texture> nearBox,
        float cloudHeight,
        boolean hidesWhatIsBehind,
        boolean cloudsBehind,
        @Nullable Rotation rotation) {
    /** A turn about a unit {@code axis}, counterclockwise as seen from its tip. */
    public record Rotation(Vector3fc axis, float degrees, float degreesPerSecond) {
        /** In radians. */
        public double angleAt(double seconds) {
            return Math.toRadians((degrees + degreesPerSecond * seconds) % 360);
        }
    }

    /** A sky that stands still. */
    public Sky(
            List<Texture> box,
            List<Texture> nearBox,
            float cloudHeight,
            boolean hidesWhatIsBehind,
            boolean cloudsBehind) {
        this(box, nearBox, cloudHeight, hidesWhatIsBehind, cloudsBehind, null);
    }

    public Sky withRotation(@Nullable Rotation newRotation) {
        return new Sky(box, nearBox, cloudHeight, hidesWhatIsBehind, cloudsBehind, newRotation);
    }

    /** A sky with nothing in front of its clouds. */
    public static Sky of(List<Texture> box, float cloudHeight, boolean hidesWhatIsBehind) {
        return new Sky(box, List.of(), cloudHeight, hidesWhatIsBehind, false);
    }

    /** The faces of both boxes. */
    public Stream<Texture> textures() {
        return Stream.concat(box.stream(), nearBox.stream());
    }
}
