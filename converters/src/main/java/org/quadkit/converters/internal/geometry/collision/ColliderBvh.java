package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.bvh.Boxes;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.WorldState;

/** Colliders in a BVH, where the map is loaded. Of two that are hit at once, the first in the BVH's order wins. */
final class ColliderBvh {
    /**
     * The colliders of one instance, or of the fixed world.
     *
     * @param origin the instance's when the map is loaded, by which the colliders are already moved
     */
    record Group(int instance, Vector3fc origin, List<? extends Collider> colliders) {
        static Group fixed(List<? extends Collider> colliders) {
            return new Group(CollisionWorld.FIXED, new Vector3f(), colliders);
        }
    }

    /** With its index in {@link #colliders}. */
    private record Entry(Collider collider, Bounds bounds, int index, int instance) {}

    /** An instance when the map is loaded. */
    private record Loaded(Vector3fc origin, Bounds bounds) {}

    /** In the order given. */
    final List<Collider> colliders;

    /** Whose {@link #colliders} are. */
    final List<Ownership.Run> runs;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Loaded> instances = new HashMap<>();
    private final float[] boxes;
    private final Bvh bvh;

    /** No query finds a collider whose bounds are not finite. An instance has at most one group. */
    ColliderBvh(List<Group> groups) {
        List<Collider> all = new ArrayList<>();
        for (Group group : groups) {
            Bounds union = Bounds.EMPTY;
            for (Collider collider : group.colliders) {
                Bounds bounds = collider.bounds();
                if (isFinite(bounds)) {
                    entries.add(new Entry(collider, bounds, all.size(), group.instance));
                    union = union.union(bounds);
                }
                all.add(collider);
            }
            if (!union.isEmpty()) {
                instances.put(group.instance, new Loaded(group.origin, union));
            }
        }
        colliders = List.copyOf(all);
        runs = groups.stream()
                .filter(group -> !group.colliders.isEmpty())
                .map(group -> new Ownership.Run(group.instance, group.origin, group.colliders.size()))
                .toList();
        boxes = Boxes.of(entries, Entry::bounds);
        bvh = Bvh.balanced(boxes);
    }

    static ColliderBvh ofFixed(List<? extends Collider> colliders) {
        return new ColliderBvh(List.of(Group.fixed(colliders)));
    }

    /** The counts of {@code owners} add up to that of the colliders. */
    static ColliderBvh ofOwned(List<Collider> colliders, List<Ownership.Run> owners) {
        List<Group> groups = new ArrayList<>();
        int first = 0;
        for (Ownership.Run run : owners) {
            groups.add(new Group(run.instance(), run.origin(), colliders.subList(first, first + run.count())));
            first += run.count();
        }
        return new ColliderBvh(groups);
    }

    private static boolean isFinite(Bounds box) {
        return Float.isFinite(box.minX() + box.minY() + box.minZ() + box.maxX() + box.maxY() + box.maxZ());
    }

    /** Clips a trace against every collider, where the state has it. */
    void clip(Trace trace, WorldState state) {
        forEachNear(trace, state, (entry, local) -> local.clip(entry.collider, entry.instance));
    }

    /** The indices in {@link #colliders} of those in which a trace starts, rising. */
    IntStream containing(Trace trace, WorldState state) {
        IntStream.Builder indices = IntStream.builder();
        forEachNear(trace, state, (entry, local) -> {
            if (local.startsInside(entry.collider)) {
                indices.add(entry.index);
            }
        });
        return indices.build().sorted();
    }

    /** The BVH is never rebuilt: for each moved instance, the trace is taken back to where that was loaded. */
    private void forEachNear(Trace trace, WorldState state, BiConsumer<Entry, Trace> action) {
        forEachNear(
                trace, instance -> state.isPresent(instance) && !state.moved().containsKey(instance), action);
        state.moved().forEach((moved, transform) -> {
            Loaded loaded = instances.get(moved);
            if (loaded != null && state.isPresent(moved)) {
                trace.inSpaceOf(transform, loaded.origin, local -> {
                    if (local.mayTouch(loaded.bounds)) {
                        forEachNear(local, instance -> instance == moved, action);
                    }
                });
            }
        });
    }

    private void forEachNear(Trace trace, IntPredicate ofInstance, BiConsumer<Entry, Trace> action) {
        bvh.forEachInBox(trace.min, trace.max, item -> {
            if (Boxes.overlaps(boxes, 6 * item, trace.min, trace.max) && ofInstance.test(entries.get(item).instance)) {
                action.accept(entries.get(item), trace);
            }
        });
    }
}
