package org.quadkit.converters.internal.importer.shader;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Background;
import org.quadkit.formats.shader.ShaderLibrary;

/** The shader scripts of each search path, parsed once and kept as long as the path is. Thread-safe. */
public final class Scripts {
    private static final LoadingCache<SearchPath, Parsed> PARSED =
            CacheBuilder.newBuilder().weakKeys().concurrencyLevel(1).build(CacheLoader.from(Scripts::parse));

    /** Holds nothing of the path, which could otherwise never be collected. */
    private record Parsed(ShaderLibrary library, List<Fault> faults) {}

    private record Fault(String file, String message) {}

    private Scripts() {}

    /** Begins to parse them, for a later call of {@link #of}. */
    public static void start(SearchPath path) {
        Background.start(() -> PARSED.getUnchecked(path));
    }

    /** Every caller is told of the scripts that cannot be read. */
    public static ShaderLibrary of(SearchPath path, Warnings warnings) {
        Parsed parsed = PARSED.getUnchecked(path);
        parsed.faults.forEach(fault -> warnings.warn(fault.file, fault.message));
        return parsed.library;
    }

    private static Parsed parse(SearchPath path) {
        List<Fault> faults = new ArrayList<>();
        ShaderLibrary library = ShaderLibrary.load(path, (file, message) -> faults.add(new Fault(file, message)));
        return new Parsed(library, List.copyOf(faults));
    }
}
