package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.NOTE;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;

/** Finds a level in which a player has nowhere to start. */
record StartCheck(Level level, LevelFindings findings) {
    /** What no brush model that is kept in a map file of its own has. */
    private static final Pattern FOR_PLAYERS =
            Pattern.compile("(info_player|monster|item|weapon|ammo|trigger|team)_.*");

    private static final Pattern START_OF_A_MOD = Pattern.compile("(info|team)_.*(player|spawn|start).*");

    /** False for an item's box or a prop: nothing in it is for a player, and the compiler found no inside. */
    static boolean isLevel(Level level) {
        Bounds world = level.solids().bounds(0).grown(64);
        boolean isFilled = level.solids().isSolid(new Vector3f(world.maxX(), world.maxY(), world.maxZ()));
        return level.map().entities().stream()
                        .anyMatch(entity ->
                                FOR_PLAYERS.matcher(entity.className()).matches())
                || (isFilled && !level.solids().isSolid(world.middle()));
    }

    void run() {
        Match.Mode usual = level.game().spawnRules().usualMode();
        List<Match> wanted = usual == Match.Mode.DEATHMATCH ? List.of(Level.DEATHMATCH) : Level.SINGLE;
        List<Match> without =
                wanted.stream().filter(match -> !level.hasStart(match)).toList();
        if (without.isEmpty()) {
            return;
        }
        String lack = "has no " + level.rules().starts(usual).get(0) + Level.only(without, wanted);
        Optional<String> otherWay = level.map().entities().stream()
                .flatMap(entity -> otherWayIn(entity).stream())
                .findFirst();
        boolean isForDeathmatch = level.matches().equals(List.of(Level.DEATHMATCH))
                && level.map().entities().stream().noneMatch(this::isMonsterOfSinglePlayer);
        if (isForDeathmatch) {
            findings.add(NOTE, Finding.Kind.NO_START, lack + ", so it is for deathmatch only");
        } else if (otherWay.isPresent()) {
            findings.add(WARNING, Finding.Kind.NO_START, lack + "; " + otherWay.get());
        } else {
            findings.add(ERROR, Finding.Kind.NO_START, lack + ", so a player has nowhere to start");
        }
    }

    private boolean isMonsterOfSinglePlayer(Entity entity) {
        return entity.className().startsWith("monster_")
                && !level.isPresent(entity, Level.DEATHMATCH)
                && Level.SINGLE.stream().anyMatch(match -> level.isPresent(entity, match));
    }

    private Optional<String> otherWayIn(Entity entity) {
        String name = entity.className();
        if (START_OF_A_MOD.matcher(name).matches()
                && !level.game().spawnRules().classTable().knows(name)
                && LevelFindings.guess(
                                name,
                                level.rules().starts(level.game().spawnRules().usualMode()))
                        .isEmpty()) {
            return Optional.of("a mod may start at its " + LevelFindings.quoted(name));
        }
        if (level.isStart(entity, Level.DEATHMATCH) && entity.get("gametype").isPresent()) {
            return Optional.of("its starts are for other game types");
        }
        return level.rules().otherWayIn(entity);
    }
}
