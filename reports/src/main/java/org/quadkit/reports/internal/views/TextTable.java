package org.quadkit.reports.internal.views;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a table that was saved as text into cells. */
final class TextTable {
    record Row(int line, List<String> cells) {}

    private TextTable() {}

    /** Leaves out blank rows and comments. A spreadsheet quotes a cell with a separator, a quote or a line break. */
    static List<Row> rows(String saved, char separator) {
        String text = saved.replaceAll("\r\n?", "\n") + "\n";
        Matcher quoted = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=[" + separator + "\n])")
                .matcher(text);
        Matcher plain = Pattern.compile("[^" + separator + "\n]*+").matcher(text);
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int line = 1;
        for (int at = 0; at < text.length(); at++) {
            boolean isQuoted = quoted.region(at, text.length()).lookingAt();
            if (isQuoted || plain.region(at, text.length()).lookingAt()) {
                String cell = isQuoted ? quoted.group(1).replace("\"\"", "\"") : plain.group();
                cells.add(CharMatcher.whitespace().trimFrom(cell));
                line += CharMatcher.is('\n').countIn(cell);
                at = (isQuoted ? quoted : plain).end();
            }
            if (text.charAt(at) == '\n') {
                if (!String.join("", cells).isEmpty() && !cells.get(0).startsWith("#")) {
                    rows.add(new Row(line, List.copyOf(cells)));
                }
                cells.clear();
                line++;
            }
        }
        return rows;
    }
}
