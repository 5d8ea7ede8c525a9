package org.quadkit.converters.internal.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Visibility.Node;

class BspTreesTest {
    private static Node node(int front, int back) {
        return new Node(new Plane(0, 0, 1, 0), front, back, 0, 0);
    }

    @Test
    void nodesThatTheHeadDoesNotReachAreLeftOutEvenIfTheyRunInACircle() {
        List<Node> lump = List.of(node(3, ~0), node(2, 2), node(1, 0), node(~1, ~2));

        assertThat(BspTrees.below(0, lump::get)).containsExactly(node(1, ~0), node(~1, ~2));
    }

    @Test
    void aWorldOfOneLeafKeepsThatLeaf() {
        assertThat(BspTrees.below(~0, number -> node(0, 0))).isEmpty();
        assertThat(BspTrees.below(~4, number -> node(0, 0))).containsExactly(node(~4, ~4));
    }
}
