package org.quadkit.converters.internal.scene;

import java.util.List;

/**
 * An animated triangle mesh: a monster, an item or a sprite. It faces +x, with z up.
 *
 * @param animations never empty; a still model has one of a single pose
 * @param skins for a model that is shown alone with no skin chosen, the names of all, the one that it wears first
 */
public record Model(String name, List<Part> parts, List<Animation> animations, Facing facing, List<String> skins) {
    /** One with no skins to choose from. */
    public Model(String name, List<Part> parts, List<Animation> animations, Facing facing) {
        this(name, parts, animations, facing, List.of());
    }

    /**
     * The triangles that share a material.
     *
     * @param mesh triangles and texture coordinates; its positions and normals are those of the first pose
     * @param poses all parts of a model have as many
     */
    public record Part(Mesh mesh, Poses poses) {
        public static final int POSE_STRIDE = 6;

        /** A part that is animated by morph targets. */
        public Part(Mesh mesh, List<float[]> targets) {
            this(mesh, new Poses.Morphed(targets));
        }
    }

    /**
     * Poses in a loop. Each is reached when the one before it ends.
     *
     * @param ends when each pose ends, in seconds from the loop's start, strictly rising from above 0
     * @param smooth whether vertices are interpolated towards the next pose
     * @param directional whether the view's direction picks the pose, and the clock does not: the poses share a turn
     *     evenly, counterclockwise from the one that is seen from the front
     */
    public record Animation(String name, int[] poses, float[] ends, boolean smooth, boolean directional) {
        /** One that runs by the clock. */
        public Animation(String name, int[] poses, float[] ends, boolean smooth) {
            this(name, poses, ends, smooth, false);
        }

        public Animation asDirectional() {
            return new Animation(name, poses, ends, false, true);
        }
    }

    /**
     * The billboard mode: how a model turns to face the viewer. The turn comes after a prop's own axes, which then can
     * only roll or scale it.
     */
    public enum Facing {
        /** Not at all. */
        FIXED,
        /** Its +x against the view's direction, and its z up the screen. */
        SCREEN,
        /** The same, but only about the world's z. */
        UPRIGHT_TO_SCREEN,
        /** About the world's z, with its +x towards the eye. */
        UPRIGHT_TO_EYE
    }
}
