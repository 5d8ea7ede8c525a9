package org.quadkit.converters.internal.importer.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.scene.Model;

/** Makes named animations of a file's frames. */
public final class FrameAnimations {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[_ ]?(\\d{0,9})", Pattern.DOTALL);
    private static final float SHORTEST_STEP = 0.001f;
    private static final float LONGEST_STEP = 1000;

    /** A frame's name, split: {@code run12}. The number is -1 where there is none. */
    private record Label(String stem, int number) {
        static Label of(String name) {
            Matcher parts = NUMBERED.matcher(name.strip());
            return parts.matches() && !parts.group(2).isEmpty()
                    ? new Label(parts.group(1), Integer.parseInt(parts.group(2)))
                    : new Label(name.strip(), -1);
        }

        boolean follows(Label before) {
            return stem.equals(before.stem)
                    && (number == before.number + 1
                            || (number < 0 && before.number < 0)
                            || (number > before.number && !opensSeries()));
        }

        /** Quake II numbers a second "pain" from 201. */
        boolean opensSeries() {
            return number > 100 && number % 100 == 1;
        }

        String title() {
            return (stem.isEmpty() ? "frames" : stem) + (opensSeries() ? Integer.toString(number / 100) : "");
        }
    }

    private FrameAnimations() {}

    static Model.Animation even(String name, int[] poses, float perSecond, boolean smooth) {
        float step = Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, 1 / perSecond));
        double[] ends = new double[poses.length];
        Arrays.setAll(ends, i -> (i + 1.0) * step);
        return timed(name, poses, ends, smooth);
    }

    static Model.Animation timed(String name, int[] poses, double[] endTimes, boolean smooth) {
        float[] ends = new float[poses.length];
        float last = 0;
        for (int i = 0; i < ends.length; i++) {
            last = (float) Math.max(Math.nextUp(last), Math.min(endTimes[i], last + LONGEST_STEP));
            ends[i] = last;
        }
        return new Model.Animation(name, poses, ends, smooth);
    }

    /** A frame for each name, showing the pose of its number. */
    public static List<Model.Animation> singles(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(pose -> even(names.get(pose), new int[] {pose}, FrameRange.USUAL_RATE, true))
                .toList();
    }

    /** Joins each run of single frames such as {@code run1} to {@code run8}. All the names differ. */
    static List<Model.Animation> grouped(List<Model.Animation> frames) {
        List<Model.Animation> animations = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        int start = 0;
        while (start < frames.size()) {
            int end = start + 1;
            while (end < frames.size() && continues(frames.get(end - 1), frames.get(end))) {
                end++;
            }
            Model.Animation first = frames.get(start);
            String title = Label.of(first.name()).title();
            int use = uses.merge(title, 1, Integer::sum);
            String name = use == 1 ? title : title + "#" + use;
            int[] poses = frames.subList(start, end).stream()
                    .flatMapToInt(frame -> Arrays.stream(frame.poses()))
                    .toArray();
            animations.add(
                    end == start + 1
                            ? new Model.Animation(name, poses, first.ends(), first.smooth(), first.directional())
                            : even(name, poses, FrameRange.USUAL_RATE, first.smooth()));
            start = end;
        }
        return List.copyOf(animations);
    }

    private static boolean continues(Model.Animation before, Model.Animation frame) {
        return before.poses().length == 1
                && frame.poses().length == 1
                && Label.of(frame.name()).follows(Label.of(before.name()));
    }
}
