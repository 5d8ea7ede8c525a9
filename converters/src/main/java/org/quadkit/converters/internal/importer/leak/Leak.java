package org.quadkit.converters.internal.importer.leak;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Failures;

/**
 * A path from an entity to the void, which a compiler wrote beside a map that is not sealed.
 *
 * @param file the name of the pointfile
 * @param trail empty if the file is damaged from its start
 */
public record Leak(String file, List<Segment> trail) {
    private static final String LEAKS = "the map leaks";
    private static final int MAX_BYTES = 16 << 20;
    /** Lines are exact, and dots are not. */
    private static final List<String> ENDINGS = List.of(".lin", ".pts");
    /** How near the trail comes to the entity that leaked, at the least. Compilers lift an origin a little. */
    private static final float NEAR = 4;

    /** A straight piece of the trail. */
    public record Segment(Vector3fc from, Vector3fc to) {}

    /**
     * The end of the trail that is inside the map.
     *
     * @param onward the other end of its piece
     * @param className that of the entity there, or empty
     */
    public record Start(Vector3fc position, Vector3fc onward, String className) {}

    /** The leak of {@code map}, if it has a pointfile. An empty one is what some compilers leave of a sealed map. */
    public static Optional<Leak> beside(Entry map, SearchPath files, Warnings warnings) {
        var assets = new MapAssets(map, files, warnings);
        return ENDINGS.stream()
                .flatMap(ending -> files.find(assets.mapStem() + ending).stream())
                .filter(file -> file.size() > 0 && assets.belongsToMap(file))
                .map(file -> new Leak(file.name(), trail(file, warnings)))
                .min(Comparator.comparing(leak -> leak.trail.isEmpty()));
    }

    private static List<Segment> trail(Entry file, Warnings warnings) {
        try {
            if (file.size() > MAX_BYTES) {
                throw new FormatException(
                        file.location(), "has " + file.size() + " bytes; the limit for a pointfile is " + MAX_BYTES);
            }
            return PointFile.read(file.location(), file.read(), warnings);
        } catch (FormatException e) {
            warnings.warn(file.location(), Failures.without(file.location(), e));
            return List.of();
        }
    }

    /** Compilers differ in which end they write first, so this is the corner nearest to an entity. */
    public Optional<Start> start(List<Entity> entities) {
        Optional<Start> nearest = Optional.empty();
        float least = Float.POSITIVE_INFINITY;
        List<Segment> ends = trail.isEmpty()
                ? List.of()
                : Stream.of(trail.get(0), trail.get(trail.size() - 1))
                        .flatMap(piece -> Stream.of(piece, new Segment(piece.to, piece.from)))
                        .toList();
        for (Entity entity : entities) {
            for (Segment end : entity.get("origin").isPresent() ? ends : List.<Segment>of()) {
                float distance = EntityKeys.origin(entity).distance(end.from);
                if (distance < least) {
                    least = distance;
                    nearest = Optional.of(new Start(end.from, end.to, distance <= NEAR ? entity.className() : ""));
                }
            }
        }
        return nearest.or(() -> ends.stream().findFirst().map(end -> new Start(end.from, end.to, "")));
    }

    /** Says that the map leaks, and from where. */
    public String describe(List<Entity> entities) {
        return start(entities)
                .map(start -> String.format(
                        Locale.ROOT,
                        "%s: %s leads from %s%.0f,%.0f,%.0f to the void",
                        LEAKS,
                        file,
                        start.className.isEmpty() ? "" : "the " + start.className + " at ",
                        start.position.x(),
                        start.position.y(),
                        start.position.z()))
                .orElse(LEAKS + ": " + file + " lies beside it, but holds no trail");
    }

    /** Whether a warning that a pack has kept came from {@link #describe}. */
    public static boolean isDescribedBy(String warning) {
        return warning.contains(LEAKS + ": ");
    }
}
