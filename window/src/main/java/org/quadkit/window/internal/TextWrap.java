package org.quadkit.window.internal;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;

/** Fits text into a number of columns. */
final class TextWrap {
    private static final String MORE = "...";

    private TextWrap() {}

    static String head(String text, int columns) {
        return Ascii.truncate(text, Math.max(MORE.length(), columns), MORE);
    }

    static String tail(String text, int columns) {
        return text.length() <= Math.max(MORE.length(), columns)
                ? text
                : MORE + text.substring(text.length() - Math.max(0, columns - MORE.length()));
    }

    /** Breaks each paragraph at spaces where it can. If there are more than {@code maxLines} lines, the last says so. */
    static List<String> wrap(List<String> paragraphs, int columns, int maxLines) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            int from = 0;
            do {
                if (lines.size() == maxLines) {
                    lines.set(maxLines - 1, head(lines.get(maxLines - 1) + " " + MORE, columns));
                    return lines;
                }
                int end = Math.min(paragraph.length(), from + columns);
                int space = end == paragraph.length() ? -1 : paragraph.lastIndexOf(' ', end);
                lines.add(paragraph.substring(from, space > from ? space : end));
                from = space > from ? space + 1 : end;
            } while (from < paragraph.length());
        }
        return lines;
    }
}
