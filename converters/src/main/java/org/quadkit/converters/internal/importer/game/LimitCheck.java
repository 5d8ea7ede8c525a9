package org.quadkit.converters.internal.importer.game;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** Compares counts with an original engine's limits, and gives {@code report} a message for each excess. */
public record LimitCheck(Consumer<String> report) {
    public static final int SIGNED_SHORT = 32767;
    public static final int UNSIGNED_SHORT = 65536;
    /** 256 texels, at 16 a sample. */
    private static final int LIGHTMAP_SIDE = 17;

    public void atMost(int limit, String what, long count) {
        if (count > limit) {
            report.accept(count + " " + what + "; the original engine takes " + limit);
        }
    }

    /** Reports {@code otherFormat} unless the map is in the original one. */
    public void originalFormat(boolean isOriginal, String otherFormat) {
        if (!isOriginal) {
            report.accept("the original engine does not read " + otherFormat);
        }
    }

    /** For an engine that sends a model's number as a byte, in which 0 means none. */
    public void precachedModels(ClassicBsp bsp, int entityModels) {
        atMost(255, "models of brushes and entities", bsp.models().size() + (long) entityModels);
    }

    /** The limits that come with the layout of BSP29 and BSP30. */
    public void treeAndLightmaps(QuakeBsp bsp) {
        atMost(SIGNED_SHORT, "nodes", bsp.nodes().size());
        atMost(SIGNED_SHORT, "clip nodes", bsp.clipNodes().size());
        atMost(8192, "visible leaves", bsp.models().get(0).visLeafCount());
        if (bsp.extensions().isEmpty()) {
            atMost(
                    LIGHTMAP_SIDE,
                    "samples along a lightmap",
                    IntStream.range(0, bsp.lightLayouts().size())
                            .filter(face -> !bsp.texInfos()
                                    .get(bsp.geometry().faces().get(face).texInfo())
                                    .isSpecial())
                            .mapToObj(bsp.lightLayouts()::get)
                            .mapToLong(layout -> Math.max(layout.width(), layout.height()))
                            .max()
                            .orElse(0));
        }
    }
}
