package org.quadkit.cli.internal.io;

import java.util.List;
import java.util.stream.Collectors;

/** Puts a list on one line. */
public final class ShortList {
    private ShortList() {}

    /** The first {@code max} items, and how many more there are. */
    public static String of(List<?> items, int max) {
        String more = items.size() > max ? " and " + (items.size() - max) + " more" : "";
        return items.stream().limit(max).map(String::valueOf).collect(Collectors.joining(", ")) + more;
    }
}
