package org.quadkit.converters.internal.tool.check;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.level.Body;
import org.quadkit.converters.internal.importer.level.LevelRules;
import org.quadkit.converters.internal.importer.level.WorldSolids;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.map.GameMap;

/** A map's entities, and the matches in which each is there. */
final class Level {
    /** Nightmare spawns what hard does. The usual skill is first, since it needs no option to be shown. */
    static final List<Match> SINGLE =
            Stream.of(1, 0, 2).map(skill -> new Match(skill, Match.Mode.SINGLE)).toList();

    static final Match DEATHMATCH = new Match(1, Match.Mode.DEATHMATCH);

    private final GameMap map;
    private final GameProfile game;
    private final LevelRules rules;
    private final WorldSolids solids;
    private final List<Match> matches;
    private final List<Placed> entities;

    /**
     * An entity that spawns in some match.
     *
     * @param number its index among all the map's entities
     */
    record Placed(int number, Entity entity, List<Match> matches) {
        String className() {
            return entity.className();
        }
    }

    Level(GameMap map, GameProfile game) {
        this.map = map;
        this.game = game;
        rules = game.levelRules();
        solids = rules.solids(map);
        List<Match> all = game.spawnRules().usualMode() == Match.Mode.DEATHMATCH
                ? List.of(DEATHMATCH, SINGLE.get(0), new Match(1, Match.Mode.COOP))
                : Stream.concat(SINGLE.stream(), Stream.of(DEATHMATCH)).toList();
        List<Match> started = all.stream().filter(this::hasStart).toList();
        matches = started.isEmpty() ? all : started;
        entities = IntStream.range(0, map.entities().size())
                .mapToObj(this::placed)
                .filter(placed -> !placed.matches.isEmpty())
                .toList();
    }

    Placed placed(int number) {
        Entity entity = map.entities().get(number);
        return new Placed(
                number,
                entity,
                matches.stream().filter(match -> isPresent(entity, match)).toList());
    }

    GameMap map() {
        return map;
    }

    GameProfile game() {
        return game;
    }

    LevelRules rules() {
        return rules;
    }

    WorldSolids solids() {
        return solids;
    }

    /** Those for which the map has a start; all, if it has none. */
    List<Match> matches() {
        return matches;
    }

    List<Placed> entities() {
        return entities;
    }

    boolean isPresent(Entity entity, Match match) {
        return game.spawnRules().isPresent(entity, match);
    }

    boolean isStart(Entity entity, Match match) {
        return rules.starts(match.mode()).contains(entity.className());
    }

    boolean hasStart(Match match) {
        return map.entities().stream().anyMatch(entity -> isStart(entity, match) && isPresent(entity, match));
    }

    /** A name as the game compares it. */
    String folded(String name) {
        return rules.isCaseSensitive() ? name : Ascii.toLowerCase(name);
    }

    /** The box of its brushes where the map has them, or else its origin. */
    Bounds bounds(Entity entity) {
        return EntityKeys.brushModel(entity, map.modelCount())
                .map(solids::bounds)
                .filter(box -> box.size().isFinite() && box.middle().isFinite())
                .orElse(Body.POINT)
                .moved(EntityKeys.origin(entity));
    }

    /** Such as " on skill 0 and 2"; empty if {@code some} are all of {@code all}. */
    static String only(List<Match> some, List<Match> all) {
        if (some.containsAll(all)) {
            return "";
        }
        List<Match> single = some.stream().filter(SINGLE::contains).toList();
        Stream<String> skills = single.isEmpty()
                ? Stream.of()
                : Stream.of(
                        single.containsAll(all.stream().filter(SINGLE::contains).toList())
                                ? "in single player"
                                : single.stream()
                                        .map(match -> Integer.toString(match.skill()))
                                        .sorted()
                                        .collect(Collectors.joining(" and ", "on skill ", "")));
        Stream<String> others = some.stream()
                .filter(match -> !SINGLE.contains(match))
                .map(match -> match.isDeathmatch() ? "in deathmatch" : "in team games");
        return Stream.concat(skills, others).collect(Collectors.joining(" and ", " ", ""));
    }
}
