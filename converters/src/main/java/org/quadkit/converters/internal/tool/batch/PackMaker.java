package org.quadkit.converters.internal.tool.batch;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.quadkit.converters.Conversion;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.tool.batch.Outcome.Status;
import org.quadkit.formats.Warnings;

/** Converts a job's source, unless its pack is up to date. */
public final class PackMaker implements Worker<Job, Outcome> {
    /** What a job at a time is allowed, when their number is not given. */
    public static final long HEAP_A_JOB = 768L << 20;

    /**
     * What is the same for every job.
     *
     * @param maps the only maps to take; empty for everything
     * @param sharesMaps whether each source gives those of the maps that it has, and need not have them all
     * @param force whether a pack that is up to date is written anew, and a good one replaced by one of a damaged source
     * @param forceHint ends the message that an earlier pack is kept, to say how the user sets {@code force}
     */
    public record Settings(
            List<Path> bases,
            List<String> maps,
            boolean sharesMaps,
            SceneOptions options,
            boolean force,
            String forceHint) {}

    private final Settings settings;
    private final Warnings warnings;
    private final Set<String> mapsFound = ConcurrentHashMap.newKeySet();

    public PackMaker(Settings settings, Warnings warnings) {
        this.settings = settings;
        this.warnings = warnings;
    }

    @Override
    public Optional<Outcome> attempt(Job job, DoubleConsumer progress) throws IOException {
        var counted = new Tally();
        try (GameSource source = GameSource.open(job.source(), settings.bases(), counted)) {
            List<String> maps = chosenMaps(source);
            if (maps.isEmpty() && !settings.maps().isEmpty()) {
                return Optional.of(Outcome.of(job, Status.NOT_CHOSEN));
            }
            Conversion conversion = Conversion.of(source, maps, settings.options());
            if (isDone(job, conversion)) {
                return Optional.of(upToDate(job));
            }
            var target = new PackTarget(job.pack());
            Optional<PartFile> claim = target.claim();
            if (claim.isEmpty()) {
                return Optional.empty();
            }
            try (PartFile part = claim.get()) {
                // Another process may have finished just before the claim.
                if (isDone(job, conversion)) {
                    return Optional.of(upToDate(job));
                }
                Conversion.Result result = target.write(part, part.stream(), out -> {
                    Conversion.Result fresh = conversion.write(out, (share, item) -> progress.accept(share), counted);
                    Optional<String> damage = settings.force()
                            ? Optional.empty()
                            : EarlierPack.whyKept(job.pack(), fresh, counted.losses);
                    if (damage.isPresent()) {
                        throw new IOException(
                                damage.get() + "; the earlier " + job.pack() + " is kept" + settings.forceHint());
                    }
                    return fresh;
                });
                return Optional.of(Outcome.packed(job, Status.CONVERTED, counted.count.get(), result.failures()));
            }
        }
    }

    @Override
    public Outcome failed(Job job, String message) {
        return Outcome.failed(job, message);
    }

    /** The maps that were asked for, and that no source so far had. */
    public List<String> mapsNotFound() {
        return settings.maps().stream().filter(map -> !mapsFound.contains(map)).toList();
    }

    private boolean isDone(Job job, Conversion conversion) {
        return !settings.force() && conversion.isUpToDate(job.pack());
    }

    /** What the pack lacks is told again: the run that made it may have been killed before its summary. */
    private static Outcome upToDate(Job job) throws IOException {
        Manifest manifest = Pack.manifestOf(job.pack())
                .orElseThrow(() -> new IOException(job.pack() + ": changed while it was read"));
        return Outcome.packed(job, Status.UP_TO_DATE, manifest.warnings().size(), manifest.failures());
    }

    private List<String> chosenMaps(GameSource source) {
        List<String> own = source.maps().stream().map(PackMaker::key).toList();
        List<String> chosen = settings.maps().stream()
                .filter(map -> !settings.sharesMaps() || own.contains(key(map)))
                .toList();
        mapsFound.addAll(chosen);
        return chosen;
    }

    private static String key(String map) {
        return Ascii.toLowerCase(map).replace('\\', '/').replaceAll("^.*/|\\.bsp$", "");
    }

    /** Passes one job's warnings on, counts them and keeps the losses. */
    private final class Tally implements Warnings {
        final AtomicInteger count = new AtomicInteger();
        final Set<String> losses = new ConcurrentSkipListSet<>();

        @Override
        public void warn(String file, String message) {
            count.incrementAndGet();
            warnings.warn(file, message);
        }

        @Override
        public void warnOfLoss(String file, String message) {
            losses.add(file + ": " + message);
            warn(file, message);
        }
    }
}
