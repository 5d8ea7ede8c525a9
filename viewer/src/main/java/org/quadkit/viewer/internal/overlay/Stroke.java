package org.quadkit.viewer.internal.overlay;

/** All that lies within {@code radius} of a short line. */
record Stroke(double x0, double y0, double x1, double y1, double radius) {
    interface Pixels {
        /** {@code alpha} is from 1 to 255. */
        void cover(int x, int y, int alpha);
    }

    void cover(Pixels pixels) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double squared = Math.max(1e-9, dx * dx + dy * dy);
        double reach = radius + 1;
        for (int y = (int) (Math.min(y0, y1) - reach); y <= Math.max(y0, y1) + reach; y++) {
            for (int x = (int) (Math.min(x0, x1) - reach); x <= Math.max(x0, x1) + reach; x++) {
                double across = x + 0.5 - x0;
                double down = y + 0.5 - y0;
                double along = Math.max(0, Math.min(1, (across * dx + down * dy) / squared));
                across -= along * dx;
                down -= along * dy;
                double share = Math.min(1, radius + 0.5 - Math.sqrt(across * across + down * down));
                int alpha = (int) Math.round(255 * share);
                if (alpha > 0) {
                    pixels.cover(x, y, alpha);
                }
            }
        }
    }
}
