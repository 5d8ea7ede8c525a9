package org.quadkit.converters.internal.tool.check;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.Vec3;

/** Gathers what is wrong with one level's entities, and reports each with its place and a view of it. */
final class LevelFindings {
    /** Of one kind and severity in one map. A map for another game can have thousands. */
    private static final int MAX_LISTED = 100;

    private static final int MAX_QUOTED = 64;
    private static final List<Integer> DISTANCES = List.of(128, 64, 256, 512);
    private static final int BEARINGS = 8;
    private static final float RISE = 0.3f;
    private static final int SAMPLES = 16;

    private final String file;
    private final Level level;
    private final Findings findings;
    private final Map<Group, Integer> counts = new HashMap<>();

    private record Group(Finding.Severity severity, Finding.Kind kind) {}

    LevelFindings(String file, Level level, Findings findings) {
        this.file = file;
        this.level = level;
        this.findings = findings;
    }

    /** For a fault that has no place. */
    void add(Finding.Severity severity, Finding.Kind kind, String message) {
        if (isListed(severity, kind)) {
            findings.add(Need.nobody(severity), kind, file, message);
        }
    }

    /** {@code message} goes on from the entity's name. */
    void add(Finding.Severity severity, Finding.Kind kind, Level.Placed placed, Match match, String message) {
        if (!isListed(severity, kind)) {
            return;
        }
        Bounds bounds = level.bounds(placed.entity());
        Vector3f middle = bounds.middle();
        boolean isUsual = match.mode() == level.game().spawnRules().usualMode();
        findings.add(
                Need.nobody(severity),
                kind,
                file,
                name(placed) + " " + message,
                vec(middle),
                Viewpoint.facing(
                        file,
                        isUsual ? new Match(match.skill(), Match.Mode.USUAL) : match,
                        vec(eye(bounds)),
                        vec(middle)));
    }

    /** Says how many were left out. */
    void finish() {
        counts.forEach((group, count) -> {
            if (count > MAX_LISTED) {
                findings.add(
                        Need.nobody(group.severity),
                        group.kind,
                        file,
                        "and " + (count - MAX_LISTED) + " more of this kind, which are not listed");
            }
        });
    }

    static String name(Level.Placed placed) {
        return placed.className().isEmpty()
                ? "entity " + placed.number()
                : Ascii.truncate(placed.className(), MAX_QUOTED, "...") + " (entity " + placed.number() + ")";
    }

    static String quoted(String text) {
        return "'" + Ascii.truncate(text, MAX_QUOTED, "...") + "'";
    }

    /** Such as "; did you mean 'door1'?"; empty if no name is near. */
    static String guess(String name, Collection<String> known) {
        if (name.length() > MAX_QUOTED) {
            return "";
        }
        String wanted = Ascii.toLowerCase(name);
        int tolerated = Math.max(1, name.length() / 4);
        return known.stream()
                .filter(other -> !other.equals(name) && Math.abs(other.length() - name.length()) <= tolerated)
                .map(other -> Map.entry(other, MapNames.distance(Ascii.toLowerCase(other), wanted)))
                .filter(near -> near.getValue() <= tolerated)
                .min(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(near -> "; did you mean " + quoted(near.getKey()) + "?")
                .orElse("");
    }

    /** Whether one more would be listed, so that its message is worth any work. */
    boolean hasRoom(Finding.Severity severity, Finding.Kind kind) {
        return counts.getOrDefault(new Group(severity, kind), 0) < MAX_LISTED;
    }

    private boolean isListed(Finding.Severity severity, Finding.Kind kind) {
        return counts.merge(new Group(severity, kind), 1, Integer::sum) <= MAX_LISTED;
    }

    /** Of some places around it, the first in the open from which least of the way there is through walls. */
    private Vector3f eye(Bounds target) {
        Vector3f middle = target.middle();
        Vector3f best = middle;
        int fewest = Integer.MAX_VALUE;
        for (int distance : DISTANCES) {
            for (int bearing = 0; bearing < BEARINGS && fewest > 0; bearing++) {
                double yaw = 2 * Math.PI * bearing / BEARINGS;
                Vector3f away = new Vector3f((float) Math.cos(yaw), (float) Math.sin(yaw), 0);
                Vector3f eye = new Vector3f(target.size())
                        .mul(away)
                        .mul(0.5f)
                        .fma(distance, away)
                        .add(middle)
                        .add(0, 0, RISE * distance)
                        .round();
                int hidden = level.solids().isSolid(eye) ? SAMPLES : solidSamples(eye, middle);
                if (hidden < fewest) {
                    fewest = hidden;
                    best = eye;
                }
            }
        }
        return best;
    }

    /** Counts from the first wall on, since what lies behind that is hidden too. */
    private int solidSamples(Vector3fc eye, Vector3fc target) {
        int open = 1;
        while (open < SAMPLES && !level.solids().isSolid(eye.lerp(target, open / (float) SAMPLES, new Vector3f()))) {
            open++;
        }
        return SAMPLES - open;
    }

    private static Vec3 vec(Vector3fc point) {
        return new Vec3(point.x(), point.y(), point.z());
    }
}
