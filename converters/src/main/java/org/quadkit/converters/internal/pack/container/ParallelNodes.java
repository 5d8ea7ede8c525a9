package org.quadkit.converters.internal.pack.container;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;

/** Reads a list's nodes on every core. */
public final class ParallelNodes {
    private ParallelNodes() {}

    private record Outcome<T>(@Nullable T value, @Nullable FormatException fault) {}

    /** Of several faults, the first in the list is thrown. */
    public static <T> List<T> read(Node list, Node.Reader<T> reader) throws FormatException {
        List<T> values = new ArrayList<>();
        for (Outcome<T> outcome : list.list(node -> node).parallelStream()
                .map(node -> attempt(node, reader))
                .toList()) {
            if (outcome.fault != null) {
                throw outcome.fault;
            }
            values.add(Objects.requireNonNull(outcome.value));
        }
        return List.copyOf(values);
    }

    private static <T> Outcome<T> attempt(Node node, Node.Reader<T> reader) {
        try {
            return new Outcome<>(reader.read(node), null);
        } catch (FormatException e) {
            return new Outcome<>(null, e);
        }
    }
}
