package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.stream.Stream;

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
 */
public record Sky(
        List<Texture> box, List<Texture> nearBox, float cloudHeight, boolean hidesWhatIsBehind, boolean cloudsBehind) {
    /** A sky with nothing in front of its clouds. */
    public static Sky of(List<Texture> box, float cloudHeight, boolean hidesWhatIsBehind) {
        return new Sky(box, List.of(), cloudHeight, hidesWhatIsBehind, false);
    }

    /** The faces of both boxes. */
    public Stream<Texture> textures() {
        return Stream.concat(box.stream(), nearBox.stream());
    }
}
