package org.quadkit.converters.demo;

import java.awt.image.BufferedImage;
import org.quadkit.converters.demo.builder.Vec;

/** Turns a function of (u, v), each from 0 to 1 with v downward, into a picture. */
final class Canvas {
    private Canvas() {}

    /** @param height in texels; slopes are shaded as if lit from above and a little from the left */
    record Dab(Vec colour, double height, double alpha) {
        Dab(Vec colour, double height) {
            this(colour, height, 1);
        }

        Dab(Vec colour) {
            this(colour, 0);
        }
    }

    interface Painter {
        Dab at(double u, double v);
    }

    static BufferedImage opaque(int width, int height, Painter painter) {
        return paint(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), painter);
    }

    /** In at most so many colours, for a small PNG. */
    static BufferedImage withAlpha(int width, int height, int colours, Painter painter) {
        return Indexer.indexed(paint(new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB), painter), colours);
    }

    private static BufferedImage paint(BufferedImage image, Painter painter) {
        int width = image.getWidth();
        int height = image.getHeight();
        Dab[][] dabs = new Dab[height][width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                dabs[y][x] = painter.at((x + 0.5) / width, (y + 0.5) / height);
            }
        }
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double fall = dabs[(y + 1) % height][x].height - dabs[(y + height - 1) % height][x].height;
                double side = dabs[y][(x + 1) % width].height - dabs[y][(x + width - 1) % width].height;
                Vec colour = dabs[y][x].colour.times(1 + 0.35 * StrictMath.tanh(0.5 * fall + 0.3 * side));
                int argb = level(dabs[y][x].alpha) << 24
                        | level(colour.x()) << 16
                        | level(colour.y()) << 8
                        | level(colour.z());
                image.setRGB(x, y, argb);
            }
        }
        return image;
    }

    static int level(double value) {
        return (int) Math.round(255 * Grain.clamp(value));
    }
}
