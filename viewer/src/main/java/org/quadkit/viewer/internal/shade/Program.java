package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material, compiled for one kind of surface into passes that together colour its pixels. */
public final class Program {
    private final ShadePass[] passes;

    final SpanPainter.@Nullable Plan fastPath;

    /** Where it applies, {@code fastPath} stands in for the passes. */
    Program(List<ShadePass> passes, SpanPainter.@Nullable Plan fastPath) {
        this.fastPath = fastPath;
        this.passes = passes.toArray(ShadePass[]::new);
    }

    void run(ShadeContext context) {
        for (ShadePass pass : passes) {
            pass.run(context);
        }
    }
}
