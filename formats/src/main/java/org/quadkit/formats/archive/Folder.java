package org.quadkit.formats.archive;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;

/** A folder on disk. It lists only the subfolders that it is asked about, so a huge one opens at once. */
final class Folder extends Archive {
    private final Warnings warnings;
    private final Node root;

    Folder(Path path, Warnings warnings) {
        super(path.toString());
        this.warnings = warnings;
        this.root = new Node(path, null);
    }

    /** The files and folders directly inside, sorted. */
    List<Path> children() {
        return root.children.get().values().stream().map(node -> node.path).toList();
    }

    @Override
    public List<Entry> entriesUnder(String folder) {
        List<Entry> entries = new ArrayList<>();
        resolve(folder).forEach(node -> node.addDescendants(entries));
        return List.copyOf(entries);
    }

    @Override
    public Optional<Entry> find(String name) {
        return resolve(name).stream().flatMap(node -> node.entry.get().stream()).findFirst();
    }

    @Override
    public void close() {}

    /** There can be several, since {@code Maps} and {@code maps} may lie side by side. */
    private List<Node> resolve(String name) {
        List<Node> nodes = List.of(root);
        for (String step : Names.segments(name)) {
            List<Node> below = new ArrayList<>();
            for (Node node : nodes) {
                below.addAll(node.children.get().get(step));
            }
            nodes = below;
        }
        return nodes;
    }

    private final class Node {
        final Path path;
        final @Nullable Node parent;
        final Supplier<ImmutableListMultimap<String, Node>> children = Suppliers.memoize(this::list);
        final Supplier<Optional<Entry>> entry = Suppliers.memoize(this::describe);

        Node(Path path, @Nullable Node parent) {
            this.path = path;
            this.parent = parent;
        }

        void addDescendants(List<Entry> entries) {
            for (Node child : children.get().values()) {
                child.entry.get().ifPresentOrElse(entries::add, () -> child.addDescendants(entries));
            }
        }

        private String name() {
            return parent == null || parent.parent == null ? fileName() : parent.name() + "/" + fileName();
        }

        private String fileName() {
            return String.valueOf(path.getFileName());
        }

        private Optional<Entry> describe() {
            try {
                return Files.isRegularFile(path) ? Optional.of(Entry.of(name(), path)) : Optional.empty();
            } catch (IOException e) {
                warnings.warnOfLoss(path.toString(), "left out: " + Failures.reason(e));
                return Optional.empty();
            }
        }

        private ImmutableListMultimap<String, Node> list() {
            try {
                if (Files.isDirectory(path) && !linksToAncestor()) {
                    try (Stream<Path> listing = Files.list(path)) {
                        List<Node> nodes = listing.sorted()
                                .map(child -> new Node(child, this))
                                .toList();
                        return Multimaps.index(nodes, node -> Names.key(node.fileName()));
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                warnings.warnOfLoss(path.toString(), "left out: " + Failures.reason(e));
            }
            return ImmutableListMultimap.of();
        }

        private boolean linksToAncestor() throws IOException {
            for (Node above = parent; above != null; above = above.parent) {
                if (Files.isSameFile(path, above.path)) {
                    return true;
                }
            }
            return false;
        }
    }
}
