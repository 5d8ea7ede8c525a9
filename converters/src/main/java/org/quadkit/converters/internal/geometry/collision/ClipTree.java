package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayDeque;
import java.util.List;
import org.quadkit.converters.internal.scene.Plane;

/** The clip nodes of a BSP tree: planes that divide space into solid and empty cells. Trees may share nodes, but no node lies below itself. */
public final class ClipTree {
    /** The child that is an empty cell. */
    public static final int EMPTY = -1;
    /** The child that is a solid cell. */
    public static final int SOLID = -2;

    private final Node[] nodes;

    /** A plane and what lies on each side of it: a node's index, {@link #EMPTY} or {@link #SOLID}. */
    public record Node(Plane plane, int front, int back) {}

    /** Takes damaged nodes too: a link that leads nowhere, in a circle or to a broken plane becomes empty space. */
    public ClipTree(List<Node> nodes) {
        this.nodes = nodes.toArray(Node[]::new);
        var seen = new boolean[this.nodes.length];
        var repaired = new boolean[this.nodes.length];
        for (int root = 0; root < this.nodes.length; root++) {
            if (!seen[root]) {
                repairBelow(root, seen, repaired);
            }
        }
    }

    /** Depth first, so a child that is seen but not yet repaired lies on the path to its own parent. */
    private void repairBelow(int root, boolean[] seen, boolean[] repaired) {
        var path = new ArrayDeque<>(List.of(root));
        while (!path.isEmpty()) {
            int index = path.element();
            seen[index] = true;
            Node node = nodes[index];
            int front = link(node.front);
            int back = link(node.back);
            if (front >= 0 && !seen[front]) {
                path.push(front);
            } else if (back >= 0 && !seen[back]) {
                path.push(back);
            } else {
                nodes[index] = new Node(
                        node.plane,
                        front < 0 || repaired[front] ? front : EMPTY,
                        back < 0 || repaired[back] ? back : EMPTY);
                repaired[path.pop()] = true;
            }
        }
    }

    /** The child if it is solid or a usable node, else {@link #EMPTY}. */
    int link(int child) {
        boolean usable = child >= 0 && child < nodes.length && Brush.isValid(nodes[child].plane);
        return usable || child == SOLID ? child : EMPTY;
    }

    /** As they are once repaired. */
    public List<Node> nodes() {
        return List.of(nodes);
    }

    Node node(int index) {
        return nodes[index];
    }
}
