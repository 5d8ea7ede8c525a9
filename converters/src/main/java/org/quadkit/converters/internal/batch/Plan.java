package org.quadkit.converters.internal.batch;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.formats.internal.Failures;

/**
 * Which sources there are, and where their packs go. The same tree gives the same plan.
 *
 * @param ignored the files of a tree that are no source and lie in none
 * @param errors why folders could not be searched
 */
public record Plan(List<Job> jobs, List<Path> ignored, List<String> errors) {
    private static final String ENDING = ".qpk";
    private static final Pattern SOURCE_ENDING = Pattern.compile("(?i)(?<=.)(\\.tar)?\\.[a-z0-9]{1,4}$");

    /** Whether OUT names a pack, and not a folder. */
    public static boolean namesPack(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** One source, whatever it holds. */
    public static Plan single(Path source, Path pack) {
        return new Plan(List.of(job(source, pack)), List.of(), List.of());
    }

    /** A tree alone is mirrored in {@code output}; each of several paths keeps its name there. */
    public static Plan of(List<Path> paths, Path output) {
        Map<Path, Path> places = new LinkedHashMap<>();
        List<Path> ignored = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (Path path : paths) {
            Path named = output.resolve(ownName(path));
            if (!Files.isDirectory(path)) {
                places.putIfAbsent(path, named);
                continue;
            }
            try {
                var walk = new TreeWalk(path);
                errors.addAll(walk.errors);
                if (walk.sources.isEmpty() && walk.errors.isEmpty()) {
                    // It may be a folder of pictures.
                    places.putIfAbsent(path, named);
                    continue;
                }
                Path mirror = paths.size() == 1 ? output : named;
                walk.sources.forEach(source -> places.putIfAbsent(
                        source, source.equals(path) ? named : mirror.resolve(path.relativize(source))));
                ignored.addAll(walk.ignored);
            } catch (IOException e) {
                errors.add(path + ": cannot be listed: " + Failures.reason(e));
            }
        }
        return new Plan(jobs(places), List.copyOf(ignored), List.copyOf(errors));
    }

    /** Sources that would share a pack keep their endings, and are numbered if that does not part them. */
    private static List<Job> jobs(Map<Path, Path> places) {
        Set<Path> seen = new HashSet<>();
        places.keySet().removeIf(source -> !seen.add(source.toAbsolutePath().normalize()));
        Multiset<String> stems = HashMultiset.create();
        places.forEach((source, place) -> stems.add(key(stem(source, place))));
        Set<String> taken = new HashSet<>();
        List<Job> jobs = new ArrayList<>();
        places.forEach((source, place) -> {
            Path stem = stem(source, place);
            Path wanted = stems.count(key(stem)) > 1 ? place : stem;
            Path free = wanted;
            for (int number = 2; !taken.add(key(free)); number++) {
                free = wanted.resolveSibling(wanted.getFileName() + "~" + number);
            }
            jobs.add(job(source, free.resolveSibling(free.getFileName() + ENDING)));
        });
        return List.copyOf(jobs);
    }

    private static Path stem(Path source, Path place) {
        String name = String.valueOf(place.getFileName());
        String stem = SOURCE_ENDING.matcher(name).replaceFirst("");
        return Files.isDirectory(source) || stem.matches("\\.+") ? place : place.resolveSibling(stem);
    }

    /** Some file systems tell neither cases nor the two spellings of an accent apart. */
    private static String key(Path path) {
        return Normalizer.normalize(path.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String ownName(Path path) {
        return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "root");
    }

    private static Job job(Path source, Path pack) {
        try (Stream<Path> files = Files.walk(source.toRealPath())) {
            return new Job(
                    source,
                    pack,
                    1 + files.mapToLong(file -> file.toFile().length()).sum());
        } catch (IOException | UncheckedIOException e) {
            // The job itself will say what is wrong.
            return new Job(source, pack, 1);
        }
    }
}
