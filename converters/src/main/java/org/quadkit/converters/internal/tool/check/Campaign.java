package org.quadkit.converters.internal.tool.check;

import com.google.common.base.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.bsp.EntityFile;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** Which of a game's maps lead to which, and the items in each. They are read when a key is first sought there. */
final class Campaign {
    private final SearchPath files;
    private final Map<String, List<Stop>> byGame = new HashMap<>();

    /** All in lower case; maps are named by their paths. */
    private record Stop(String map, Set<String> exits, Set<String> items) {}

    Campaign(SearchPath files) {
        this.files = files;
    }

    /** The items of all maps from which a player can get to this one. Empty if there is no such map. */
    synchronized Optional<Set<String>> itemsBefore(Entry map, GameProfile game) {
        List<Stop> stops = byGame.computeIfAbsent(game.id(), id -> read(game));
        Set<String> reached = new HashSet<>(Set.of(Ascii.toLowerCase(map.name())));
        Deque<String> pending = new ArrayDeque<>(reached);
        Set<String> items = new HashSet<>();
        while (!pending.isEmpty()) {
            String later = pending.pop();
            for (Stop stop : stops) {
                if (stop.exits.contains(later) && reached.add(stop.map)) {
                    pending.add(stop.map);
                    items.addAll(stop.items);
                }
            }
        }
        return reached.size() == 1 ? Optional.empty() : Optional.of(items);
    }

    private List<Stop> read(GameProfile game) {
        List<Stop> stops = new ArrayList<>();
        for (Entry file : files.entries("maps/", MapNames.ENDING)) {
            try {
                if (game.plays(MapNames.kindOfMap(file))) {
                    List<Entity> entities =
                            EntityFile.readMap(file, files, Warnings.IGNORE).entities();
                    stops.add(new Stop(
                            Ascii.toLowerCase(file.name()),
                            lowered(entities.stream().flatMap(entity -> EntityCheck.nextMapFile(entity).stream())),
                            lowered(entities.stream()
                                    .flatMap(entity -> game.levelRules().itemsGiven(entity).stream()))));
                }
            } catch (FormatException reportedByItsOwnCheck) {
                // No player comes from a map that does not load.
            }
        }
        return stops;
    }

    private static Set<String> lowered(Stream<String> names) {
        return names.map(Ascii::toLowerCase).collect(Collectors.toSet());
    }
}
