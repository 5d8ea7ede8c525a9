package org.quadkit.converters.internal.scene;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a world differs, in one frame, from what was loaded. Immutable, and equal states give equal frames. Instances
 * are named by their index in {@link World#instances}.
 *
 * @param moved the transform of each instance that does not have its {@link Instance#transform}
 * @param absent the instances that are not drawn, cast no shadow and block nothing
 * @param frames the texture frame of each brush instance whose frame is not 0
 * @param lightStyles the values of each light style that differs from the world's, as in {@link LightStyles}
 */
public record WorldState(
        Map<Integer, Transform> moved,
        Set<Integer> absent,
        Map<Integer, Integer> frames,
        Map<Integer, List<Integer>> lightStyles) {
    /** Any world as it was loaded. */
    public static final WorldState INITIAL = builder().build();

    public WorldState {
        moved = ImmutableMap.copyOf(moved);
        absent = ImmutableSet.copyOf(absent);
        frames = ImmutableMap.copyOf(frames);
        lightStyles = ImmutableMap.copyOf(lightStyles);
    }

    public static Builder builder() {
        return new Builder();
    }

    public boolean isPresent(int instance) {
        return !absent.contains(instance);
    }

    public boolean isMoved(int instance) {
        return moved.containsKey(instance);
    }

    public int frame(int instance) {
        return frames.getOrDefault(instance, 0);
    }

    /** Where an instance of {@code world} is now. */
    public Transform transform(World world, int instance) {
        Transform now = moved.get(instance);
        return now != null ? now : world.instances().get(instance).transform();
    }

    /** Starts from the world as it was loaded. */
    public static final class Builder {
        private final Map<Integer, Transform> moved = new HashMap<>();
        private final Set<Integer> absent = new HashSet<>();
        private final Map<Integer, Integer> frames = new HashMap<>();
        private final Map<Integer, List<Integer>> lightStyles = new HashMap<>();

        private Builder() {}

        public Builder move(int instance, Transform transform) {
            moved.put(instance, transform);
            return this;
        }

        public Builder remove(int instance) {
            absent.add(instance);
            return this;
        }

        public Builder frame(int instance, int frame) {
            frames.put(instance, frame);
            return this;
        }

        public Builder lightStyle(int style, List<Integer> values) {
            lightStyles.put(style, List.copyOf(values));
            return this;
        }

        public WorldState build() {
            return new WorldState(moved, absent, frames, lightStyles);
        }
    }
}
