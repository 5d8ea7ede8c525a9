package org.quadkit.converters.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * Polygons that share a material and a lightmap.
 *
 * @param material an index into the world's materials
 * @param lightmap what a {@link Paint.Light} stage shows; without one that stage is white
 * @param fogVolume an index into the world's fog volumes, or {@link #NO_FOG}
 */
public record Surface(int material, Mesh mesh, @Nullable Lightmap lightmap, int fogVolume) {
    public static final int NO_FOG = -1;
}
