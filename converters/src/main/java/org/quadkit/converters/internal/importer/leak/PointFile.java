package org.quadkit.converters.internal.importer.leak;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.formats.Warnings;

/**
 * Reads a {@code .pts} or {@code .lin}. A line holds a corner of the trail (q3map2, ericw-tools), one of a row of close
 * dots (qbsp), or two ends with a dash between them (ZHLT).
 */
final class PointFile {
    static final int MAX_SEGMENTS = 4096;

    private static final float MAX_COORDINATE = 1 << 20;
    private static final Splitter WORDS =
            Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf("(),"))).omitEmptyStrings();
    /** A byte order mark as Latin-1, and the end-of-file marks of DOS and C. */
    private static final CharMatcher PADDING = CharMatcher.anyOf("\u00ef\u00bb\u00bf\u001a\0");

    /** Compilers set dots 2 units apart unless they are told otherwise. */
    private static final float MAX_DOT_STEP = 8;

    private static final float STEP_TOLERANCE = 0.05f;
    /** How far, in map units, a point may lie off a segment's line and still prolong it. */
    private static final float STRAIGHT = 0.25f;

    private PointFile() {}

    /** The straight pieces of the trail. A damaged file gives those before the damage, and a warning. */
    static List<Leak.Segment> read(String file, byte[] content, Warnings warnings) {
        List<Vector3fc> points = new ArrayList<>();
        List<Leak.Segment> segments = new ArrayList<>();
        int number = 0;
        for (String line : Splitter.on('\n').split(new String(content, ISO_8859_1))) {
            number++;
            List<String> words = WORDS.splitToStream(PADDING.trimFrom(line))
                    .filter(word -> !word.equals("-"))
                    .limit(7)
                    .toList();
            Optional<Vector3fc> first = point(words, 0);
            Optional<Vector3fc> second = point(words, 3);
            if (words.size() == 3 && first.isPresent()) {
                points.add(first.get());
            } else if (words.size() == 6 && first.isPresent() && second.isPresent()) {
                segments.add(new Leak.Segment(first.get(), second.get()));
            } else if (!words.isEmpty()) {
                warnings.warn(file, "line " + number + " is no point in a map; the trail ends before it");
                break;
            }
        }
        join(points, segments);
        if (segments.size() > MAX_SEGMENTS) {
            warnings.warn(file, "the trail has " + segments.size() + " pieces; the first " + MAX_SEGMENTS + " count");
        }
        return List.copyOf(segments.subList(0, Math.min(MAX_SEGMENTS, segments.size())));
    }

    private static Optional<Vector3fc> point(List<String> words, int first) {
        var point = new Vector3f();
        for (int axis = 0; axis < 3; axis++) {
            Float value = first + axis < words.size() ? Floats.tryParse(words.get(first + axis)) : null;
            if (value == null || !Float.isFinite(value) || Math.abs(value) > MAX_COORDINATE) {
                return Optional.empty();
            }
            point.setComponent(axis, value);
        }
        return Optional.of(point);
    }

    /** The old compilers dot each piece backwards, so a jump between dots is no part of the trail. */
    private static void join(List<Vector3fc> points, List<Leak.Segment> segments) {
        float longestStep = dotStep(points).map(step -> 3 * step).orElse(Float.POSITIVE_INFINITY);
        int start = 0;
        for (int i = 1; i <= points.size(); i++) {
            boolean jumps = i == points.size() || points.get(i).distance(points.get(i - 1)) > longestStep;
            if (jumps || !prolongs(points.get(start), points.get(i - 1), points.get(i))) {
                segments.add(new Leak.Segment(points.get(start), points.get(i - 1)));
                start = jumps ? i : i - 1;
            }
        }
    }

    /** The distance between dots, if most points are evenly and closely spaced. */
    private static Optional<Float> dotStep(List<Vector3fc> points) {
        double[] steps = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        float median = steps.length == 0 ? 0 : (float) steps[steps.length / 2];
        long even = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) < STEP_TOLERANCE)
                .count();
        return median <= MAX_DOT_STEP && even * 4 > steps.length * 3L ? Optional.of(median) : Optional.empty();
    }

    private static boolean prolongs(Vector3fc start, Vector3fc end, Vector3fc next) {
        Vector3f along = new Vector3f(end).sub(start);
        Vector3f step = new Vector3f(next).sub(end);
        return along.dot(step) >= 0 && step.cross(along).length() <= STRAIGHT * along.length();
    }
}
