package org.quadkit.converters;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.quadkit.converters.internal.assembly.PackWriter;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.Warnings;

/**
 * The making of one {@code .qpk} pack, which {@link GameSource} opens with no game data. The same source and options
 * give the same bytes.
 */
public final class Conversion {
    private final PackWriter.Job job;
    private final Stamp stamp;

    /** Hears how far a conversion has come. */
    @FunctionalInterface
    public interface Progress {
        /** Hears nothing. */
        Progress IGNORE = (share, item) -> {};

        /** About {@code share} of the work, from 0 to 1, is done, and {@code item} is the latest map or file. */
        void advanced(double share, String item);
    }

    /** What went into a pack. */
    public static final class Result {
        private final PackWriter.Totals totals;

        private Result(PackWriter.Totals totals) {
            this.totals = totals;
        }

        /** The number of maps. */
        public int maps() {
            return totals.maps();
        }

        /** The number of models, sprites and pictures. */
        public int assets() {
            return totals.assets();
        }

        /** What is damaged in the source, and why each map, model or picture that could not be read is left out. */
        public List<String> failures() {
            return List.copyOf(totals.failures());
        }
    }

    private Conversion(GameSource source, List<String> chosen, SceneOptions options) throws IOException {
        job = source.packing(chosen, options);
        List<String> names = chosen.isEmpty() ? List.of() : Lists.transform(job.maps(), MapNames::shortName);
        stamp = job.provenance().stamp(job.settings(), names);
    }

    /**
     * Reads the source's files for their SHA-256. The source must stay open while the conversion is used.
     *
     * @param maps the only maps to take; if empty, every map, model, sprite and picture of the source itself
     */
    public static Conversion of(GameSource source, List<String> maps, SceneOptions options) throws IOException {
        return new Conversion(source, maps, options);
    }

    /**
     * Whether {@code pack} is of the newest version, and was made from the same files with the same options and with enough memory for them. Only its
     * manifest is read. If that does not say that the source was found whole, the source is read to see.
     */
    public boolean isUpToDate(Path pack) {
        return Pack.manifestOf(pack)
                .filter(manifest -> Pack.isUpToDate(manifest, stamp))
                .filter(manifest -> manifest.isSourceVerified()
                        || (job.faults().losses().isEmpty() && job.provenance().isWhole()))
                .isPresent();
    }

    /**
     * Writes the pack on every core, with one map in memory at a time, and leaves {@code out} open.
     *
     * @throws org.quadkit.formats.FormatException if the source is damaged or a folder, and holds nothing to convert
     */
    public Result write(OutputStream out, Progress progress, Warnings warnings) throws IOException {
        PackWriter.Totals totals = PackWriter.write(
                job, PackWriter.Lighting.KEPT, stamp, out, (item, share) -> progress.advanced(share, item), warnings);
        return new Result(totals);
    }
}
