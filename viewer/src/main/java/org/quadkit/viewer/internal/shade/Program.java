package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material, compiled for one kind of surface into passes that together colour its pixels. */
public final class Program {
    private final ShadePass[] passes;

    final LightmappedSpanPainter.@Nullable Plan fastPath;

    /** Where it applies, {@code fastPath} gives the same result as the passes. */
    Program(List<ShadePass> passes, LightmappedSpanPainter.@Nullable Plan fastPath) {
        this.fastPath = fastPath;
        this.passes = passes.toArray(ShadePass[]::new);
    }

    void run(ShadeContext context) {
        for (ShadePass pass : passes) {
            pass.run(context);
        }
    }
}
