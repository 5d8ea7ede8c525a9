package org.quadkit.converters.internal.tool.lightcheck;

import java.util.Arrays;
import java.util.List;

/**
 * The walkable floor from above, with +y up. Where floors overlap, the darkest shows.
 *
 * @param left with {@code top}, the map position of the picture's corner
 * @param step map units a pixel
 * @param levels light levels by row, or -1 where there is no floor
 */
public record FloorPlan(double left, double top, double step, int width, int height, int[] levels) {
    private static final int LONGEST_SIDE = 1024;

    static FloorPlan of(List<LightSample> floor, double spacing) {
        if (floor.isEmpty()) {
            return new FloorPlan(0, 0, spacing, 1, 1, new int[] {-1});
        }
        var xs = floor.stream().mapToDouble(sample -> sample.position().x()).summaryStatistics();
        var ys = floor.stream().mapToDouble(sample -> sample.position().y()).summaryStatistics();
        double step = Math.max(spacing, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / LONGEST_SIDE);
        double left = xs.getMin() - step / 2;
        double top = ys.getMax() + step / 2;
        int width = (int) ((xs.getMax() - left) / step) + 1;
        int height = (int) ((top - ys.getMin()) / step) + 1;
        int[] levels = new int[width * height];
        Arrays.fill(levels, -1);
        for (LightSample sample : floor) {
            int row = (int) ((top - sample.position().y()) / step);
            int column = (int) ((sample.position().x() - left) / step);
            int at = row * width + column;
            levels[at] = Math.min(levels[at] < 0 ? Integer.MAX_VALUE : levels[at], (int) (sample.level() + 1e-6));
        }
        return new FloorPlan(left, top, step, width, height, levels);
    }
}
