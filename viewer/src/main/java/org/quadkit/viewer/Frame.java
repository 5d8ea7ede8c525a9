package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.IntBuffer;
import java.util.Objects;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.png.Png;
import org.quadkit.viewer.internal.shade.Target;

/** A picture for a {@link Renderer} to draw into, again and again. It is black until then. */
public final class Frame {
    /** The longest side. */
    public static final int MAX_SIDE = 16384;

    private final int width;
    private final int height;
    private Target target;
    private int[] palette = new int[QuadPalette.SIZE];
    private final int[] row;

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
        target = Target.of(width, height, true);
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

    /** One pixel as {@code 0xRRGGBB}. */
    public int rgb(int x, int y) {
        int at = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        return target.isIndexed() ? palette[Byte.toUnsignedInt(target.indices()[at])] : target.rgb()[at];
    }

    /** Writes the pixels as {@code 0xRRGGBB} from the start of {@code out}, each row {@code stride} after the last. */
    public void copyRgb(IntBuffer out, int stride) {
        for (int y = 0; y < height; y++) {
            if (target.isIndexed()) {
                lookUpRow(target.indices(), y * width);
                out.put(y * stride, row);
            } else {
                out.put(y * stride, target.rgb(), y * width, width);
            }
        }
    }

    /** Writes a PNG, indexed if the frame is, and leaves {@code out} open. */
    public void writePng(OutputStream out) throws IOException {
        Png png = target.isIndexed()
                ? Png.indexed(width, height, target.indices(), palette, QuadPalette.NO_INDEX)
                : Png.trueColor(width, height, target.rgb(), false);
        png.write(out);
    }

    Target target(boolean indexed, int[] newPalette) {
        if (target.isIndexed() != indexed) {
            target = Target.of(width, height, indexed);
        }
        palette = newPalette;
        return target;
    }

    private void lookUpRow(byte[] indices, int start) {
        for (int x = 0; x < row.length; x++) {
            row[x] = palette[indices[start + x] & 0xff];
        }
    }
}
