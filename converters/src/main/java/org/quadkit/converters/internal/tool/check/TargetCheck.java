package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.level.Link;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;

/** Finds the names that entities look for and nothing answers to. */
final class TargetCheck {
    private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

    private final Level level;
    private final LevelFindings findings;
    /** For each name, the matches in which something has it. */
    private final Map<String, Set<Match>> named = new HashMap<>();

    private final Set<String> fired = new HashSet<>();

    TargetCheck(Level level, LevelFindings findings) {
        this.level = level;
        this.findings = findings;
        for (int number = 0; number < level.map().entities().size(); number++) {
            Level.Placed placed = level.placed(number);
            for (String name : level.rules().names(placed.entity())) {
                named.computeIfAbsent(level.folded(name), unused -> new HashSet<>())
                        .addAll(placed.matches());
            }
            level.rules().links(placed.entity()).forEach(link -> fired.add(level.folded(link.name())));
        }
    }

    /** Whether any entity names this one. */
    boolean isFired(Entity entity) {
        return level.rules().names(entity).stream().map(level::folded).anyMatch(fired::contains);
    }

    /** {@code needsTarget} says whether the code that runs a teleporter or train is known to need one. */
    void run(Predicate<Level.Placed> needsTarget) {
        for (Level.Placed placed : level.entities()) {
            for (Link link : level.rules().links(placed.entity())) {
                if (link.name().isEmpty()) {
                    if (needsTarget.test(placed)) {
                        add(placed, link, placed.matches(), "has no target");
                    }
                } else {
                    check(placed, link);
                }
            }
        }
    }

    private void check(Level.Placed placed, Link link) {
        Set<Match> answered = named.get(level.folded(link.name()));
        String lack = "has the " + link.key() + " " + LevelFindings.quoted(link.name()) + ", which nothing answers to";
        if (answered == null) {
            add(placed, link, placed.matches(), lack);
        } else if (link.use() == Link.Use.DESTINATION || link.use() == Link.Use.ROUTE) {
            // To fire what only some skills have is usual; to lead there is not.
            List<Match> without = placed.matches().stream()
                    .filter(match -> !answered.contains(match))
                    .toList();
            // One that waits to be fired brings a monster, which is absent where its destination is.
            if (!without.isEmpty() && isOn(placed, link)) {
                add(placed, link, without, lack + Level.only(without, placed.matches()));
            }
        }
    }

    private void add(Level.Placed placed, Link link, List<Match> matches, String lack) {
        Finding.Severity severity = switch (link.use()) {
            case DESTINATION, ROUTE -> barsTheWay(placed, link, matches) ? ERROR : WARNING;
            case EVENT -> WARNING;
            case HINT -> NOTE;
        };
        String cost = switch (link.use()) {
            case DESTINATION -> ", so it leads nowhere";
            case ROUTE -> ", so it has no path";
            case EVENT, HINT -> "";
        };
        boolean guesses = !named.containsKey(level.folded(link.name()))
                && !link.name().isEmpty()
                && findings.hasRoom(severity, Finding.Kind.BROKEN_TARGET);
        findings.add(
                severity,
                Finding.Kind.BROKEN_TARGET,
                placed,
                matches.get(0),
                lack + cost + (guesses ? LevelFindings.guess(link.name(), candidates(link.name())) : ""));
    }

    /** A name that is in use already is seldom what was meant, nor is one that an editor numbered differently. */
    private List<String> candidates(String name) {
        String stem = DIGITS.removeFrom(name);
        return named.keySet().stream()
                .filter(other ->
                        !fired.contains(other) && !DIGITS.removeFrom(other).equals(stem))
                .toList();
    }

    /**
     * Whether the level counts on it. One without any target was never meant to lead anywhere, and one that leads
     * somewhere in another mode is for that mode.
     */
    private boolean barsTheWay(Level.Placed placed, Link link, List<Match> without) {
        Set<Match> answered = named.getOrDefault(level.folded(link.name()), Set.of());
        boolean isOfOneMode = answered.isEmpty()
                || answered.stream()
                        .anyMatch(match -> match.mode() == without.get(0).mode());
        return !link.name().isEmpty()
                && isOfOneMode
                && (isOn(placed, link) || (answered.isEmpty() && isFired(placed.entity())));
    }

    private boolean isOn(Level.Placed placed, Link link) {
        boolean isBrushTeleporter = link.use() == Link.Use.DESTINATION && EntityKeys.hasBrushModel(placed.entity());
        return isBrushTeleporter
                ? level.game().spawnRules().isTeleporterOn(placed.entity())
                : level.rules().names(placed.entity()).isEmpty();
    }
}
