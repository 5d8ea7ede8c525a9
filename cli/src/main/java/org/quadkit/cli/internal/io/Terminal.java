package org.quadkit.cli.internal.io;

import com.google.common.base.Strings;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;
import org.quadkit.formats.Warnings;

/**
 * Where all text goes: results to standard output, and the rest to standard error. Names from files may hold anything,
 * so control characters are spelled out. A closed pipe only ends the text, since a PrintWriter never throws.
 */
public final class Terminal implements Warnings {
    private static final Pattern NUMBER = Pattern.compile("0x\\p{XDigit}+|\\d+");
    private static final int MAX_ALIKE = 3;

    /** The bits of a Unix file mode that tell a file's type, and two of the types. */
    private static final int TYPE = 0xf000;

    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xc000;

    /** Warnings about one file that differ only in their numbers. */
    private record Kind(String file, String pattern) {}

    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> seen = new HashSet<>();
    private final Multiset<Kind> kinds = LinkedHashMultiset.create();
    private final boolean showsStatus;
    private final List<String> errors = new ArrayList<>();
    private String status = "";
    private boolean outIsTaken;

    public Terminal(PrintWriter out, PrintWriter err) {
        this(out, err, false);
    }

    /** {@code showsStatus} says that {@code err} is a screen, on which a line can be drawn over. */
    public Terminal(PrintWriter out, PrintWriter err, boolean showsStatus) {
        this.showsStatus = showsStatus;
        this.out = out;
        this.err = err;
    }

    /** For help texts. */
    public PrintWriter out() {
        return out;
    }

    /** Shows a line of plain ASCII until any other text replaces it, but only on a screen. */
    public synchronized void status(String line) {
        if (showsStatus && !line.equals(status)) {
            err.print("\r" + Strings.padEnd(line, status.length(), ' ') + "\r");
            err.flush();
            status = line;
        }
    }

    public synchronized void result(String line) {
        status("");
        if (!outIsTaken) {
            out.println(ControlCharacters.spelledOut(line));
        }
    }

    /** Leaves standard output to a file that the command writes there. */
    public synchronized void withholdResults() {
        outIsTaken = true;
    }

    /** Only the first object is printed. Unless it has {@code errors} of its own, it gets those that were told. */
    public synchronized void json(Map<String, ?> report) {
        Map<String, Object> whole = new LinkedHashMap<>(report);
        whole.putIfAbsent("errors", Json.messages(errors));
        String text = Json.of(whole);
        status("");
        if (!outIsTaken) {
            out.println(text);
        }
        outIsTaken = true;
    }

    public synchronized void note(String line) {
        status("");
        err.println(ControlCharacters.spelledOut(line));
    }

    public synchronized void error(String message) {
        errors.add(message);
        note("quadkit: " + message);
    }

    @Override
    public synchronized void warn(String file, String message) {
        String line = "warning: " + file + ": " + message;
        if (seen.add(line) && kinds.add(new Kind(file, NUMBER.matcher(message).replaceAll("N")), 1) < MAX_ALIKE) {
            note(line);
        }
    }

    /** Says that an option, which would be of use with others, changes nothing here. */
    public void ignores(String option, String when) {
        warn(option, "has no effect " + when);
    }

    /** Sums up the warnings that were held back. */
    public synchronized void finish() {
        kinds.forEachEntry((kind, count) -> {
            if (count > MAX_ALIKE) {
                note("warning: " + kind.file() + ": " + (count - MAX_ALIKE) + " more like: " + kind.pattern());
            }
        });
        kinds.clear();
        out.flush();
        err.flush();
    }

    /** Says so if results did not reach {@code target}. A pipe's reader may leave early, but a file must be whole. */
    public boolean lostResults(Path target) {
        boolean lost = out.checkError() && !hasReader(target);
        if (lost) {
            error("standard output: cannot be written; the disk may be full");
        }
        return lost;
    }

    private static boolean hasReader(Path target) {
        try {
            int type = (int) Files.getAttribute(target, "unix:mode") & TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException cannotTell) {
            return true;
        }
    }
}
