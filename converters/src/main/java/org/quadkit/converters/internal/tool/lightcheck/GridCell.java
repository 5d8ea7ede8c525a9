package org.quadkit.converters.internal.tool.lightcheck;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A cube of a grid over the map. */
public record GridCell(long x, long y, long z) {
    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    public static GridCell of(Vector3dc point, double side) {
        return new GridCell((long) Math.floor(point.x() / side), (long) Math.floor(point.y() / side), (long)
                Math.floor(point.z() / side));
    }

    /** This one and the 26 that touch it. */
    Stream<GridCell> withNeighbors() {
        return IntStream.range(0, 27).mapToObj(i -> new GridCell(x + i % 3 - 1, y + i / 3 % 3 - 1, z + i / 9 - 1));
    }

    /** A record's own hash is the same for cells a step apart in x and 31 in y, which makes a wide floor very slow. */
    @Override
    public int hashCode() {
        return Long.hashCode(((x * SCATTER + y) * SCATTER + z) * SCATTER);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridCell cell && x == cell.x && y == cell.y && z == cell.z;
    }
}
