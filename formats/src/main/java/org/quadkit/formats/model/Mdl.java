package org.quadkit.formats.model;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A Quake model. The engine negates an entity's pitch when it draws one.
 *
 * @param skins at least one, all of one size, in the game's palette
 * @param frames at least one
 * @param flags trails and effects; see {@link #rotates} and {@link #hasHoles}
 * @param trailingBytes how much follows the last frame: editors keep their own data there
 */
public record Mdl(Mesh mesh, List<Group<Pixels>> skins, List<Group<Frame>> frames, int flags, int trailingBytes)
        implements ModelFile {
    private static final int ROTATES = 8;
    private static final int HOLES = 0x4000;

    /** Keeps immutable copies. */
    public Mdl {
        skins = ImmutableList.copyOf(skins);
        frames = ImmutableList.copyOf(frames);
    }

    /** A named pose of the mesh. */
    public record Frame(String name, int pose) {}

    @Override
    public int frameCount() {
        return frames.size();
    }

    /** The skin that an entity's {@code skin} number picks: the first if there is no such skin. */
    public Group<Pixels> skin(int index) {
        return Group.orFirst(skins, index);
    }

    /** The frame that an entity's {@code frame} number picks: the first if there is no such frame. */
    public Group<Frame> frame(int index) {
        return Group.orFirst(frames, index);
    }

    /** Whether it spins, as a weapon that waits to be picked up does. */
    public boolean rotates() {
        return (flags & ROTATES) != 0;
    }

    /** Whether index 255 of its skins is transparent. */
    public boolean hasHoles() {
        return (flags & HOLES) != 0;
    }
}
