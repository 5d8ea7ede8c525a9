package org.quadkit.converters.internal.color;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.PaletteSwap;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/**
 * The palette swaps that a user asks for: Quake's player colours, and colour cycling.
 *
 * @param shirt with {@code trousers}, the row of 16 in Quake's palette that models' skins show for that range
 * @param cycle a range whose colours move down by one index {@code cycleRate} times a second
 */
public record Recoloring(int shirt, int trousers, @Nullable IndexRange cycle, float cycleRate) {
    /** The rows that skins are painted in. */
    private static final int SHIRT_ROW = 1;

    private static final int TROUSERS_ROW = 6;
    private static final int ROW = 16;
    private static final int LAST_ROW = 13;
    /** From this row on, Quake's ramps run from bright to dark. */
    private static final int FIRST_REVERSED_ROW = 8;

    public static final Recoloring NONE = new Recoloring(SHIRT_ROW, TROUSERS_ROW, null, 0);

    public Recoloring {
        checkArgument(
                Math.min(shirt, trousers) >= 0 && Math.max(shirt, trousers) <= LAST_ROW,
                "shirt and trouser colours must be from 0 to 13, but are %s and %s",
                shirt,
                trousers);
        checkArgument(Float.isFinite(cycleRate), "a cycle's rate must be a finite number");
    }

    /**
     * Attaches the swaps to the world's paints.
     *
     * @param quantizedInto the range that a given palette keeps true colour to; null under a fitted palette, whose
     *     indices mean nothing, so that the textures are recoloured instead
     */
    public World applyTo(World world, @Nullable IndexRange quantizedInto) {
        if (equals(NONE)) {
            return world;
        }
        Set<Integer> skins = world.modelInstances().stream()
                .flatMap(prop -> Arrays.stream(prop.materials()).boxed())
                .collect(Collectors.toSet());
        boolean cyclesAll = cycle != null
                && quantizedInto != null
                && cycle.contains(quantizedInto.first())
                && cycle.contains(quantizedInto.last());
        List<Material> materials = IntStream.range(0, world.materials().size())
                .mapToObj(number -> swapped(world.materials().get(number), skins.contains(number), cyclesAll))
                .map(material -> quantizedInto == null ? PaletteSwap.unrolled(material) : material)
                .toList();
        return world.toBuilder().materials(materials).build();
    }

    private Material swapped(Material material, boolean skin, boolean cyclesAll) {
        return material.withStages(material.stages().stream()
                .map(stage -> stage.paint() instanceof Paint.Frames frames
                        ? stage.withPaint(swapped(frames, skin, cyclesAll))
                        : stage)
                .toList());
    }

    private Paint swapped(Paint.Frames frames, boolean skin, boolean cyclesAll) {
        Texture.Indexed indexed = frames.textures().get(0).indexed();
        int[] base = IntStream.range(0, QuadPalette.SIZE).toArray();
        boolean hasPlayerColors = skin && indexed != null && (shirt != SHIRT_ROW || trousers != TROUSERS_ROW);
        if (hasPlayerColors) {
            remapRow(base, SHIRT_ROW, shirt);
            remapRow(base, TROUSERS_ROW, trousers);
        }
        // An animated texture is not colour-cycled as well.
        IndexRange range = frames.textures().size() == 1 ? cycle : null;
        if (range != null && (cyclesAll || (indexed != null && uses(indexed, range)))) {
            List<int[]> steps = IntStream.range(0, range.size())
                    .mapToObj(step -> Arrays.stream(base)
                            .map(index -> range.contains(index)
                                    ? range.first() + (index - range.first() + step) % range.size()
                                    : index)
                            .toArray())
                    .toList();
            return new Paint.Frames(frames.textures(), frames.perSecond(), new PaletteSwap(steps, cycleRate));
        }
        return hasPlayerColors
                ? new Paint.Frames(frames.textures(), frames.perSecond(), new PaletteSwap(List.of(base), 0))
                : frames;
    }

    private static void remapRow(int[] indices, int paintedRow, int shownRow) {
        for (int i = 0; i < ROW; i++) {
            indices[paintedRow * ROW + i] = shownRow * ROW + (shownRow < FIRST_REVERSED_ROW ? i : ROW - 1 - i);
        }
    }

    private static boolean uses(Texture.Indexed indexed, IndexRange range) {
        byte[] indices = indexed.indices();
        return IntStream.range(0, indices.length).anyMatch(i -> range.contains(Byte.toUnsignedInt(indices[i])));
    }
}
