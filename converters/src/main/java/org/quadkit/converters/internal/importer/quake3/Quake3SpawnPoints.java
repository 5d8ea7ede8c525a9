package org.quadkit.converters.internal.importer.quake3;

import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.formats.Box;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;

/** Where players start. */
final class Quake3SpawnPoints {
    private static final float EYE_HEIGHT = Quake3SpawnRules.INSTANCE.eyeHeight();
    private static final float STEEPEST = 89;
    private static final int FLAG_INITIAL = 1;
    private static final int MAX = 1024;

    /** The best first. */
    private enum Kind {
        INITIAL,
        FREE_FOR_ALL,
        TEAM,
        INTERMISSION,
        NO_SPAWN
    }

    private Quake3SpawnPoints() {}

    /** The best first; for a map without any, the middle of its largest open space. */
    static List<SpawnPoint> of(Quake3Bsp bsp, List<Entity> entities, Match match) {
        Quake3SpawnRules rules = Quake3SpawnRules.INSTANCE;
        Match played = match.resolved(rules.usualMode());
        List<SpawnPoint> spawns = entities.stream()
                .filter(entity -> kind(entity) != Kind.NO_SPAWN)
                .sorted(Comparator.comparing((Entity entity) -> !rules.isPresent(entity, played))
                        .thenComparing(Quake3SpawnPoints::kind))
                .limit(MAX)
                .map(entity -> spawn(
                        kind(entity) == Kind.INTERMISSION ? Placement.aimed(entity, entities) : Placement.of(entity)))
                .toList();
        return spawns.isEmpty() ? List.of(inTheOpen(bsp)) : spawns;
    }

    private static Kind kind(Entity entity) {
        return switch (entity.className()) {
            case "info_player_start", "info_player_deathmatch" ->
                EntityKeys.hasFlag(entity, FLAG_INITIAL) ? Kind.INITIAL : Kind.FREE_FOR_ALL;
            case "team_CTF_redplayer", "team_CTF_blueplayer", "team_CTF_redspawn", "team_CTF_bluespawn" -> Kind.TEAM;
            case "info_player_intermission" -> Kind.INTERMISSION;
            default -> entity.className().startsWith("info_player_") ? Kind.TEAM : Kind.NO_SPAWN;
        };
    }

    private static SpawnPoint spawn(Placement place) {
        float pitch = (float) Math.IEEEremainder(place.pitch(), 360);
        return new SpawnPoint(
                new Vector3f(place.origin()).add(0, 0, EYE_HEIGHT),
                Math.max(-STEEPEST, Math.min(STEEPEST, pitch)),
                place.yaw() % 360);
    }

    private static SpawnPoint inTheOpen(Quake3Bsp bsp) {
        Box room = bsp.leaves().stream()
                .filter(leaf -> leaf.cluster() >= 0)
                .map(Quake3Bsp.Leaf::bounds)
                .max(Comparator.comparingDouble(Quake3SpawnPoints::narrowestSide))
                .orElse(bsp.models().get(0).bounds());
        return new SpawnPoint(corner(room.min()).lerp(corner(room.max()), 0.5f), 0, 0);
    }

    private static double narrowestSide(Box box) {
        Vector3f size = corner(box.max()).sub(corner(box.min()));
        return Math.min(size.x, Math.min(size.y, size.z));
    }

    private static Vector3f corner(Vec3 vector) {
        return new Vector3f(vector.x(), vector.y(), vector.z());
    }
}
