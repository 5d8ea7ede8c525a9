package org.quadkit.cli.internal.io;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Refusals;

/** The report of a command in which one failure stops nothing else: a line a result, or one JSON object. */
public final class Batch {
    private final Terminal terminal;
    private final boolean json;
    private final String resultsKey;
    private final List<Map<String, ?>> results = new ArrayList<>();
    private final Set<String> failures = new HashSet<>();

    public Batch(Terminal terminal, boolean json, String resultsKey) {
        this.terminal = terminal;
        this.json = json;
        this.resultsKey = resultsKey;
    }

    public void succeeded(String line, Map<String, ?> fields) {
        results.add(fields);
        if (!json) {
            terminal.result(line);
        }
    }

    public void failed(IOException failure) {
        fail(Exit.describe(failure));
    }

    /** Takes the warnings of opening {@code source}. What it has lost is a failure, though all the rest may succeed. */
    public Warnings faultsOf(Path source) {
        return new Refusals() {
            @Override
            public void warn(String file, String message) {
                terminal.warn(file, message);
            }

            @Override
            public void warnOfLoss(String file, String message) {
                if (Layout.liesIn(source.toString(), file)) {
                    fail(file + ": " + message);
                } else {
                    warn(file, message);
                }
            }
        };
    }

    public synchronized boolean hasFailures() {
        return !failures.isEmpty();
    }

    /** A damaged entry is met when its archive is opened, and again when it is read. */
    private synchronized void fail(String message) {
        if (failures.add(message)) {
            terminal.error(message);
        }
    }

    /** Ends the report, and returns the exit code. */
    public int finish() {
        if (json) {
            terminal.json(ImmutableMap.of(resultsKey, results));
        }
        if (!hasFailures()) {
            return Exit.DONE;
        }
        return results.isEmpty() ? Exit.FAILED : Exit.PARTLY_FAILED;
    }
}
