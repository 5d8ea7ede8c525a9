package org.quadkit.cli;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.ExitCode;

/** The report of a command in which one failure stops nothing else: a line a result, or one JSON object. */
final class Batch {
    private final Terminal terminal;
    private final boolean json;
    private final String resultsKey;
    private final List<Map<String, ?>> results = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();

    Batch(Terminal terminal, boolean json, String resultsKey) {
        this.terminal = terminal;
        this.json = json;
        this.resultsKey = resultsKey;
    }

    void succeeded(String line, Map<String, ?> fields) {
        results.add(fields);
        if (!json) {
            terminal.result(line);
        }
    }

    void failed(IOException failure) {
        String message = Main.describe(failure);
        errors.add(message);
        terminal.error(message);
    }

    /** Ends the report, and returns the exit code. */
    int finish() {
        if (json) {
            terminal.json(ImmutableMap.of(resultsKey, results, "errors", errors));
        }
        if (errors.isEmpty()) {
            return ExitCode.OK;
        }
        return results.isEmpty() ? Main.FAILED : Main.PARTLY_FAILED;
    }
}
