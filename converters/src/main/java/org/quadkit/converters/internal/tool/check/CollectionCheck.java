package org.quadkit.converters.internal.tool.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.source.Layout;
import org.quadkit.converters.internal.source.Selection;
import org.quadkit.converters.internal.source.SourceTree;
import org.quadkit.converters.internal.tool.batch.BatchRun;
import org.quadkit.converters.internal.tool.batch.Task;
import org.quadkit.converters.internal.tool.batch.Worker;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;

/** Checks each download, game and pack in a folder tree as a source of its own. */
public final class CollectionCheck implements Worker<CollectionCheck.Source, CollectionCheck.Result> {
    private static final long HEAP_A_CHECK = 256L << 20;

    private final Path root;
    private final SourceTree tree;
    private final List<Source> sources;
    private final Set<String> locations;
    private final List<Path> bases;
    private final CheckOptions options;

    /** A download, game folder, loose file or pack. */
    public record Source(Path source, long bytes) implements Task {}

    /** What was found in one source. */
    public record Result(Path source, Check.Report report) {}

    private CollectionCheck(Path root, SourceTree tree, List<Path> paths, List<Path> bases, CheckOptions options) {
        this.root = root;
        this.tree = tree;
        this.sources =
                paths.stream().map(path -> new Source(path, Task.sizeOf(path))).toList();
        this.locations = paths.stream().map(Path::toString).collect(Collectors.toSet());
        this.bases = bases;
        this.options = options;
    }

    /** Empty if {@code what} is one source, or a file in one. */
    public static Optional<CollectionCheck> of(Selection what, CheckOptions options) throws FormatException {
        Path root = what.source();
        if (what.name() != null || !Files.isDirectory(root)) {
            return Optional.empty();
        }
        SourceTree tree;
        try {
            tree = new SourceTree(root);
        } catch (IOException e) {
            throw Failures.of(root.toString(), "cannot be opened", e);
        }
        Set<Path> all = new HashSet<>(tree.sources());
        // A game's own check takes in all its loose files, wherever they lie.
        List<Path> paths = Stream.concat(
                        tree.sources().stream().filter(path -> !SourceTree.isLooseFile(path) || !liesInAny(path, all)),
                        tree.packs().stream())
                .sorted()
                .toList();
        if (paths.isEmpty() || paths.equals(List.of(root))) {
            return Optional.empty();
        }
        // A wrong base is one mistake, not a failure of every source.
        Layout.overBases(SearchPath.of(), what.bases(), Warnings.IGNORE).close();
        return Optional.of(new CollectionCheck(root, tree, paths, what.bases(), options));
    }

    public List<Source> sources() {
        return sources;
    }

    /** A result for each source, in their order. */
    public List<Result> run(BatchRun.Listener<Source, Result> listener) {
        return BatchRun.run(sources, BatchRun.usualThreads(HEAP_A_CHECK), this, listener);
    }

    /** What lies in the tree but in no source, and the folders that could not be searched. */
    public Result rest() {
        var findings = new Findings();
        tree.errors().forEach((folder, cause) -> findings.warnOfLoss(folder.toString(), cause));
        Set<Path> all = new HashSet<>(tree.sources());
        Stream.concat(tree.ignored().stream(), tree.attributeFiles().stream())
                .filter(file -> !liesInAny(file, all))
                .forEach(findings::skipped);
        return new Result(root, findings.asReport(0));
    }

    @Override
    public Optional<Result> attempt(Source task, DoubleConsumer progress) {
        String own = task.source.toString();
        Check.Report report;
        try {
            report = SourceCheck.of(
                    new Selection(task.source, null, bases),
                    options,
                    location -> !location.equals(own) && locations.contains(location));
        } catch (FormatException e) {
            var findings = new Findings();
            findings.refused(own, Failures.without(own, e), e);
            return Optional.of(new Result(task.source, findings.asReport(1)));
        }
        List<Finding> kept = new ArrayList<>(report.findings());
        kept.removeIf(finding -> isOfAnotherSource(finding, own));
        return Optional.of(new Result(task.source, new Check.Report(report.files(), report.maps(), kept)));
    }

    @Override
    public Result failed(Source task, String message) {
        var findings = new Findings();
        findings.gaveUp(task.source.toString(), message);
        return new Result(task.source, findings.asReport(1));
    }

    /** Damage in the game below is met by every source above it, but is reported once, by the game. */
    private boolean isOfAnotherSource(Finding finding, String own) {
        return (finding.kind() == Finding.Kind.BROKEN_FILE || finding.kind() == Finding.Kind.FILE_FAULT)
                && finding.neededBy().isEmpty()
                && !Layout.liesIn(own, finding.subject())
                && Layout.holders(finding.subject()).anyMatch(locations::contains);
    }

    private static boolean liesInAny(Path file, Set<Path> folders) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .anyMatch(folders::contains);
    }
}
