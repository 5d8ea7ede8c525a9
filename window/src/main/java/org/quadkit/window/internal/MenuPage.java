package org.quadkit.window.internal;

import java.util.List;
import java.util.Optional;
import org.quadkit.viewer.internal.overlay.Pen;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Item;
import org.quadkit.window.internal.Library.Listing;

/** Draws a list over the whole of a true-colour frame, and knows which row a point is in. */
final class MenuPage {
    static final int BACKGROUND = 0x14161c;

    private static final int FIELD = 0x232733;
    private static final int SELECTED = 0x3d4660;
    private static final int ACCENT = 0xffc061;
    private static final int FAINT = 0x9aa1b3;
    static final int ERROR = 0x6b1f22;
    private static final int MAX_COLUMNS = 100;

    private double left;
    private double width;
    private double firstRow;
    private double rowHeight = 1;

    /** As last drawn; negative beside or above the list. */
    int rowAt(double x, double y) {
        return x < left || x >= left + width ? -1 : (int) Math.floor((y - firstRow) / rowHeight);
    }

    void draw(Pen pen, Menu menu, Optional<String> error, String wayBack) {
        double pad = 4 * pen.unit();
        rowHeight = Math.round(pen.lineHeight() + pad);
        width = Math.min(pen.target().width() - 4 * pad, pen.widthOf(" ") * MAX_COLUMNS);
        left = (pen.target().width() - width) / 2;
        int columns = pen.columnsIn(width - 3 * pad);
        Listing listing = menu.listing();
        boolean games = listing.address().equals(Address.GAMES);

        double y = rowHeight;
        String count = (menu.isFiltered() ? menu.matches().size() + " of " : "")
                + listing.items().size();
        row(pen, y, listing.title(), ACCENT, count);
        y += rowHeight + pad;
        pen.fill(left, y, width, rowHeight, FIELD, 1);
        String typed = TextWrap.tail(menu.filter(), columns);
        row(pen, y, menu.isFiltered() ? typed : " Type to search", menu.isFiltered() ? Pen.WHITE : FAINT, "");
        pen.fill(left + pad + pen.widthOf(typed), y + pad / 2, pen.unit(), rowHeight - pad, ACCENT, 1);
        firstRow = y + rowHeight + pad;

        String keys = "Enter: open   " + (games || wayBack.equals("games") ? "" : "F3: games   ") + "Esc: " + wayBack
                + "   Or drop a file here";
        double bottom = pen.target().height() - rowHeight - pad;
        row(pen, bottom, TextWrap.head(keys, columns), FAINT, "");
        bottom = panel(pen, bottom - pad, TextWrap.wrap(error.stream().toList(), columns, 6), ERROR);
        bottom = panel(pen, bottom, TextWrap.wrap(listing.advice(), columns, 8), FIELD);
        menu.fit(Math.max(1, (int) ((bottom - firstRow) / rowHeight)));
        items(pen, menu);
    }

    private void items(Pen pen, Menu menu) {
        List<Item> matches = menu.matches();
        if (matches.isEmpty()) {
            row(pen, firstRow, "Nothing matches", FAINT, "");
        }
        for (int at = menu.top(); at < Math.min(matches.size(), menu.top() + menu.rows()); at++) {
            double y = firstRow + (at - menu.top()) * rowHeight;
            if (at == menu.selected()) {
                pen.fill(left, y, width, rowHeight, SELECTED, 1);
            }
            row(pen, y, matches.get(at).label(), Pen.WHITE, menu.note(matches.get(at)));
        }
        if (matches.size() > menu.rows()) {
            double track = menu.rows() * rowHeight;
            double thumb = Math.max(rowHeight / 2, track * menu.rows() / matches.size());
            double down = (track - thumb) * menu.top() / (matches.size() - menu.rows());
            double x = left + width + 2 * pen.unit();
            pen.fill(x, firstRow, 2 * pen.unit(), track, FIELD, 1);
            pen.fill(x, firstRow + down, 2 * pen.unit(), thumb, FAINT, 1);
        }
    }

    /** Text at the left and a note at the right. Both are often paths, of which the end tells most. */
    private void row(Pen pen, double y, String text, int rgb, String note) {
        double pad = 4 * pen.unit();
        int columns = pen.columnsIn(width - 2 * pad);
        String shownNote = TextWrap.tail(note, Math.max(columns / 3, columns - text.length() - 2));
        String shown = TextWrap.tail(text, columns - (note.isEmpty() ? 0 : shownNote.length() + 2));
        pen.text(left + pad, y + pad, shown, rgb, 1);
        pen.text(left + width - pad - pen.widthOf(shownNote), y + pad, shownNote, FAINT, 1);
    }

    /** Draws upward from {@code bottom}, and gives the bottom of the room that is left. */
    private double panel(Pen pen, double bottom, List<String> lines, int background) {
        if (lines.isEmpty()) {
            return bottom;
        }
        double pad = 4 * pen.unit();
        double top = bottom - lines.size() * pen.lineHeight() - pad;
        pen.fill(left, top, width, bottom - top, background, 1);
        for (int i = 0; i < lines.size(); i++) {
            pen.text(left + pad, top + pad + i * pen.lineHeight(), lines.get(i));
        }
        return top - pad;
    }
}
