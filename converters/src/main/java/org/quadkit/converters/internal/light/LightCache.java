package org.quadkit.converters.internal.light;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;

/** One surface's lixels: made when first seen, and again when one of its light styles changes. Thread-safe. */
public final class LightCache {
    /** Up close there are {@code 1 << FINEST} lixels a sample each way. */
    public static final int FINEST = 2;
    /** Huge lightmaps stay coarser. */
    private static final int MOST_LIXELS = 1 << 20;

    private final Lightmap lightmap;
    private final LightStyles styles;
    private final Tints tints;
    private final boolean colored;
    private final int[] values;
    private final @Nullable Lixels[] built = new Lixels[2 * (FINEST + 1)];
    /** A bit for each of {@code built} that shows {@code values}. */
    private int current;

    public LightCache(Lightmap lightmap, LightStyles styles, Tints tints) {
        this.lightmap = lightmap;
        this.styles = styles;
        this.tints = tints;
        colored = hasColor(lightmap);
        values = new int[lightmap.styles().length];
    }

    /** Whether any of the light is not white. */
    public boolean isColored() {
        return colored;
    }

    /** The lixels at a time. They are rewritten in place, so they hold only until a call with another time. */
    public synchronized Lixels at(double seconds, Lixels.Kind kind, int wantedDetail) {
        for (int i = 0; i < values.length; i++) {
            int value = styles.value(lightmap.styles()[i], seconds);
            if (value != values[i]) {
                values[i] = value;
                current = 0;
            }
        }
        int detail = wantedDetail;
        while (detail > 0 && ((long) lightmap.width() * lightmap.height()) << (2 * detail) > MOST_LIXELS) {
            detail--;
        }
        int slot = 2 * detail + (kind == Lixels.Kind.DIRECT ? 1 : 0);
        Lixels lixels = built[slot];
        if (lixels == null) {
            lixels = allocate(kind, detail);
            built[slot] = lixels;
        }
        if ((current & (1 << slot)) == 0) {
            LixelBaker.forThisThread().bake(lightmap, values, colored, tints, lixels);
            current |= 1 << slot;
        }
        return lixels;
    }

    private Lixels allocate(Lixels.Kind kind, int detail) {
        int width = ((lightmap.width() - 1) << detail) + 1;
        int height = ((lightmap.height() - 1) << detail) + 1;
        int indexed = kind == Lixels.Kind.INDEXED ? width * height : 0;
        return new Lixels(
                width,
                height,
                detail,
                new byte[indexed],
                new byte[colored ? indexed : 0],
                new int[width * height - indexed]);
    }

    private static boolean hasColor(Lightmap lightmap) {
        byte[] samples = lightmap.samples();
        for (int at = 0; lightmap.channels() == 3 && at < samples.length; at += 3) {
            if (samples[at] != samples[at + 1] || samples[at] != samples[at + 2]) {
                return true;
            }
        }
        return false;
    }
}
