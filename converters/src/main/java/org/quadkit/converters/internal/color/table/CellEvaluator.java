package org.quadkit.converters.internal.color.table;

import com.google.common.primitives.Doubles;
import org.quadkit.converters.internal.color.Srgb;

/** Works out the colour that a recipe wants in each cell. For one thread. */
final class CellEvaluator {
    private static final int CHANNELS = 3;
    private static final Variable[] SOURCE = {Variable.SR, Variable.SG, Variable.SB, Variable.SL, Variable.SI};
    private static final Variable[] DESTINATION = {Variable.DR, Variable.DG, Variable.DB, Variable.DL, Variable.DI};

    private final TableSpec recipe;
    private final double[] values = new double[Variable.values().length];
    private boolean metNoNumber;

    CellEvaluator(TableSpec recipe) {
        this.recipe = recipe;
    }

    /** Whether a key keeps the cell's column as it is. */
    boolean isKeyed(int row, int column) {
        return recipe.blends()
                ? recipe.source().keys().contains(row) || recipe.target().keys().contains(column)
                : recipe.source().keys().contains(column);
    }

    /** The column's colour, before the table does anything to it. */
    int untouched(int column) {
        return (recipe.blends() ? recipe.target().palette() : recipe.source().palette()).rgb(column);
    }

    /** The cell's colour in sRGB. */
    int color(int row, int column) {
        if (isKeyed(row, column)) {
            return untouched(column);
        }
        int source = recipe.blends() ? row : column;
        set(SOURCE, recipe.source().palette().rgb(source), source);
        set(DESTINATION, recipe.blends() ? untouched(column) : recipe.fogColor(), recipe.blends() ? column : 0);
        values[Variable.A.slot()] = recipe.source().opacities().byIndex().get(source);
        values[Variable.T.slot()] = row / (recipe.rows() - 1.0);
        values[Variable.LIGHT.slot()] = 2.0 * (recipe.rows() - 1 - row) / recipe.rows();
        return Srgb.pack(channel(0), channel(1), channel(2));
    }

    /** Whether the equation has given something like 0 / 0, which counts as 0. */
    boolean metNoNumber() {
        return metNoNumber;
    }

    private int channel(int channel) {
        double source = values[SOURCE[channel].slot()];
        double destination = values[DESTINATION[channel].slot()];
        values[Variable.S.slot()] = source;
        values[Variable.D.slot()] = destination;
        double result = recipe.equation().evaluate(channel, values);
        metNoNumber |= Double.isNaN(result);
        result = Double.isNaN(result) ? 0 : Doubles.constrainToRange(result, 0, 1);
        if (!recipe.equation().reads(Variable.A)) {
            result = Functions.mix(recipe.blends() ? destination : source, result, values[Variable.A.slot()]);
        }
        return recipe.linear()
                ? Srgb.fromLinear((int) Math.round(result * Srgb.LINEAR_MAX))
                : (int) Math.round(result * 255);
    }

    /** {@code variables} are red, green, blue, brightness and the index. */
    private void set(Variable[] variables, int rgb, int index) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            int encoded = Srgb.channel(rgb, channel);
            values[variables[channel].slot()] =
                    recipe.linear() ? (double) Srgb.toLinear(encoded) / Srgb.LINEAR_MAX : encoded / 255.0;
        }
        values[variables[CHANNELS].slot()] = Opacities.brightness(rgb);
        values[variables[CHANNELS + 1].slot()] = index;
    }
}
