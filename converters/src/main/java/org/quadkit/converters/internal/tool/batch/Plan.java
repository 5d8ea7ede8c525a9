package org.quadkit.converters.internal.tool.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.quadkit.converters.internal.source.SourceTree;
import org.quadkit.formats.internal.Failures;

/**
 * Which sources there are, and where their packs go. The same trees of sources and packs give the same plan.
 *
 * @param ignored the files of a tree that are no source and lie in none
 * @param errors why folders could not be searched
 */
public record Plan(List<Job> jobs, List<Path> ignored, List<String> errors) {
    /** Whether OUT names a pack, and not a folder. */
    public static boolean namesPack(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(PackNames.ENDING);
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
                var walk = new SourceTree(path);
                walk.errors().forEach((folder, cause) -> errors.add(folder + ": " + cause));
                if (walk.sources().isEmpty() && walk.errors().isEmpty()) {
                    // It may be a folder of pictures.
                    places.putIfAbsent(path, named);
                    continue;
                }
                Path mirror = paths.size() == 1 ? output : named;
                walk.sources()
                        .forEach(source -> places.putIfAbsent(
                                source, source.equals(path) ? named : mirror.resolve(path.relativize(source))));
                ignored.addAll(walk.ignored());
            } catch (IOException e) {
                errors.add(path + ": cannot be listed: " + Failures.reason(e));
            }
        }
        return new Plan(jobs(places), List.copyOf(ignored), List.copyOf(errors));
    }

    /** Deletes the part files that killed runs left where the packs go. */
    public void sweep() {
        jobs.stream().map(job -> PartFile.folderOf(job.pack())).distinct().forEach(PartFile::sweep);
    }

    private static List<Job> jobs(Map<Path, Path> places) {
        Set<Path> seen = new HashSet<>();
        places.keySet().removeIf(source -> !seen.add(source.toAbsolutePath().normalize()));
        return PackNames.of(places).entrySet().stream()
                .map(each -> job(each.getKey(), each.getValue()))
                .toList();
    }

    private static Path ownName(Path path) {
        return Objects.requireNonNullElse(path.toAbsolutePath().normalize().getFileName(), Path.of("root"));
    }

    private static Job job(Path source, Path pack) {
        return new Job(source, pack, Task.sizeOf(source));
    }
}
