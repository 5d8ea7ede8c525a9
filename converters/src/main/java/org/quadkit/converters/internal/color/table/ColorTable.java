package org.quadkit.converters.internal.color.table;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.ColorMatcher;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.QuadricolorPng;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Palette;

/** A finished table of 256 columns. Each cell is one index of the destination palette, or a Quadricolor of four. */
public final class ColorTable {
    public static final int COLUMNS = Palette.SIZE;

    private static final int PREVIEW_SIDE = 2 * COLUMNS;
    private static final int PREVIEW_GAP = 8;
    private static final int PREVIEW_BACKGROUND = 0x808080;

    private final Palette palette;
    private final boolean quadricolors;
    private final int rows;
    private final int[] wanted;
    private final int[] cells;

    private ColorTable(TableSpec spec, boolean quadricolors) {
        this.palette = spec.target().palette();
        this.quadricolors = quadricolors;
        rows = spec.rows();
        wanted = new int[rows * COLUMNS];
        cells = new int[wanted.length];
    }

    public static ColorTable build(TableSpec spec, boolean quadricolors, Warnings warnings) {
        var table = new ColorTable(spec, quadricolors);
        var evaluator = new CellEvaluator(spec);
        Arrays.setAll(table.wanted, cell -> evaluator.color(cell / COLUMNS, cell % COLUMNS));
        if (evaluator.sawNaN()) {
            warnings.warn("the equation", "gives no number for some colours, as 0 / 0 does; 0 is used there");
        }
        IntUnaryOperator changed = table.matcher(Ints.toArray(spec.target().allowed()));
        IntUnaryOperator keyed = table.matcher(IntStream.range(0, Palette.SIZE).toArray());
        Arrays.setAll(table.cells, cell -> {
            int column = cell % COLUMNS;
            int rgb = table.wanted[cell];
            boolean isKeyed = evaluator.isKeyed(cell / COLUMNS, column);
            // Palettes repeat colours, so an unchanged colour must keep its index and not get a duplicate's.
            if (rgb == table.palette.rgb(column)
                    && (isKeyed || spec.target().allowed().contains(column))) {
                return Quadricolor.solid(column);
            }
            return (isKeyed ? keyed : changed).applyAsInt(rgb);
        });
        return table;
    }

    /** Row after row: a byte a cell, or a Quadricolor's four from the darkest up. */
    public byte[] raw() {
        int size = quadricolors ? Quadricolor.PHASES : 1;
        byte[] bytes = new byte[size * cells.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Quadricolor.subcolor(cells[i / size], i % size);
        }
        return bytes;
    }

    /** An indexed picture: a pixel a cell, or 2x2 for a Quadricolor. */
    public Png picture() {
        return quadricolors
                ? QuadricolorPng.of(COLUMNS, rows, raw(), palette.colors(), -1)
                : Png.indexed(COLUMNS, rows, raw(), palette.colors(), -1);
    }

    /** The table as a screen shows it, and to its right the colours that were wanted. */
    public Png preview() {
        int width = 2 * PREVIEW_SIDE + PREVIEW_GAP;
        int rowHeight = 2 * (COLUMNS / rows);
        int height = rows * rowHeight;
        int[] rgb = new int[width * height];
        Arrays.fill(rgb, PREVIEW_BACKGROUND);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < PREVIEW_SIDE; x++) {
                int cell = y / rowHeight * COLUMNS + x / 2;
                rgb[y * width + x] = palette.rgb(shown(cell, x, y));
                rgb[y * width + PREVIEW_SIDE + PREVIEW_GAP + x] = wanted[cell];
            }
        }
        return Png.trueColor(width, height, rgb, false);
    }

    private int shown(int cell, int screenX, int screenY) {
        return Quadricolor.subcolor(cells[cell], Bayer.of2x2(screenX, screenY));
    }

    private IntUnaryOperator matcher(int[] candidates) {
        var matcher = new ColorMatcher(palette.colors(), candidates);
        return rgb -> {
            int nearest = matcher.nearestExactly(rgb);
            return quadricolors && palette.rgb(nearest) != rgb
                    ? matcher.quadricolorOfSrgb(Srgb.red(rgb), Srgb.green(rgb), Srgb.blue(rgb))
                    : Quadricolor.solid(nearest);
        };
    }
}
