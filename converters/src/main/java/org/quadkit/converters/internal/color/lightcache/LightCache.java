package org.quadkit.converters.internal.color.lightcache;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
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
    private final Supplier<Tints> tints;
    private final boolean colored;
    private final AtomicReferenceArray<@Nullable Baked> baked = new AtomicReferenceArray<>(2 * (FINEST + 1));

    /** Lixels, the style values that they show, and the styles and step of their clock for which that was last checked. The values are the same array for as long as the lixels hold. */
    public record Baked(Lixels lixels, int[] values, LightStyles styles, long step, boolean isSteady) {}

    public LightCache(Lightmap lightmap, Supplier<Tints> tints) {
        this.lightmap = lightmap;
        this.tints = tints;
        colored = hasColor(lightmap);
    }

    /** Starts from lixels that were baked before, under {@code styles} at time 0. Call it before any other use. */
    public void restore(StoredColors.Light stored, LightStyles styles) {
        Lixels lixels = allocate(Lixels.Kind.INDEXED, 0);
        System.arraycopy(stored.light(), 0, lixels.light(), 0, lixels.light().length);
        for (int i = 0; i < lixels.tinted().length; i++) {
            lixels.tinted()[i] = (char) ((stored.tint()[i] << 8) | (stored.light()[i] & 0xff));
        }
        baked.set(0, new Baked(lixels, valuesAt(styles, 0), styles, 0, isSteady(styles)));
    }

    /** Whether any of the light is not white. */
    public boolean isColored() {
        return colored;
    }

    /** The lixels at a time. They are rewritten in place, so they are valid only until a call with another time or other styles. */
    public Lixels at(LightStyles styles, double seconds, Lixels.Kind kind, int wantedDetail) {
        return bakedAt(styles, seconds, kind, wantedDetail).lixels();
    }

    /** The same, for a user that must know when they change. */
    @SuppressWarnings(
            "ReferenceEquality") // It is asked for each polygon, and a renderer keeps its styles while they hold.
    public Baked bakedAt(LightStyles styles, double seconds, Lixels.Kind kind, int wantedDetail) {
        int slot = 2 * wantedDetail + (kind == Lixels.Kind.DIRECT ? 1 : 0);
        long step = LightStyles.stepAt(seconds);
        Baked known = baked.get(slot);
        return known != null && known.styles() == styles && (known.isSteady() || known.step() == step)
                ? known
                : bakeOnMiss(slot, styles, step, kind, wantedDetail);
    }

    private synchronized Baked bakeOnMiss(int slot, LightStyles styles, long step, Lixels.Kind kind, int wantedDetail) {
        int[] values = valuesAt(styles, step);
        Baked known = baked.get(slot);
        Lixels lixels = known == null ? allocate(kind, wantedDetail) : known.lixels();
        if (known == null || !Arrays.equals(values, known.values())) {
            LixelBaker.forThisThread().bake(lightmap, values, colored, tints, lixels);
        } else {
            values = known.values();
        }
        var fresh = new Baked(lixels, values, styles, step, isSteady(styles));
        baked.set(slot, fresh);
        return fresh;
    }

    private boolean isSteady(LightStyles styles) {
        for (int style : lightmap.styles()) {
            if (!styles.isSteady(style)) {
                return false;
            }
        }
        return true;
    }

    private int[] valuesAt(LightStyles styles, long step) {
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
