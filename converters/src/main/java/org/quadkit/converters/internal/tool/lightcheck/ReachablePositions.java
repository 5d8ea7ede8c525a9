package org.quadkit.converters.internal.tool.lightcheck;

import java.util.Collection;
import java.util.List;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.geometry.bvh.WorkBudget;
import org.quadkit.converters.internal.scene.World;

/** Where a player can get to, for those who need no more of a light check. */
public final class ReachablePositions {
    /** The side of the grid's squares, each of which has a position for each floor in it. */
    public static final double SPACING = Reachability.STRIDE;

    private ReachablePositions() {}

    /** The player's eye at each position. */
    public static Collection<Vector3dc> of(World world) {
        // Walls matter to what is seen from a position, not to getting there.
        return new Reachability(world, new LitPolygonBvh(List.of(), new WorkBudget(0))).positions();
    }
}
