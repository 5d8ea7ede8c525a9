package org.quadkit.converters.internal.scene;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * How a world differs, in one frame, from what was loaded. Immutable, and equal states give equal frames. Instances
 * are named by their index in {@link World#instances}.
 *
 * @param moved the transform of each instance that does not have its {@link Instance#transform}
 * @param absent the instances that are not drawn, cast no shadow and block nothing
 */
public record WorldState(Map<Integer, Transform> moved, Set<Integer> absent) {
    /** Any world as it was loaded. */
    public static final WorldState INITIAL = builder().build();

    public WorldState {
        moved = ImmutableMap.copyOf(moved);
        absent = ImmutableSet.copyOf(absent);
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

    /** Where an instance of {@code world} is now. */
    public Transform transform(World world, int instance) {
        Transform now = moved.get(instance);
        return now != null ? now : world.instances().get(instance).transform();
    }

    /** Starts from the world as it was loaded. */
    public static final class Builder {
        private final Map<Integer, Transform> moved = new HashMap<>();
        private final Set<Integer> absent = new HashSet<>();

        private Builder() {}

        public Builder move(int instance, Transform transform) {
            moved.put(instance, transform);
            return this;
        }

        public Builder remove(int instance) {
            absent.add(instance);
            return this;
        }

        public WorldState build() {
            return new WorldState(moved, absent);
        }
    }
}
