package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadkit.converters.internal.quakec.SpawnLog;
import org.quadkit.converters.internal.scene.Match;

/** Reports what went wrong as a level's game code ran. */
record CodeCheck(Level level, LevelFindings findings, CodeRuns runs) {
    private static final int MAX_MESSAGE = 200;
    /** A player needs these to get on. */
    private static final Set<String> WAYS_ON = Set.of("trigger_teleport", "trigger_changelevel");

    /** Returns the numbers of the entities that had an error. */
    BitSet errors() {
        Map<SpawnLog.Problem, List<Match>> all = new LinkedHashMap<>();
        runs.logs()
                .forEach((match, log) -> log.problems()
                        .forEach(problem -> all.computeIfAbsent(problem, unused -> new ArrayList<>())
                                .add(match)));
        var failed = new BitSet();
        all.forEach((problem, matches) -> {
            failed.set(problem.entity());
            report(problem, matches);
        });
        return failed;
    }

    private void report(SpawnLog.Problem problem, List<Match> matches) {
        Level.Placed placed = level.placed(problem.entity());
        String text = Ascii.truncate(problem.message(), MAX_MESSAGE, "...");
        String where = (problem.function().isEmpty() ? "" : " in " + LevelFindings.quoted(problem.function()))
                + (matches.get(0).isDeathmatch() && !level.matches().get(0).isDeathmatch() ? " in deathmatch" : "");
        String message = switch (problem.severity()) {
            case FATAL -> "stops the game" + where + ": " + text;
            case OBJECT_ERROR -> "is given up" + where + ", at which the original engine stops: " + text;
            case NEEDS_EXTENDED_ENGINE -> "stops QuakeSpasm" + where + ", but not an engine with extensions: " + text;
            case UNSUPPORTED -> "could not be run by Quadkit" + where + ", so it was not fully checked: " + text;
        };
        boolean isError = switch (problem.severity()) {
            case FATAL, NEEDS_EXTENDED_ENGINE -> true;
            case OBJECT_ERROR -> WAYS_ON.contains(placed.className());
            case UNSUPPORTED -> false;
        };
        if (problem.entity() == 0) {
            findings.add(isError ? ERROR : WARNING, Finding.Kind.GAME_ERROR, "the level " + message);
        } else {
            findings.add(isError ? ERROR : WARNING, Finding.Kind.GAME_ERROR, placed, matches.get(0), message);
        }
    }

    /** Hands each entity that the code found no room for to {@code stuck}. */
    void misplaced(StuckCheck stuck) {
        runs.logs()
                .forEach((match, log) -> log.misplaced().forEach(found -> {
                    // One that has only no floor in reach falls to it.
                    if (found.isInSolid() || found.isRemoved()) {
                        stuck.add(found, match);
                    }
                }));
    }
}
