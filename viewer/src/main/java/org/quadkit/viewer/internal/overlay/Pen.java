package org.quadkit.viewer.internal.overlay;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.viewer.internal.shade.RenderTarget;

/**
 * Draws anti-aliased lines and text on a frame, and leaves out what falls beyond it. An 8-bit frame stays 8-bit: each
 * colour of ink has a blend table.
 */
public final class Pen {
    public static final int WHITE = 0xffffff;
    public static final int BLACK = 0;

    private static final int LINE_UNITS = 11;
    private static final int OPAQUE = 255;

    private final RenderTarget target;
    private final Font font;
    private final @Nullable ColorMaps tables;

    /** For a true-colour frame, with text that grows with it. */
    public Pen(RenderTarget target) {
        this(target, Math.max(1.25, target.height() / 420.0), null);
    }

    /** An 8-bit frame needs the {@code tables} of its palette. */
    public Pen(RenderTarget target, double unit, @Nullable ColorMaps tables) {
        checkArgument(tables != null || !target.isIndexed(), "an 8-bit frame needs its palette's tables");
        this.target = target;
        this.font = Font.of(unit);
        this.tables = target.isIndexed() ? tables : null;
    }

    /** Makes the tables for black and white, so that the first text does not wait for them. */
    public static void prepare(ColorMaps tables) {
        tables.fog(BLACK, 1);
        tables.fog(WHITE, 1);
    }

    public RenderTarget target() {
        return target;
    }

    /** The pixels in one step of a glyph's grid. */
    public double unit() {
        return font.unit();
    }

    public double lineHeight() {
        return LINE_UNITS * unit();
    }

    public double widthOf(String text) {
        return text.length() * font.advance();
    }

    /** How many characters fit in a width; at least one. */
    public int columnsIn(double width) {
        return Math.max(1, (int) (width / font.advance()));
    }

    /** Lines of white text on a dark plate, whose top left corner is given. */
    public void caption(double left, double top, List<String> lines) {
        double margin = 3 * unit();
        fill(left, top, captionWidth(lines), captionHeight(lines), BLACK, 0.7);
        for (int i = 0; i < lines.size(); i++) {
            text(left + margin, top + margin + i * lineHeight(), lines.get(i));
        }
    }

    public double captionWidth(List<String> lines) {
        return lines.stream().mapToDouble(this::widthOf).max().orElse(0) + 4.5 * unit();
    }

    public double captionHeight(List<String> lines) {
        return lines.size() * lineHeight() + 1.5 * unit();
    }

    public void text(double left, double top, String text) {
        text(left, top, text, WHITE, 1);
    }

    /** {@code top} is that of the capitals. */
    public void text(double left, double top, String text, int rgb, double opacity) {
        Ink ink = ink(rgb);
        int strength = (int) Math.round(opacity * OPAQUE);
        int y0 = (int) Math.round(top) - font.border();
        for (int i = 0; i < text.length(); i++) {
            int x0 = (int) Math.round(left) + i * font.advance() - font.border();
            byte[] coverage = font.coverage(text.charAt(i));
            for (int at = 0; at < coverage.length; at++) {
                if (coverage[at] != 0) {
                    int alpha = (coverage[at] & 0xff) * strength / OPAQUE;
                    dot(ink, x0 + at % font.width(), y0 + at / font.width(), alpha);
                }
            }
        }
    }

    /** Covers all within {@code radius} of a short line; a line of no length is a disc. */
    public void line(double x0, double y0, double x1, double y1, double radius, int rgb) {
        Ink ink = ink(rgb);
        new Stroke(x0, y0, x1, y1, radius).cover((x, y, alpha) -> dot(ink, x, y, alpha));
    }

    public void fill(double left, double top, double width, double height, int rgb, double opacity) {
        Ink ink = ink(rgb);
        int alpha = (int) Math.round(opacity * OPAQUE);
        int from = Math.max(0, (int) left);
        int to = (int) Math.min(target.width(), Math.ceil(left + width));
        for (int y = Math.max(0, (int) top); from < to && y < Math.min(target.height(), top + height); y++) {
            if (alpha == OPAQUE && !target.isIndexed()) {
                Arrays.fill(target.rgb(), y * target.width() + from, y * target.width() + to, rgb);
            } else {
                for (int x = from; x < to; x++) {
                    ink.blend(x, y, alpha);
                }
            }
        }
    }

    private interface Ink {
        void blend(int x, int y, int alpha);
    }

    private void dot(Ink ink, int x, int y, int alpha) {
        if (x >= 0 && y >= 0 && x < target.width() && y < target.height()) {
            ink.blend(x, y, alpha);
        }
    }

    private Ink ink(int rgb) {
        int width = target.width();
        if (tables == null) {
            int[] pixels = target.rgb();
            return (x, y, alpha) -> pixels[y * width + x] = mix(pixels[y * width + x], rgb, alpha);
        }
        // A fog map is just this: each index under every opacity of one colour.
        byte[] table = tables.fog(rgb, 1);
        byte[] pixels = target.indices();
        return (x, y, alpha) -> {
            int row = Bayer.of2x2(x, y) * ColorMaps.LEVELS + alpha * ColorMaps.LEVELS / (OPAQUE + 1);
            pixels[y * width + x] = table[row * QuadPalette.SIZE + (pixels[y * width + x] & 0xff)];
        };
    }

    private static int mix(int below, int above, int alpha) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = ((below >> shift) & 0xff) * (OPAQUE - alpha) + ((above >> shift) & 0xff) * alpha;
            mixed |= ((sum + OPAQUE / 2) / OPAQUE) << shift;
        }
        return mixed;
    }
}
