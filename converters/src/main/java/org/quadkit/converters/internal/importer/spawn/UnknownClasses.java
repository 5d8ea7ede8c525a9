package org.quadkit.converters.internal.importer.spawn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Names the entities of a map that the stock game has no code for, such as a mod's weapons. */
public final class UnknownClasses {
    private static final int MAX_NAMED = 32;

    private UnknownClasses() {}

    /** Each class once, with its count. Empty if all are known, or if the stock rules do not run. */
    public static Optional<String> warning(SpawnedMap map) {
        if (map.isFrozen() || map.isByCode()) {
            return Optional.empty();
        }
        Map<String, Boolean> known = new HashMap<>();
        return listed(map.entities().stream()
                        .map(spawned -> spawned.entity().className())
                        // The games drop an entity without a class too.
                        .filter(name -> !name.isEmpty() && !known.computeIfAbsent(name, map.classes()::knows))
                        .toList())
                .map(classes -> "unknown classes get no model or logic of their own: " + classes);
    }

    /** Each of the names once, with how often it occurs. Empty if there are none. */
    public static Optional<String> listed(List<String> classNames) {
        Map<String, Long> counts =
                classNames.stream().collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        String named = counts.entrySet().stream()
                .limit(MAX_NAMED)
                .map(each -> each.getKey() + " (" + each.getValue() + ")")
                .collect(Collectors.joining(", "));
        String more = counts.size() > MAX_NAMED ? " and " + (counts.size() - MAX_NAMED) + " more" : "";
        return Optional.of(named + more);
    }
}
