package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadkit.formats.image.Palette;

/**
 * A sprite of Quake or Half-Life.
 *
 * @param palette a Half-Life sprite's own; Quake's use the game's
 * @param frames at least one
 * @param angledFrames the indices of the frames whose eight pictures show it from eight directions, and not in turn
 */
public record Spr(
        Orientation orientation,
        Blend blend,
        Optional<Palette> palette,
        List<Group<Frame>> frames,
        Set<Integer> angledFrames)
        implements ModelFile {
    /** Keeps immutable copies. */
    public Spr {
        frames = ImmutableList.copyOf(frames);
        angledFrames = ImmutableSet.copyOf(angledFrames);
    }

    /** A sprite with no angled frames. */
    public Spr(Orientation orientation, Blend blend, Optional<Palette> palette, List<Group<Frame>> frames) {
        this(orientation, blend, palette, frames, Set.of());
    }

    /** The billboard mode, in the order of the file's numbers. */
    public enum Orientation {
        /** Upright, and parallel to the view. */
        PARALLEL_UPRIGHT,
        /** Upright, and facing the eye. */
        FACING_UPRIGHT,
        /** Parallel to the view. */
        PARALLEL,
        /** Fixed by the entity's angles. */
        ORIENTED,
        /** Parallel to the view, and rolled by the entity's angle. */
        PARALLEL_ORIENTED
    }

    /** What its indices mean, in the order of Half-Life's numbers. */
    public enum Blend {
        /** Every index is a colour. */
        OPAQUE,
        /** The colours are added to what lies behind. */
        ADDITIVE,
        /** The index is the opacity, and the palette's last entry the colour. */
        INDEX_ALPHA,
        /** Index 255 is transparent, as in all of Quake's sprites. */
        ALPHA_TEST
    }

    /** A picture whose top left corner lies {@code left} units right of the origin and {@code top} units above it. */
    public record Frame(int left, int top, Pixels pixels) {}

    @Override
    public int frameCount() {
        return frames.size();
    }

    /** The frame that an entity's {@code frame} number picks: the first if there is no such frame. */
    public Group<Frame> frame(int index) {
        return Group.orFirst(frames, index);
    }
}
