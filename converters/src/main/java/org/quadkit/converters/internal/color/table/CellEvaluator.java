package org.quadkit.converters.internal.color.table;

import com.google.common.primitives.Doubles;
import org.quadkit.converters.internal.color.Srgb;

/** Evaluates a table's equation to get the ideal colour of each cell. Not thread-safe. */
final class CellEvaluator {
    private static final int CHANNELS = 3;
    private static final Variable[] SOURCE = {Variable.SR, Variable.SG, Variable.SB, Variable.SL, Variable.SI};
    private static final Variable[] DESTINATION = {Variable.DR, Variable.DG, Variable.DB, Variable.DL, Variable.DI};

    private final TableSpec spec;
    private final double[] values = new double[Variable.values().length];
    private boolean sawNaN;

    CellEvaluator(TableSpec spec) {
        this.spec = spec;
    }

    /** Whether a colour key applies, so that the cell keeps its column's index. */
    boolean isKeyed(int row, int column) {
        return spec.blends()
                ? spec.source().keys().contains(row) || spec.target().keys().contains(column)
                : spec.source().keys().contains(column);
    }

    /** The column's colour, before the table does anything to it. */
    int untouched(int column) {
        return (spec.blends() ? spec.target().palette() : spec.source().palette()).rgb(column);
    }

    /** The cell's colour in sRGB. */
    int color(int row, int column) {
        if (isKeyed(row, column)) {
            return untouched(column);
        }
        int source = spec.blends() ? row : column;
        set(SOURCE, spec.source().palette().rgb(source), source);
        set(DESTINATION, spec.blends() ? untouched(column) : spec.fogColor(), spec.blends() ? column : 0);
        values[Variable.A.slot()] = spec.source().opacities().byIndex().get(source);
        values[Variable.T.slot()] = row / (spec.rows() - 1.0);
        values[Variable.LIGHT.slot()] = 2.0 * (spec.rows() - 1 - row) / spec.rows();
        return Srgb.pack(channel(0), channel(1), channel(2));
    }

    /** Whether the equation has given something like 0 / 0, which counts as 0. */
    boolean sawNaN() {
        return sawNaN;
    }

    private int channel(int channel) {
        double source = values[SOURCE[channel].slot()];
        double destination = values[DESTINATION[channel].slot()];
        values[Variable.S.slot()] = source;
        values[Variable.D.slot()] = destination;
        double result = spec.equation().evaluate(channel, values);
        sawNaN |= Double.isNaN(result);
        result = Double.isNaN(result) ? 0 : Doubles.constrainToRange(result, 0, 1);
        if (!spec.equation().reads(Variable.A)) {
            result = Functions.mix(spec.blends() ? destination : source, result, values[Variable.A.slot()]);
        }
        return spec.linear()
                ? Srgb.fromLinear((int) Math.round(result * Srgb.LINEAR_MAX))
                : (int) Math.round(result * 255);
    }

    /** {@code variables} are red, green, blue, brightness and the index. */
    private void set(Variable[] variables, int rgb, int index) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            int encoded = Srgb.channel(rgb, channel);
            values[variables[channel].slot()] =
                    spec.linear() ? (double) Srgb.toLinear(encoded) / Srgb.LINEAR_MAX : encoded / 255.0;
        }
        values[variables[CHANNELS].slot()] = Opacities.brightness(rgb);
        values[variables[CHANNELS + 1].slot()] = index;
    }
}
