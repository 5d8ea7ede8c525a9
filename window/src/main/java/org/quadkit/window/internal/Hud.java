package org.quadkit.window.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.viewer.internal.overlay.Pen;

/** The heads-up display: panels of text over a scene. They are black and white, which every palette comes near. */
record Hud(Pen pen) {
    private static final double FAINT = 0.7;
    private static final double PANEL_OPACITY = 0.82;
    private static final int KEY_COLUMNS = 10;
    private static final int HELP_COLUMNS = 39;

    /** Text is of this size on a screen of scale 1, and grows with a large window. */
    private static final double DEFAULT_UNIT = 1.5;

    /** In units: the room that the help needs. */
    private static final double MIN_WIDTH = 6 * 2 * HELP_COLUMNS + 30;

    private static final double MIN_HEIGHT = 11 * 28;

    /** The size of text for a window. */
    static double unit(int width, int height, double screenScale) {
        double wanted = Math.max(DEFAULT_UNIT * screenScale, height / 540.0);
        double unit = Math.min(wanted, Math.min(width / MIN_WIDTH, height / MIN_HEIGHT));
        // In sixths, so that a character is a whole number of pixels wide.
        return Math.max(1, Math.floor(unit * 6) / 6);
    }

    /** At the top right, clear of the crosshair's readout and the split screen's labels. */
    void status(List<String> facts) {
        double y = 0;
        for (String line : TextWrap.wrap(facts, pen.columnsIn(width() * 0.48), 12)) {
            double panel = pen.widthOf(line) + 5 * pen.unit();
            double height = Math.round(pen.lineHeight());
            pen.fill(width() - panel, y, panel, height, Pen.BLACK, 0.6);
            pen.text(width() - panel + 3 * pen.unit(), y + 2 * pen.unit(), line);
            y += height;
        }
    }

    /** Low in the middle, above the heat map's legend. */
    void notice(List<String> paragraphs) {
        List<String> lines = TextWrap.wrap(paragraphs, pen.columnsIn(width() * 0.9), 8);
        if (!lines.isEmpty()) {
            pen.caption(
                    (width() - pen.captionWidth(lines)) / 2,
                    height() - 4 * pen.lineHeight() - pen.captionHeight(lines),
                    lines);
        }
    }

    /** A map's own message, above the middle as in the games. */
    void message(List<String> paragraphs) {
        List<String> lines = TextWrap.wrap(paragraphs, pen.columnsIn(width() * 0.9), 12);
        if (!lines.isEmpty()) {
            pen.caption(
                    (width() - pen.captionWidth(lines)) / 2,
                    Math.max(0, height() * 0.42 - pen.captionHeight(lines)),
                    lines);
        }
    }

    /** Marks the middle of the view, where the use key acts. */
    void crosshair() {
        double side = Math.ceil(pen.unit());
        pen.fill(width() / 2.0 - side, height() / 2.0 - side, 2 * side, 2 * side, Pen.BLACK, 0.5);
        pen.fill((width() - side) / 2, (height() - side) / 2, side, side, Pen.WHITE, 1);
    }

    void loading(String name, SceneLoad.Progress progress) {
        double inner = Math.min(width() * 0.8, pen.widthOf(" ") * 44);
        int columns = pen.columnsIn(inner);
        double line = pen.lineHeight();
        double left = (width() - inner) / 2;
        double top = panel(inner, 3 * line);
        pen.text(left, top, "Loading " + TextWrap.tail(name, columns - 8));
        pen.fill(left, top + 1.15 * line, inner, 3 * pen.unit(), Pen.WHITE, 0.25);
        pen.fill(left, top + 1.15 * line, inner * progress.share(), 3 * pen.unit(), Pen.WHITE, 1);
        pen.text(left, top + 2 * line, TextWrap.head(progress.step(), columns), Pen.WHITE, FAINT);
    }

    void help(List<List<Help.Row>> columns) {
        double columnWidth = pen.widthOf(" ") * HELP_COLUMNS;
        double inner = columnWidth * columns.size();
        double top = panel(inner, columns.stream().mapToInt(List::size).max().orElse(0) * pen.lineHeight());
        double x = Math.max(0, (width() - inner) / 2);
        for (List<Help.Row> column : columns) {
            double y = top;
            for (Help.Row row : column) {
                pen.text(x, y, row.keys());
                int indent = Math.max(KEY_COLUMNS, row.keys().length() + 1);
                pen.text(x + pen.widthOf(" ") * indent, y, row.does(), Pen.WHITE, FAINT);
                if (row.isHeading()) {
                    pen.fill(x, Math.floor(y + 8 * pen.unit()), columnWidth - pen.widthOf("  "), 1, Pen.WHITE, 0.4);
                }
                y += pen.lineHeight();
            }
            x += columnWidth;
        }
    }

    void warnings(List<String> warnings) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(warnings.isEmpty() ? "No warnings" : "Warnings, as also written to the terminal");
        warnings.forEach(warning -> paragraphs.add("- " + warning));
        int room = Math.max(1, (int) (height() / pen.lineHeight()) - 4);
        List<String> lines = TextWrap.wrap(paragraphs, pen.columnsIn(width() * 0.88), room);
        double inner = pen.captionWidth(lines);
        double top = panel(inner, lines.size() * pen.lineHeight());
        for (int i = 0; i < lines.size(); i++) {
            pen.text((width() - inner) / 2, top + i * pen.lineHeight(), lines.get(i), Pen.WHITE, i == 0 ? 1 : FAINT);
        }
    }

    /** Darkens the middle for contents of this size, and gives their top. */
    private double panel(double innerWidth, double innerHeight) {
        double margin = pen.lineHeight();
        double top = Math.max(0, (height() - innerHeight) / 2);
        pen.fill(
                (width() - innerWidth) / 2 - margin,
                top - margin,
                innerWidth + 2 * margin,
                innerHeight + 1.6 * margin,
                Pen.BLACK,
                PANEL_OPACITY);
        return top;
    }

    private int width() {
        return pen.target().width();
    }

    private int height() {
        return pen.target().height();
    }
}
