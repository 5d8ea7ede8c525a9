package org.quadkit.converters.internal.scene;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a world differs, in one frame, from what was loaded. Immutable, and equal states give equal frames. Instances
 * are named by their index in {@link World#instances}.
 *
 * @param moved the transform of each instance that does not have its {@link Instance#transform}
 * @param absent the instances that are not drawn, cast no shadow and block nothing
 * @param frames the texture frame of each brush instance whose frame is not 0
 * @param lightStyles the values of each light style that differs from the world's, as in {@link LightStyles}
 * @param models each model instance that does not look as it was loaded. Numbers past the world's last are further
 *     models, which are all in {@code moved} too, and cast no shadow
 * @param fog in the place of the world's global fog
 */
public record WorldState(
        Map<Integer, Transform> moved,
        Set<Integer> absent,
        Map<Integer, Integer> frames,
        Map<Integer, List<Integer>> lightStyles,
        Map<Integer, ModelState> models,
        @Nullable GlobalFog fog) {
    /** Any world as it was loaded. */
    public static final WorldState INITIAL = builder().build();

    public WorldState {
        moved = ImmutableMap.copyOf(moved);
        absent = ImmutableSet.copyOf(absent);
        frames = ImmutableMap.copyOf(frames);
        lightStyles = ImmutableMap.copyOf(lightStyles);
        models = ImmutableMap.copyOf(models);
    }

    public static Builder builder() {
        return new Builder();
    }

    public WorldState withMoved(Map<Integer, Transform> transforms) {
        return new WorldState(transforms, absent, frames, lightStyles, models, fog);
    }

    public WorldState withAbsent(Set<Integer> instances) {
        return new WorldState(moved, instances, frames, lightStyles, models, fog);
    }

    public WorldState withModels(Map<Integer, ModelState> changed) {
        return new WorldState(moved, absent, frames, lightStyles, changed, fog);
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
        private final Map<Integer, ModelState> models = new HashMap<>();
        private @Nullable GlobalFog fog;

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

        public Builder model(int instance, ModelState state) {
            models.put(instance, state);
            return this;
        }

        public Builder fog(@Nullable GlobalFog value) {
            fog = value;
            return this;
        }

        public WorldState build() {
            return new WorldState(moved, absent, frames, lightStyles, models, fog);
        }
    }
}
