package org.quadkit.converters.internal.tool.check;

import static org.quadkit.converters.internal.tool.check.Finding.Severity.ERROR;
import static org.quadkit.converters.internal.tool.check.Finding.Severity.WARNING;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.level.Body;
import org.quadkit.converters.internal.importer.level.WorldSolids;
import org.quadkit.converters.internal.quakec.SpawnLog;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.entity.Entity;

/** Finds the monsters, items and starts that are in a wall or the void, by the test that their game makes. */
final class StuckCheck {
    /** How far the games look for a floor. */
    private static final int DROP = 256;
    /** How far up the engines look for room for a stuck player. */
    private static final int NUDGE = 18;

    private static final int MAX_TELEPORTERS = 2000;

    private final Level level;
    private final LevelFindings findings;
    private final WorldSolids solids;
    private final Supplier<List<Bounds>> platforms;
    private final List<Bounds> teleporters;
    private final BitSet reported = new BitSet();
    private final BitSet lost = new BitSet();

    private enum Drop {
        LANDS,
        NO_FLOOR,
        ALL_SOLID
    }

    StuckCheck(Level level, LevelFindings findings) {
        this.level = level;
        this.findings = findings;
        solids = level.solids();
        platforms = Suppliers.memoize(this::platforms);
        teleporters = level.entities().stream()
                .filter(placed -> placed.className().equals("trigger_teleport"))
                .limit(MAX_TELEPORTERS)
                .map(placed -> level.bounds(placed.entity()).grown(2))
                .toList();
    }

    /**
     * Returns the numbers of those that no player can get. If {@code isAfterCode}, the game's code has judged their
     * boxes, but it lets pass a flyer that is wholly in solid and whatever spawns later.
     */
    BitSet run(boolean isAfterCode) {
        Map<Level.Placed, String> stuckStarts = new LinkedHashMap<>();
        for (Level.Placed placed : level.entities()) {
            Optional<Body> body = level.rules()
                    .body(placed.entity())
                    .filter(each -> !reported.get(placed.number()))
                    .map(each -> isAfterCode ? middleOf(each) : each)
                    .filter(each -> level.game().spawnRules().classTable().knows(placed.className())
                            && !waitsInATeleporter(placed, each));
            Optional<String> fault = body.flatMap(each -> fault(each, EntityKeys.origin(placed.entity())));
            if (solids.isExhausted()) {
                findings.add(
                        WARNING,
                        Finding.Kind.STUCK_ENTITY,
                        "is too intricate to test from entity " + placed.number() + " on");
                break;
            }
            if (fault.isPresent()) {
                lost.set(placed.number());
                if (body.orElseThrow().placing() == Body.Placing.NUDGED) {
                    stuckStarts.put(placed, fault.get());
                } else {
                    findings.add(
                            WARNING,
                            Finding.Kind.STUCK_ENTITY,
                            placed,
                            placed.matches().get(0),
                            fault.get());
                }
            }
        }
        reportStarts(stuckStarts);
        return lost;
    }

    private static Body middleOf(Body body) {
        return body.placing() == Body.Placing.NUDGED
                ? body
                : new Body(Body.POINT.moved(body.box().middle()), body.lift(), Body.Placing.FLOATING);
    }

    /** Takes one that the game's own code has tested. Its walls include brush entities and other monsters. */
    void add(SpawnLog.Misplaced found, Match match) {
        Level.Placed placed = level.placed(found.entity());
        Body body = level.rules()
                .body(placed.entity())
                .orElse(new Body(Body.upright(16, -24, 32), 0, Body.Placing.FLOATING));
        if (reported.get(placed.number()) || (!found.isRemoved() && waitsInATeleporter(placed, body))) {
            return;
        }
        reported.set(placed.number());
        String place = !found.isInSolid()
                ? "has no floor within " + DROP + " units"
                : solids.blocks(body.box(), found.position())
                        ? place(body.box(), found.position())
                        : "overlaps a wall or another entity";
        // An item that a mod leaves where it is may well be in reach.
        lost.set(placed.number(), found.isRemoved());
        findings.add(
                WARNING,
                Finding.Kind.STUCK_ENTITY,
                placed,
                match,
                place + (found.isRemoved() ? ", so the game drops it from the level" : ""));
    }

    /** A monster in a closet needs no room, since it is taken out of there. */
    private boolean waitsInATeleporter(Level.Placed placed, Body body) {
        Bounds box = body.box().moved(EntityKeys.origin(placed.entity()));
        return placed.className().startsWith("monster_") && teleporters.stream().anyMatch(box::touches);
    }

    /** It is an error if the match that the map is chiefly for has no other. */
    private void reportStarts(Map<Level.Placed, String> stuck) {
        List<Match> hopeless = level.matches().stream()
                .filter(match -> match.mode() == level.matches().get(0).mode())
                .filter(match -> level.entities().stream()
                        .noneMatch(other -> startsAt(other, match) && !lost.get(other.number())))
                .toList();
        stuck.forEach((placed, fault) -> {
            Optional<Match> worst =
                    hopeless.stream().filter(match -> startsAt(placed, match)).findFirst();
            findings.add(
                    worst.isPresent() ? ERROR : WARNING,
                    Finding.Kind.STUCK_ENTITY,
                    placed,
                    worst.orElse(placed.matches().get(0)),
                    fault);
        });
    }

    private boolean startsAt(Level.Placed placed, Match match) {
        return placed.matches().contains(match) && level.isStart(placed.entity(), match);
    }

    private Optional<String> fault(Body body, Vector3fc origin) {
        Bounds box = body.box();
        Vector3f at = new Vector3f(origin).add(0, 0, body.lift());
        Supplier<String> place = () -> place(box, at);
        return switch (body.placing()) {
            case DROPPED_OR_REMOVED, DROPPED_OR_LEFT -> dropped(body, at);
            case CLEAR_OR_REMOVED ->
                when(solids.touches(box, at), () -> place.get() + ", so the game drops it from the level");
            case WALKING ->
                when(solids.blocks(box, at) && drop(box, at) != Drop.LANDS, () -> place.get() + ", so it cannot move");
            case FLOATING -> when(solids.blocks(box, at), place);
            case NUDGED -> when(!hasRoomNear(box, at), () -> place.get() + ", so a player is stuck there");
        };
    }

    private Optional<String> dropped(Body body, Vector3fc at) {
        Drop drop = drop(body.box(), at);
        if (drop == Drop.ALL_SOLID && body.placing() == Body.Placing.DROPPED_OR_LEFT) {
            // It stays, and can be taken unless all of it is in the wall.
            return when(solids.isSolid(body.box().middle().add(at)), () -> place(body.box(), at));
        }
        boolean isRemoved = drop == Drop.ALL_SOLID
                || (drop == Drop.NO_FLOOR && !mayRestOnAPlatform(body.box().moved(at)));
        return when(
                isRemoved,
                () -> (solids.blocks(body.box(), at) ? place(body.box(), at) : "has no floor within " + DROP + " units")
                        + ", so the game drops it from the level");
    }

    private static Optional<String> when(boolean isFault, Supplier<String> message) {
        return isFault ? Optional.of(message.get()) : Optional.empty();
    }

    private String place(Bounds box, Vector3fc at) {
        Vector3f middle = box.middle().add(at);
        if (!solids.bounds(0).touches(Body.POINT.moved(middle))) {
            return "is outside the map";
        }
        return solids.isSolid(middle) ? "is in a wall or the void" : "is partly in a wall, floor or ceiling";
    }

    /** As in the engines, a box that starts in solid may get out of it on the way down. No floor is thinner than a step. */
    private Drop drop(Bounds box, Vector3fc from) {
        boolean wasFree = false;
        var at = new Vector3f();
        for (int fall = 0; fall <= DROP; fall++) {
            boolean isBlocked = solids.blocks(box, at.set(from).sub(0, 0, fall));
            if (isBlocked && wasFree) {
                return Drop.LANDS;
            }
            wasFree = !isBlocked;
        }
        return wasFree ? Drop.NO_FLOOR : Drop.ALL_SOLID;
    }

    private boolean hasRoomNear(Bounds box, Vector3fc at) {
        for (int z = 0; z < NUDGE; z++) {
            for (int x = -1; x <= 1; x++) {
                for (int y = -1; y <= 1; y++) {
                    if (!solids.blocks(box, new Vector3f(x, y, z).add(at))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** At any height, since lifts and doors do not start where they were built. */
    private boolean mayRestOnAPlatform(Bounds item) {
        Bounds column = item.grown(0, Float.MAX_VALUE / 2);
        return platforms.get().stream().anyMatch(column::touches);
    }

    /** Where solid brush entities are when the map starts. A train is at its first corner. */
    private List<Bounds> platforms() {
        Map<String, Entity> corners = new HashMap<>();
        level.entities()
                .forEach(placed -> placed.entity()
                        .get("targetname")
                        .ifPresent(name -> corners.putIfAbsent(name, placed.entity())));
        List<Bounds> all = new ArrayList<>();
        for (Level.Placed placed : level.entities()) {
            Entity entity = placed.entity();
            if (EntityKeys.hasBrushModel(entity)
                    && level.game().spawnRules().isDrawn(entity, false)
                    && level.game().spawnRules().isSolid(entity, false)) {
                Bounds bounds = level.bounds(entity);
                Vector3f size = bounds.size();
                float width = Math.max(size.x, size.y);
                // A door may start open.
                all.add(bounds.grown(placed.className().contains("door") && EntityKeys.hasFlag(entity, 1) ? width : 0));
                if (placed.className().contains("train")) {
                    entity.get("target")
                            .map(corners::get)
                            .ifPresent(corner -> all.add(level.bounds(corner).grown(width)));
                }
            }
        }
        return all;
    }
}
