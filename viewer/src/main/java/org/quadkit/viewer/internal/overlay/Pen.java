package org.quadkit.viewer.internal.overlay;

import java.util.List;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.viewer.internal.shade.Target;

/** Draws anti-aliased lines and text on a true-colour frame, and leaves out what falls beyond it. */
public record Pen(Target target) {
    public static final int WHITE = 0xffffff;
    private static final double SMALL_LETTER = 0.75;
    private static final int LINE_UNITS = 11;

    /** The pixels in one step of a glyph's grid; text grows with the frame. */
    public double unit() {
        return Math.max(1.25, target.height() / 420.0);
    }

    public double lineHeight() {
        return LINE_UNITS * unit();
    }

    public double widthOf(String text) {
        return text.length() * Glyphs.ADVANCE * unit();
    }

    /** Lines of white text on a dark plate, whose top left corner is given. */
    public void caption(double left, double top, List<String> lines) {
        double margin = 3 * unit();
        double width = lines.stream().mapToDouble(this::widthOf).max().orElse(0);
        fill(left, top, width + 1.5 * margin, lines.size() * lineHeight() + margin / 2, 0, 0.7);
        for (int i = 0; i < lines.size(); i++) {
            text(left + margin, top + margin + i * lineHeight(), lines.get(i));
        }
    }

    public void text(double left, double top, String text) {
        double unit = unit();
        double baseline = top + Glyphs.BASELINE * unit;
        for (int i = 0; i < text.length(); i++) {
            double x = left + i * Glyphs.ADVANCE * unit;
            double rise = Character.isLowerCase(text.charAt(i)) ? SMALL_LETTER * unit : unit;
            for (String stroke : Glyphs.strokes(text.charAt(i))) {
                for (int at = 0; at + 3 < stroke.length(); at += 2) {
                    line(
                            x + (stroke.charAt(at) - '0') * unit,
                            baseline + (stroke.charAt(at + 1) - '0' - Glyphs.BASELINE) * rise,
                            x + (stroke.charAt(at + 2) - '0') * unit,
                            baseline + (stroke.charAt(at + 3) - '0' - Glyphs.BASELINE) * rise,
                            0.45 * unit,
                            WHITE);
                }
            }
        }
    }

    /** Covers all within {@code radius} of a short line; a line of no length is a disc. */
    public void line(double x0, double y0, double x1, double y1, double radius, int rgb) {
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
                blend(x, y, rgb, Math.min(1, radius + 0.5 - Math.sqrt(across * across + down * down)));
            }
        }
    }

    public void fill(double left, double top, double width, double height, int rgb, double opacity) {
        for (int y = (int) top; y < Math.min(target.height(), top + height); y++) {
            for (int x = (int) left; x < Math.min(target.width(), left + width); x++) {
                blend(x, y, rgb, opacity);
            }
        }
    }

    private void blend(int x, int y, int rgb, double opacity) {
        if (opacity <= 0 || x < 0 || y < 0 || x >= target.width() || y >= target.height()) {
            return;
        }
        int at = y * target.width() + x;
        int mixed = 0;
        for (int channel = 0; channel < 3; channel++) {
            int below = Srgb.channel(target.rgb()[at], channel);
            mixed = mixed << 8 | (int) Math.round(below + (Srgb.channel(rgb, channel) - below) * opacity);
        }
        target.rgb()[at] = mixed;
    }
}
