package org.quadkit.converters.internal.color.lightcache;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;

/**
 * One lightmap's lixels (its cached, upsampled light), baked when first seen and again when one of its light styles
 * changes, like Quake's surface cache. Thread-safe.
 */
public final class LightCache {
    /** The finest level of detail: {@code 1 << FINEST} lixels per lightmap sample along each axis. */
    public static final int FINEST = 2;
    /** Huge lightmaps stay coarser. */
    private static final int MAX_LIXELS = 1 << 20;

    private final Lightmap lightmap;
    private final LightStyles styles;
    private final Tints tints;
    private final boolean colored;
    private final boolean steady;
    private final AtomicReferenceArray<@Nullable Baked> baked = new AtomicReferenceArray<>(2 * (FINEST + 1));

    /** Lixels, the style values that they show, and the last step of the styles' clock for which that was checked. */
    private record Baked(Lixels lixels, int[] values, long step) {}

    public LightCache(Lightmap lightmap, LightStyles styles, Tints tints) {
        this.lightmap = lightmap;
        this.styles = styles;
        this.tints = tints;
        colored = hasColor(lightmap);
        steady = Arrays.stream(lightmap.styles()).allMatch(styles::isSteady);
    }

    /** Starts from lixels that were baked before. Call it before any other use. */
    public void restore(StoredColors.Light stored) {
        Lixels lixels = allocate(Lixels.Kind.INDEXED, 0);
        System.arraycopy(stored.light(), 0, lixels.light(), 0, lixels.light().length);
        for (int i = 0; i < lixels.tinted().length; i++) {
            lixels.tinted()[i] = (char) ((stored.tint()[i] << 8) | (stored.light()[i] & 0xff));
        }
        baked.set(0, new Baked(lixels, valuesAt(0), 0));
    }

    /** Whether any of the light is not white. */
    public boolean isColored() {
        return colored;
    }

    /** The lixels at a time. They are rewritten in place, so they are valid only until a call with another time. */
    public Lixels at(double seconds, Lixels.Kind kind, int wantedDetail) {
        int slot = 2 * wantedDetail + (kind == Lixels.Kind.DIRECT ? 1 : 0);
        long step = steady ? 0 : LightStyles.stepAt(seconds);
        Baked known = baked.get(slot);
        return known != null && known.step() == step ? known.lixels() : refresh(slot, step, kind, wantedDetail);
    }

    private synchronized Lixels refresh(int slot, long step, Lixels.Kind kind, int wantedDetail) {
        int[] values = valuesAt(step);
        Baked known = baked.get(slot);
        Lixels lixels = known == null ? allocate(kind, wantedDetail) : known.lixels();
        if (known == null || !Arrays.equals(values, known.values())) {
            LixelBaker.forThisThread().bake(lightmap, values, colored, tints, lixels);
        }
        baked.set(slot, new Baked(lixels, values, step));
        return lixels;
    }

    private int[] valuesAt(long step) {
        int[] values = new int[lightmap.styles().length];
        for (int i = 0; i < values.length; i++) {
            values[i] = styles.value(lightmap.styles()[i], step);
        }
        return values;
    }

    private Lixels allocate(Lixels.Kind kind, int wantedDetail) {
        int detail = wantedDetail;
        while (detail > 0 && ((long) lightmap.width() * lightmap.height()) << (2 * detail) > MAX_LIXELS) {
            detail--;
        }
        int width = ((lightmap.width() - 1) << detail) + 1;
        int height = ((lightmap.height() - 1) << detail) + 1;
        int indexed = kind == Lixels.Kind.INDEXED ? width * height : 0;
        return new Lixels(
                width,
                height,
                detail,
                new byte[colored ? 0 : indexed],
                new char[colored ? indexed : 0],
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
