package org.quadkit.viewer;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import java.util.Set;

/** Something that the renderer can add to what a game's own engine draws. Later versions may add more. */
public enum Effect {
    /** Dithers between mip levels. */
    TRILINEAR,
    /** Keeps floors sharp at a grazing angle. */
    ANISOTROPIC,
    /** Dithers between the frames of an animated texture. */
    FRAME_BLEND,
    /** Lets a liquid's texture flow over all sides of a solid, with no seam at its edges. */
    MELT,
    /** Fades clear liquids and sprites where they near what is behind them. */
    SOFT_DEPTH,
    /** Lays a sky's clouds on planes at several heights, which fade at the horizon. */
    HORIZON,
    /** Shows moving clouds through the holes of a sky box. */
    HYBRID_SKY,
    /** Dithers between two textures by vertex alpha or by normal. */
    CROSSFADE,
    /** Smooths silhouettes. */
    EDGE_AA,
    /** Lets torches, lava and teleporters give off particles. */
    PARTICLES;

    /** Those that are on unless turned off. Later versions may choose others. */
    public static Set<Effect> defaults() {
        return Sets.immutableEnumSet(TRILINEAR, ANISOTROPIC, FRAME_BLEND, SOFT_DEPTH, HYBRID_SKY, CROSSFADE, EDGE_AA);
    }

    /** Those with which a frame looks as the game's own engine draws it. */
    public static Set<Effect> plain() {
        return Sets.immutableEnumSet(TRILINEAR);
    }

    /** Its name on the command line, such as {@code edge-aa}. */
    public String label() {
        return Ascii.toLowerCase(name()).replace('_', '-');
    }
}
