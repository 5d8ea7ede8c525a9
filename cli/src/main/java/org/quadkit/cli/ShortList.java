package org.quadkit.cli;

import java.util.List;
import java.util.stream.Collectors;

/** Puts a list on one line. */
final class ShortList {
    private ShortList() {}

    /** The first {@code most} items, and how many more there are. */
    static String of(List<?> items, int most) {
        String more = items.size() > most ? " and " + (items.size() - most) + " more" : "";
        return items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", ")) + more;
    }
}
