package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.WorldState;

/** The instances of one {@link WorldState}, ready for culling. Only read once made, so that threads can share it. */
public final class PlacedInstances {
    /** An instance's shapes, their bounds in the world, the PVS clusters that those touch, and its portals. */
    record Entry(List<Shape> shapes, Bounds bounds, int[] clusters, Map<Shape, int[]> portals) {}

    /** Those that are present, in the world's order. */
    final List<Entry> entries;

    /** Each portal surface of the static world and the instances, with the clusters that it touches. */
    final Map<Shape, int[]> portals = new LinkedHashMap<>();

    private final CullTree tree;
    private final WorldState state;
    private final List<Entry> initial;
    private final Map<Shape, int[]> staticPortals;

    private PlacedInstances(CullTree tree, WorldState state, List<Entry> initial, Map<Shape, int[]> staticPortals) {
        this.tree = tree;
        this.state = state;
        this.initial = initial;
        this.staticPortals = staticPortals;
        entries = new ArrayList<>(initial.size());
        for (int instance = 0; instance < initial.size(); instance++) {
            if (state.isPresent(instance)) {
                Entry unmoved = initial.get(instance);
                Transform to = state.moved().get(instance);
                entries.add(
                        to == null
                                ? unmoved
                                : entry(
                                        unmoved.shapes.stream()
                                                .map(shape -> shape.movedTo(to))
                                                .toList(),
                                        tree));
            }
        }
        portals.putAll(staticPortals);
        entries.forEach(entry -> portals.putAll(entry.portals));
    }

    /** As they were loaded. */
    public static PlacedInstances initial(CullTree tree) {
        List<Entry> entries = tree.shapes.instances.stream()
                .map(shapes -> entry(shapes, tree))
                .toList();
        return new PlacedInstances(tree, WorldState.INITIAL, entries, portalsAmong(tree.shapes.staticShapes, tree));
    }

    /** The same instances in another state. Only those that it moves are worked out again. */
    public PlacedInstances in(WorldState next) {
        return next.equals(state) ? this : new PlacedInstances(tree, next, initial, staticPortals);
    }

    private static Entry entry(List<Shape> shapes, CullTree tree) {
        Bounds bounds = shapes.stream().map(Shape::bounds).reduce(Bounds.EMPTY, Bounds::union);
        return new Entry(shapes, bounds, tree.clustersTouching(bounds), portalsAmong(shapes, tree));
    }

    private static Map<Shape, int[]> portalsAmong(List<Shape> shapes, CullTree tree) {
        Map<Shape, int[]> portals = new LinkedHashMap<>();
        for (Shape shape : shapes) {
            if (shape.material().sort() == Material.SORT_PORTAL) {
                portals.put(shape, tree.clustersTouching(shape.bounds()));
            }
        }
        return portals;
    }
}
