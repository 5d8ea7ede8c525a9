package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The poses of one part of a model. Each kind stores them in its own way, and all yield vertices. */
public sealed interface Poses {
    /** The number of poses. */
    int size();

    /** The vertices of one pose, {@link Model.Part#POSE_STRIDE} finite floats each: position, then unit normal. */
    float[] get(int pose);

    /** The vertices of each pose, in order. */
    default Stream<float[]> stream() {
        return IntStream.range(0, size()).mapToObj(this::get);
    }

    /** Morph targets: every pose stores all its vertices, as in MDL, MD2 and MD3. */
    record Morphed(List<float[]> targets) implements Poses {
        @Override
        public int size() {
            return targets.size();
        }

        @Override
        public float[] get(int pose) {
            return targets.get(pose);
        }
    }
}
