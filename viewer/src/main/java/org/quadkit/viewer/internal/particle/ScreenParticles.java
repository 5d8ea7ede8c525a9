package org.quadkit.viewer.internal.particle;

import java.util.stream.Stream;
import org.joml.Vector3d;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.raster.OverlayDepth;
import org.quadkit.viewer.internal.raster.SpanBuffer;

/** The particles of a slab of this frame, by the band that their centres lie in. Refilled without garbage. */
public final class ScreenParticles {
    /** A speck is its column, row, stamp, colour and the bits of its inverse depth. */
    static final int SIZE = 5;

    final Vector3d point = new Vector3d();
    private IntList[] bands = {};

    void clear(int count) {
        if (bands.length < count) {
            bands = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
        }
        for (IntList band : bands) {
            band.clear();
        }
    }

    void add(int x, int y, int stamp, int color, float inverseDepth) {
        IntList band = bands[y / Projection.BAND_ROWS];
        band.add(x);
        band.add(y);
        band.add(stamp);
        band.add(color);
        band.add(Float.floatToRawIntBits(inverseDepth));
    }

    IntList in(int band) {
        return bands[band];
    }

    /** Drops a band's specks whose centres are hidden: the only depth test that a particle gets. */
    public void dropHidden(int band, SpanBuffer opaque, OverlayDepth cutOuts) {
        IntList specks = bands[band];
        int kept = 0;
        for (int at = 0; at < specks.size(); at += SIZE) {
            int x = specks.get(at);
            int y = specks.get(at + 1);
            float inverseDepth = Float.intBitsToFloat(specks.get(at + 4));
            if (inverseDepth > opaque.inverseDepthAt(x, y) && inverseDepth > cutOuts.inverseDepthAt(x, y)) {
                for (int value = 0; value < SIZE; value++) {
                    specks.set(kept++, specks.get(at + value));
                }
            }
        }
        specks.truncate(kept);
    }

    public boolean isEmpty() {
        for (IntList band : bands) {
            if (band.size() > 0) {
                return false;
            }
        }
        return true;
    }
}
