package org.quadkit.converters.internal.scene;

import java.util.List;

/**
 * What a sky surface shows: a box, and over it the material's stages as clouds.
 *
 * @param box none, or six square textures of one size that do not tile, in the order of {@link CubeFace}; they are
 *     shown at their own brightness
 * @param cloudHeight for stages with {@link TcGen.Base}, the height of the sphere that they lie on
 * @param hidesWhatIsBehind whether the surface is as solid as a wall, or infinitely far
 */
public record Sky(List<Texture> box, float cloudHeight, boolean hidesWhatIsBehind) {}
