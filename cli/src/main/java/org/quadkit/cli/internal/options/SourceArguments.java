package org.quadkit.cli.internal.options;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.source.Selection;
import org.quadkit.formats.Warnings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** SOURCE, NAME and --base. */
public final class SourceArguments {
    public static final String SOURCE =
            "A game folder (id1, baseoa) or the folder above it, a mod, an archive, a .qpk or a loose file.";
    public static final String BASE =
            "A game folder or archive to search below SOURCE. Repeatable; the first is the strongest.";

    @Parameters(index = "0", paramLabel = "SOURCE", description = SOURCE)
    private Path source = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "What to take from SOURCE, such as the map e1m1 or a file's path. Not needed if SOURCE holds"
                    + " only one map.")
    private @Nullable String name;

    @Option(names = "--base", paramLabel = "PATH", description = BASE)
    private List<Path> bases = new ArrayList<>();

    public GameSource open(Warnings warnings) throws IOException {
        return GameSource.open(source, bases, warnings);
    }

    public Selection selection(Terminal terminal) {
        Pack.warnOfUnusedBases(source, bases, terminal);
        return new Selection(source, name, bases);
    }

    public @Nullable String name() {
        return name;
    }

    public Path path() {
        return source;
    }

    public List<Path> bases() {
        return bases;
    }

    /** Refuses to write over the loose file that NAME picks. */
    public void protectNamedFile(Path target) throws IOException {
        try {
            if (name != null) {
                OutputFile.protect(List.of(source.resolve(name.replace('\\', '/'))), List.of(target));
            }
        } catch (InvalidPathException noLooseFile) {
            // The names in an archive need not suit this system.
        }
    }
}
