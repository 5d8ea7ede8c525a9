package org.quadkit.viewer.internal.geometry;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.ModelState;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.WorldState;

/** The instances of one {@link WorldState}, ready for culling. Only read once made, so that threads can share it. */
public final class PlacedInstances {
    /**
     * An instance's shapes, their bounds in the world, and its portals.
     *
     * @param clusters those that the bounds touch; most moving instances are out of view and never asked
     */
    record Entry(List<Shape> shapes, CullBox box, Supplier<int[]> clusters, Map<Shape, int[]> portals) {}

    /** Those that are present, in the world's order. */
    final List<Entry> entries;

    /** Each portal surface of the static world and the instances, with the clusters that it touches. */
    final Map<Shape, int[]> portals = new LinkedHashMap<>();

    private final CullTree tree;
    private final WorldState state;

    /** By instance and texture frame. */
    private final List<List<Entry>> initial;

    /** By instance; null for one that is absent. */
    private final @Nullable Entry[] byInstance;

    /** The models that the state adds. */
    private final Map<Integer, Entry> further = new HashMap<>();

    private final Map<Shape, int[]> staticPortals;

    private PlacedInstances(
            CullTree tree,
            WorldState state,
            List<List<Entry>> initial,
            Map<Shape, int[]> staticPortals,
            @Nullable PlacedInstances earlier) {
        this.tree = tree;
        this.state = state;
        this.initial = initial;
        this.staticPortals = staticPortals;
        byInstance = new Entry[initial.size()];
        entries = new ArrayList<>(initial.size());
        portals.putAll(staticPortals);
        // Most instances are in none of the state's maps, and a bit is quicker to look up.
        var changed = new BitSet(initial.size());
        state.moved().keySet().forEach(changed::set);
        state.absent().forEach(changed::set);
        state.frames().keySet().forEach(changed::set);
        state.models().keySet().forEach(changed::set);
        for (int instance = 0; instance < initial.size(); instance++) {
            if (!changed.get(instance)) {
                byInstance[instance] = add(initial.get(instance).get(0));
            } else if (state.isPresent(instance)) {
                byInstance[instance] = add(keepOrPlace(instance, earlier));
            }
        }
        for (int instance = changed.nextSetBit(initial.size());
                instance >= 0;
                instance = changed.nextSetBit(instance + 1)) {
            if (state.models().containsKey(instance)) {
                further.put(instance, add(keepOrPlace(instance, earlier)));
            }
        }
    }

    private Entry keepOrPlace(int instance, @Nullable PlacedInstances earlier) {
        Entry kept = earlier == null ? null : earlier.entryIfAlike(instance, state);
        return kept == null ? place(instance) : kept;
    }

    private Entry add(Entry entry) {
        if (!entry.shapes.isEmpty()) {
            entries.add(entry);
            portals.putAll(entry.portals);
        }
        return entry;
    }

    /** As they were loaded. */
    public static PlacedInstances initial(CullTree tree) {
        List<List<Entry>> entries = tree.shapes.instances.stream()
                .map(frames ->
                        frames.stream().map(shapes -> entry(shapes, tree)).toList())
                .toList();
        return new PlacedInstances(
                tree, WorldState.INITIAL, entries, portalsAmong(tree.shapes.staticShapes, tree), null);
    }

    /** The same instances in another state. Only those that differ are worked out again. */
    public PlacedInstances in(WorldState next) {
        return next.equals(state) ? this : new PlacedInstances(tree, next, initial, staticPortals, this);
    }

    private @Nullable Entry entryIfAlike(int instance, WorldState other) {
        boolean isAlike = state.frame(instance) == other.frame(instance)
                && Objects.equals(state.moved().get(instance), other.moved().get(instance))
                && Objects.equals(state.models().get(instance), other.models().get(instance));
        return !isAlike ? null : instance < byInstance.length ? byInstance[instance] : further.get(instance);
    }

    private Entry place(int instance) {
        ModelState model = state.models().get(instance);
        if (model != null) {
            return entry(tree.shapes.of(model, state.transform(tree.shapes.world, instance)), tree);
        }
        List<Entry> frames = initial.get(instance);
        Entry unmoved = frames.get(Math.floorMod(state.frame(instance), frames.size()));
        Transform to = state.moved().get(instance);
        return to == null
                ? unmoved
                : entry(unmoved.shapes.stream().map(shape -> shape.movedTo(to)).toList(), tree);
    }

    private static Entry entry(List<Shape> shapes, CullTree tree) {
        CullBox box = CullBox.around(Lists.transform(shapes, shape -> shape.box));
        return new Entry(
                shapes, box, Suppliers.memoize(() -> tree.clustersTouching(box.bounds())), portalsAmong(shapes, tree));
    }

    private static Map<Shape, int[]> portalsAmong(List<Shape> shapes, CullTree tree) {
        Map<Shape, int[]> portals = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            if (shape.material().sort() == Material.SORT_PORTAL) {
                portals.put(shape, tree.clustersTouching(shape.box.bounds()));
            }
        }
        return portals;
    }
}
