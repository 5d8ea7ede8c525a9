package org.quadkit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The rules that hold for the paths on the command line, whichever command it is. */
final class GivenPaths {
    private static final Set<String> OUTPUTS = Set.of("--output", "--preview");
    /** These need random access, so they cannot be pipes. */
    private static final Set<String> SEARCHED = Set.of("SOURCE", "--base", "--compare");

    private static final Path NOWHERE = Path.of("/dev/null");

    private GivenPaths() {}

    static void check(ParseResult command, Terminal terminal) throws IOException {
        List<Path> inputs = new ArrayList<>();
        List<Path> outputs = new ArrayList<>();
        for (ArgSpec argument : new LinkedHashSet<>(command.matchedArgs())) {
            String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
            List<Path> paths = paths(argument);
            (OUTPUTS.contains(name) ? outputs : inputs).addAll(paths);
            // In a batch, a bad source stops no other.
            boolean isBatch = argument.isPositional() && paths.size() > 1;
            if (SEARCHED.contains(name) && !isBatch) {
                paths.forEach(GivenPaths::requireSearchable);
            }
        }
        OutputFile.protect(inputs, outputs);
        OutputEndings.check(command, inputs);
        for (Path output : outputs) {
            if (!output.equals(NOWHERE) && OutputFile.isStandardOutput(output)) {
                UsageException.require(
                        !command.matchedOptionValue("--json", false),
                        output + ": is standard output, where --json puts its report");
                terminal.withholdResults();
            }
        }
    }

    private static List<Path> paths(ArgSpec argument) {
        Object value = argument.getValue();
        Collection<?> values = value instanceof List<?> list ? list : Collections.singleton(value);
        return values.stream()
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
    }

    /** A pipe would otherwise pass for an empty file, and a forbidden folder for a game with nothing wrong in it. */
    private static void requireSearchable(Path input) {
        if (Files.isDirectory(input)) {
            UsageException.require(
                    Files.isReadable(input) && Files.isExecutable(input),
                    input + ": cannot be opened: permission denied");
        } else {
            UsageException.require(
                    Files.isRegularFile(input) || !Files.exists(input),
                    input + ": is a pipe or a device; save it as a file first");
        }
    }
}
