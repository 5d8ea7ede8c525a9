package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import picocli.CommandLine.TypeConversionException;

/** Reads a tab-separated table of cameras, as text editors and spreadsheets save it. */
final class ViewsTable {
    private static final List<String> REQUIRED = List.of("id", "map", "x", "y", "z", "pitch", "yaw");
    private static final Pattern QUOTED_CELL = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=[\t\r\n]|\\z)");
    private static final Pattern PLAIN_CELL = Pattern.compile("[^\t\r\n]*+");

    /** An id becomes a file name, on any system. */
    private static final Pattern SAFE_ID = Pattern.compile("[^\\p{Cc}/\\\\:*?\"<>|]{1,200}");

    private record Row(int line, List<String> cells) {}

    private final String file;
    private final List<String> columns;

    private ViewsTable(String file, Row header) throws FormatException {
        this.file = file;
        this.columns = header.cells.stream().map(Ascii::toLowerCase).toList();
        for (String column : REQUIRED) {
            if (!columns.contains(column)) {
                throw error(
                        header,
                        "no column '" + column + "'; the first row must name, between tabs: "
                                + String.join(", ", REQUIRED));
            }
        }
    }

    /** The rows of {@code game}, which may be left out if the table has only one. */
    static List<View> read(Path path, @Nullable String game) throws FormatException {
        List<Row> rows = rows(decode(InputFile.read(path)));
        if (rows.size() < 2) {
            throw new FormatException(path.toString(), "the table needs a row of column names and at least one view");
        }
        ViewsTable table = new ViewsTable(path.toString(), rows.get(0));
        return table.views(table.ofGame(rows.subList(1, rows.size()), game));
    }

    private List<Row> ofGame(List<Row> rows, @Nullable String game) throws FormatException {
        Set<String> games = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        rows.forEach(row -> games.add(cell(row, "game")));
        if (!columns.contains("game") || (game == null && games.size() == 1)) {
            return rows;
        }
        if (game == null || !games.contains(game)) {
            String problem = game == null ? "choose the rows with --game" : "no row has the game '" + game + "'";
            throw new FormatException(file, problem + "; the table has " + String.join(", ", games));
        }
        return rows.stream()
                .filter(row -> cell(row, "game").equalsIgnoreCase(game))
                .toList();
    }

    private List<View> views(List<Row> rows) throws FormatException {
        List<View> views = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Row row : rows) {
            String id = cell(row, "id");
            if (!SAFE_ID.matcher(id).matches()) {
                throw error(row, "the id '" + id + "' cannot be the name of a file");
            }
            if (!ids.add(id.toLowerCase(Locale.ROOT))) {
                throw error(row, "the id '" + id + "' is used twice");
            }
            views.add(new View(
                    id,
                    cell(row, "map").isEmpty() ? null : cell(row, "map"),
                    new View.Position(number(row, "x"), number(row, "y"), number(row, "z")),
                    new View.Angles(number(row, "pitch"), number(row, "yaw")),
                    cell(row, "time").isEmpty() ? 0 : number(row, "time")));
        }
        return views;
    }

    private double number(Row row, String column) throws FormatException {
        try {
            // Between tabs a comma can only be a spreadsheet's decimal comma.
            return Values.number(cell(row, column).replace(',', '.'));
        } catch (TypeConversionException e) {
            throw error(row, "column " + column + ": " + e.getMessage());
        }
    }

    private String cell(Row row, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < row.cells.size() ? row.cells.get(index) : "";
    }

    private FormatException error(Row row, String cause) {
        return new FormatException(file, "line " + row.line, cause);
    }

    /** Leaves out blank rows and comments. A spreadsheet quotes a cell that holds a tab, a quote or a line break. */
    private static List<Row> rows(String saved) {
        String text = saved.replaceAll("\r\n?", "\n") + "\n";
        Matcher quoted = QUOTED_CELL.matcher(text);
        Matcher plain = PLAIN_CELL.matcher(text);
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int line = 1;
        for (int at = 0; at < text.length(); at++) {
            boolean isQuoted = quoted.region(at, text.length()).lookingAt();
            if (isQuoted || plain.region(at, text.length()).lookingAt()) {
                String cell = isQuoted ? quoted.group(1).replace("\"\"", "\"") : plain.group();
                cells.add(cell.strip());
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

    private static String decode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(2, bytes.length), ISO_8859_1);
        if (start.equals("\u00ff\u00fe") || start.equals("\u00fe\u00ff") || start.startsWith("\0")) {
            return new String(bytes, UTF_16);
        }
        if (start.endsWith("\0")) {
            return new String(bytes, UTF_16LE);
        }
        return new String(bytes, Utf8.isWellFormed(bytes) ? UTF_8 : ISO_8859_1).replace("\ufeff", "");
    }
}
