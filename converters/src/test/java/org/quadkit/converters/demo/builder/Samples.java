package org.quadkit.converters.demo.builder;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Light on a chart, row by row; null where it was not measured. */
record Samples(int width, @Nullable Vec[] values) {
    static Samples of(Chart chart, IntFunction<@Nullable Vec> measure) {
        return of(chart.width(), chart.width() * chart.height(), measure);
    }

    private static Samples of(int width, int count, IntFunction<@Nullable Vec> measure) {
        return new Samples(width, IntStream.range(0, count).mapToObj(measure).toArray(Vec[]::new));
    }

    Vec nearest(Vec sample) {
        Vec value = get((int) Math.round(sample.x()), (int) Math.round(sample.y()));
        return value == null ? Vec.ZERO : value;
    }

    private @Nullable Vec get(int x, int y) {
        return x < 0 || x >= width || y < 0 || y >= values.length / width ? null : values[y * width + x];
    }

    Samples blurred() {
        return of(width, values.length, i -> values[i] == null ? null : meanAround(i));
    }

    /** Spreads light one step into the gaps, so that filtering brings in no black. */
    Samples spread() {
        return of(width, values.length, i -> values[i] == null ? meanAround(i) : values[i]);
    }

    private @Nullable Vec meanAround(int index) {
        Vec sum = Vec.ZERO;
        double total = 0;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                Vec value = get(index % width + dx, index / width + dy);
                if (value != null) {
                    double weight = (2 - Math.abs(dx)) * (2 - Math.abs(dy));
                    sum = sum.plus(value, weight);
                    total += weight;
                }
            }
        }
        return total == 0 ? null : sum.times(1 / total);
    }
}
