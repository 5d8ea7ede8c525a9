package org.quadkit.converters.internal.importer.spawn;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Names the entities of a map that the stock game has no code for, such as a mod's weapons. */
public final class UnknownClasses {
    private static final int MAX_NAMED = 32;

    private UnknownClasses() {}

    /** Each class once, with its count. Empty if all are known, or if no game logic runs anyway. */
    public static Optional<String> warning(SpawnedMap map) {
        if (map.isFrozen()) {
            return Optional.empty();
        }
        Map<String, Long> counts = map.entities().stream()
                .map(spawned -> spawned.entity().className())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        // The games drop an entity without a class too.
        counts.keySet().removeIf(name -> name.isEmpty() || map.classes().knows(name));
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        String named = counts.entrySet().stream()
                .limit(MAX_NAMED)
                .map(each -> each.getKey() + " (" + each.getValue() + ")")
                .collect(Collectors.joining(", "));
        String more = counts.size() > MAX_NAMED ? " and " + (counts.size() - MAX_NAMED) + " more" : "";
        return Optional.of("unknown classes get no model or logic of their own: " + named + more);
    }
}
