package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds the classes that the game has no code for. */
record ClassCheck(Level level, LevelFindings findings) {
    /** One finding for each class, at its first entity. {@code known} are the names to suggest. */
    void run(Predicate<String> isKnown, Supplier<? extends Collection<String>> known) {
        Map<String, List<Level.Placed>> byClass = level.entities().stream()
                .collect(Collectors.groupingBy(Level.Placed::className, LinkedHashMap::new, Collectors.toList()));
        byClass.forEach((name, all) -> {
            if (name.isEmpty() || !isKnown.test(name)) {
                Level.Placed first = all.get(0);
                String others = all.size() == 1 ? "has" : "and " + (all.size() - 1) + " more have";
                String guess = findings.hasRoom(WARNING, Finding.Kind.UNKNOWN_CLASS)
                        ? LevelFindings.guess(name, known.get())
                        : "";
                String lack = name.isEmpty() ? " no classname" : " a class that the game does not know" + guess;
                findings.add(
                        WARNING,
                        Finding.Kind.UNKNOWN_CLASS,
                        first,
                        first.matches().get(0),
                        others + lack);
            }
        });
    }
}
