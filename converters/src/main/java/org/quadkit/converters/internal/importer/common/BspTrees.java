package org.quadkit.converters.internal.importer.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Visibility.Node;

/** Takes the world's tree out of a lump of nodes, whose others belong to brush entities or to nothing. */
public final class BspTrees {
    private BspTrees() {}

    /** The nodes from {@code head} down, numbered afresh from 0. None may be reached twice. Leaves keep their numbers. */
    public static List<Node> below(int head, IntFunction<Node> inFile) {
        if (head < ~0) {
            // Without nodes the root would be leaf 0.
            return List.of(new Node(new Plane(0, 0, 1, 0), head, head, 0, 0));
        }
        List<Node> nodes = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        number(head, order);
        // Breadth first: numbering a child appends it to the order.
        while (nodes.size() < order.size()) {
            Node node = inFile.apply(order.get(nodes.size()));
            nodes.add(new Node(
                    node.plane(),
                    number(node.front(), order),
                    number(node.back(), order),
                    node.firstSurface(),
                    node.surfaceCount()));
        }
        return List.copyOf(nodes);
    }

    private static int number(int child, List<Integer> order) {
        if (child < 0) {
            return child;
        }
        order.add(child);
        return order.size() - 1;
    }
}
