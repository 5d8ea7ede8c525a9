package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.viewer.internal.access.FrameAccess;
import org.quadkit.viewer.internal.frame.Pixels;
import org.quadkit.viewer.internal.shade.RenderTarget;

/** A picture for a {@link Renderer} to draw into, again and again. It is black until then. For one thread at a time. */
public final class Frame {
    static {
        FrameAccess.register(frame -> frame.pixels);
    }

    /** The longest side. */
    public static final int MAX_SIDE = 16384;

    private static final double LOWEST_GAMMA = 0.25;
    private static final double HIGHEST_GAMMA = 4;

    private final int width;
    private final int height;
    private final Pixels pixels;
    private final int[] row;
    private double gamma = 1;
    private final int[] levels = IntStream.range(0, 256).toArray();

    /** Throws {@link IllegalArgumentException} unless each side is from 1 to {@link #MAX_SIDE} pixels. */
    public Frame(int width, int height) {
        checkArgument(
                Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE,
                "each side of a frame must be from 1 to %s pixels, but it is %sx%s",
                MAX_SIDE,
                width,
                height);
        this.width = width;
        this.height = height;
        pixels = new Pixels(width, height);
        row = new int[width];
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** The last value given to {@link #setGamma}, or 1. */
    public double gamma() {
        return gamma;
    }

    /**
     * Changes how the pixels are read and written, and not what is drawn: each channel, from 0 to 1, is raised to the
     * power of one over {@code newGamma}. Above 1, the default, is brighter. An 8-bit frame changes only its palette.
     *
     * @throws IllegalArgumentException unless it is from 0.25 to 4
     */
    public void setGamma(double newGamma) {
        checkArgument(
                newGamma >= LOWEST_GAMMA && newGamma <= HIGHEST_GAMMA,
                "gamma must be from 0.25 to 4, but is %s",
                newGamma);
        if (newGamma != gamma) {
            gamma = newGamma;
            Arrays.setAll(levels, level -> (int) Math.round(255 * StrictMath.pow(level / 255.0, 1 / newGamma)));
        }
    }

    /** One pixel as {@code 0xRRGGBB}. */
    public int rgb(int x, int y) {
        RenderTarget target = pixels.target();
        int at = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        return shown(
                target.isIndexed() ? pixels.palette()[Byte.toUnsignedInt(target.indices()[at])] : target.rgb()[at]);
    }

    /**
     * Writes the pixels as {@code 0xRRGGBB} from index 0 of {@code out}, each row {@code stride} after the last.
     *
     * @throws IllegalArgumentException if the rows would overlap, or end past the buffer's limit
     */
    public void copyRgb(IntBuffer out, int stride) {
        checkArgument(
                stride >= width && (height - 1L) * stride + width <= out.limit(),
                "%s pixels with a stride of %s cannot hold a frame of %sx%s",
                out.limit(),
                stride,
                width,
                height);
        RenderTarget target = pixels.target();
        int[] colors = shown(pixels.palette());
        for (int y = 0; y < height; y++) {
            int start = y * width;
            if (target.isIndexed()) {
                lookUpRow(colors, target.indices(), start);
                out.put(y * stride, row);
            } else if (gamma == 1) {
                out.put(y * stride, target.rgb(), start, width);
            } else {
                Arrays.setAll(row, x -> shown(target.rgb()[start + x]));
                out.put(y * stride, row);
            }
        }
    }

    /** Writes a PNG, indexed if the frame is, and leaves {@code out} open. */
    public void writePng(OutputStream out) throws IOException {
        RenderTarget target = pixels.target();
        Png png = target.isIndexed()
                ? Png.indexed(width, height, target.indices(), shown(pixels.palette()), QuadPalette.NO_INDEX)
                : Png.trueColor(width, height, shown(target.rgb()), false);
        png.write(out);
    }

    RenderTarget target(boolean indexed, int[] palette) {
        return pixels.as(indexed, palette);
    }

    private int shown(int rgb) {
        return Srgb.pack(levels[Srgb.red(rgb)], levels[Srgb.green(rgb)], levels[Srgb.blue(rgb)]);
    }

    private int[] shown(int[] colors) {
        return gamma == 1 ? colors : Arrays.stream(colors).map(this::shown).toArray();
    }

    private void lookUpRow(int[] colors, byte[] indices, int start) {
        for (int x = 0; x < row.length; x++) {
            row[x] = colors[indices[start + x] & 0xff];
        }
    }
}
