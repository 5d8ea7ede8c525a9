package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;

/**
 * Finds the locks whose keys a player cannot get.
 *
 * @param lost the numbers of the entities that are out of reach, or that the game removes
 */
record KeyCheck(Level level, LevelFindings findings, TargetCheck targets, BitSet lost) {
    /** Doors that touch are one. Only so many are compared with each other. */
    private static final int MAX_DOORS = 1000;

    private static final Pattern OF_GIVING = Pattern.compile("key|give|drop|inventory|.item", Pattern.CASE_INSENSITIVE);

    /** {@code earlier} gives the items of the maps that lead to this one; it is empty if no map does. */
    void run(Supplier<Optional<Set<String>>> earlier) {
        Map<String, List<Level.Placed>> locks = new LinkedHashMap<>();
        ListMultimap<String, Level.Placed> givers = ArrayListMultimap.create();
        for (Level.Placed placed : level.entities()) {
            level.rules()
                    .keysNeeded(placed.entity())
                    .forEach(key -> locks.computeIfAbsent(level.folded(key), unused -> new ArrayList<>())
                            .add(placed));
            level.rules().itemsGiven(placed.entity()).forEach(item -> givers.put(level.folded(item), placed));
        }
        List<Level.Placed> firedDoors = level.entities().stream()
                .filter(placed -> level.rules().firingUnlocks()
                        && placed.className().equals("func_door")
                        && targets.isFired(placed.entity()))
                .limit(MAX_DOORS)
                .toList();
        boolean hasEntrance =
                level.entities().stream().anyMatch(placed -> level.rules().bringsKeys(placed.entity()));
        locks.forEach((key, all) -> {
            // Keys are for single player: a deathmatch does without what lies behind the door.
            List<Match> without = level.matches().stream()
                    .filter(match -> !match.isDeathmatch())
                    .filter(match -> givers.get(key).stream()
                            .noneMatch(giver -> giver.matches().contains(match) && !lost.get(giver.number())))
                    .toList();
            Optional<Level.Placed> shut = all.stream()
                    .filter(lock ->
                            without.stream().anyMatch(lock.matches()::contains) && !isOpenedByFiring(lock, firedDoors))
                    .findFirst();
            Optional<Set<String>> carried =
                    shut.isPresent() && level.rules().carriesKeys() ? earlier.get() : Optional.empty();
            if (shut.isPresent() && !carried.orElse(Set.of()).contains(key)) {
                report(shut.get(), key, without, givers.get(key), hasEntrance && carried.isEmpty());
            }
        });
    }

    /** Whether it has a class or a key of a mod's that sounds like that. */
    private boolean mayGiveKeys(Level.Placed placed) {
        boolean hasSuchAClass = OF_GIVING.matcher(placed.className()).find()
                && !level.game().spawnRules().classTable().knows(placed.className());
        return hasSuchAClass
                || placed.entity().pairs().stream()
                        .anyMatch(pair -> !pair.key().startsWith("_")
                                && OF_GIVING.matcher(pair.key()).find());
    }

    private boolean isOpenedByFiring(Level.Placed lock, List<Level.Placed> firedDoors) {
        Bounds bounds = level.bounds(lock.entity()).grown(2);
        return firedDoors.stream().anyMatch(door -> level.bounds(door.entity()).touches(bounds));
    }

    private void report(
            Level.Placed lock, String key, List<Match> without, List<Level.Placed> givers, boolean mayBeCarried) {
        List<Match> matches = without.stream().filter(lock.matches()::contains).toList();
        Optional<Level.Placed> stuck = givers.stream()
                .filter(giver -> giver.matches().contains(matches.get(0)))
                .findFirst();
        String lack = stuck.map(giver -> ", but " + LevelFindings.name(giver) + " is out of reach")
                .orElse(", which the map lacks");
        String hope = mayBeCarried
                ? "; it may come from a map that is not here"
                : level.entities().stream().anyMatch(this::mayGiveKeys) ? "; a mod may hand it out" : "";
        findings.add(
                hope.isEmpty() ? ERROR : WARNING,
                Finding.Kind.MISSING_KEY,
                lock,
                matches.get(0),
                "needs the key " + LevelFindings.quoted(key) + lack
                        + Level.only(
                                matches,
                                lock.matches().stream()
                                        .filter(match -> !match.isDeathmatch())
                                        .toList()) + hope);
    }
}
