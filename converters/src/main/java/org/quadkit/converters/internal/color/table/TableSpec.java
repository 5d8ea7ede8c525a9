package org.quadkit.converters.internal.color.table;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import org.quadkit.formats.image.Palette;

/**
 * All that decides a table.
 *
 * @param rows how many there are; a blend has one for each source index
 * @param linear whether the equation works in linear light, and not on sRGB values as the games do
 */
public record TableSpec(
        boolean blends, int rows, Equation equation, boolean linear, int fogColor, Source source, Target target) {
    public TableSpec {
        checkArgument(rows >= 2 && rows <= Palette.SIZE, "a table has 2 to 256 levels, not %s", rows);
    }

    /**
     * The colours that are drawn.
     *
     * @param keys the indices that have no effect in a blend, and stay as they are under light or fog
     */
    public record Source(Palette palette, Opacities opacities, ImmutableSet<Integer> keys) {}

    /**
     * The colours that are drawn over, and that the table holds.
     *
     * @param keys the indices that a blend leaves alone
     * @param allowed the indices that may stand for a changed colour
     */
    public record Target(Palette palette, ImmutableSet<Integer> keys, ImmutableSet<Integer> allowed) {
        public Target {
            checkArgument(!allowed.isEmpty(), "no index is left for the results");
        }
    }
}
