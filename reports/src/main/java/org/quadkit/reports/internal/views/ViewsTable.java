package org.quadkit.reports.internal.views;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.SavedText;
import org.quadkit.reports.internal.views.TextTable.Row;

/** Reads a table of cameras, as text editors and spreadsheets save it. */
public final class ViewsTable {
    private static final List<String> REQUIRED = List.of("id", "map", "x", "y", "z", "pitch", "yaw");
    private static final List<String> NUMBERS = List.of("x", "y", "z", "pitch", "yaw", "time");

    /** An id becomes a file name, on any system. */
    private static final Pattern SAFE_ID = Pattern.compile("[^/\\\\:*?\"<>|]{1,200}");

    /** Its mark may be a decimal one, or may set off the thousands. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final String file;
    private final List<String> columns;
    private final boolean hasDecimalCommas;

    private ViewsTable(String file, Row header, List<Row> rows) throws FormatException {
        this.file = file;
        this.columns = names(header);
        for (String column : REQUIRED) {
            if (!columns.contains(column)) {
                throw error(
                        header,
                        "no column '" + column + "'; a row must name, between tabs, semicolons or commas: "
                                + String.join(", ", REQUIRED));
            }
        }
        this.hasDecimalCommas = rows.stream()
                .flatMap(row -> NUMBERS.stream().map(column -> numeral(row, column)))
                .anyMatch(text ->
                        text.matches("[-+]?\\d*,\\d+") && !GROUPED.matcher(text).matches());
    }

    /**
     * The rows of {@code game}, which may be left out if the table has only one.
     *
     * @param gameOption what messages call the way to choose a game
     */
    public static List<View> read(
            String file, byte[] content, @Nullable String game, String gameOption, Warnings warnings)
            throws FormatException {
        List<Row> rows = fromHeader(SavedText.decode(content).replace("\ufeff", ""));
        if (rows.size() < 2) {
            throw new FormatException(file, "the table needs a row of column names and at least one view");
        }
        List<Row> body = rows.subList(1, rows.size());
        ViewsTable table = new ViewsTable(file, rows.get(0), body);
        if (game != null && !table.columns.contains("game")) {
            warnings.warn(table.file, "has no column 'game', so " + gameOption + " picks every row");
        }
        return table.views(table.ofGame(body, game, gameOption));
    }

    /** The header is the first row with an id and a map: it shows the separator, and what is above it is a title. */
    private static List<Row> fromHeader(String text) {
        for (char separator : new char[] {'\t', ';', ','}) {
            List<Row> rows = TextTable.rows(text, separator).stream()
                    .dropWhile(row -> !names(row).containsAll(List.of("id", "map")))
                    .toList();
            if (!rows.isEmpty()) {
                return rows;
            }
        }
        return TextTable.rows(text, '\t');
    }

    private static List<String> names(Row header) {
        return header.cells().stream().map(Ascii::toLowerCase).toList();
    }

    private List<Row> ofGame(List<Row> rows, @Nullable String game, String gameOption) throws FormatException {
        Set<String> games = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        rows.forEach(row -> games.add(cell(row, "game")));
        for (Row row : rows) {
            if (game == null && games.size() > 1 && cell(row, "game").isEmpty()) {
                throw error(
                        row, "the row has no game, as others do; fill it in, or choose the rows with " + gameOption);
            }
        }
        if (!columns.contains("game") || (game == null && games.size() == 1)) {
            return rows;
        }
        if (game == null || !games.contains(game)) {
            String problem = game == null ? "choose the rows with " + gameOption : "no row has the game '" + game + "'";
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
            if (!SAFE_ID.matcher(id).matches() || ControlCharacters.occurIn(id)) {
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
        String text = numeral(row, column);
        String quoted = "column " + column + ": '" + cell(row, column) + "'";
        if (GROUPED.matcher(text).matches() && text.contains(hasDecimalCommas ? "." : ",")) {
            throw error(row, quoted + " may be thousands or a fraction; leave out the mark, or add a 0 to a fraction");
        }
        OptionalDouble number = Decimals.parse(text.replace(',', '.'));
        if (number.isEmpty() || Math.abs(number.getAsDouble()) > Decimals.MAX) {
            throw error(row, quoted + " is not a number from -1e9 to 1e9");
        }
        return number.getAsDouble();
    }

    /** Spreadsheets in some languages write the typographic minus. */
    private String numeral(Row row, String column) {
        return cell(row, column).replace('\u2212', '-');
    }

    private String cell(Row row, String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < row.cells().size() ? row.cells().get(index) : "";
    }

    private FormatException error(Row row, String cause) {
        return new FormatException(file, "line " + row.line(), cause);
    }
}
