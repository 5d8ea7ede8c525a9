package org.quadkit.viewer.internal.particle;

import java.util.stream.Stream;
import org.joml.Vector3d;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.raster.OverlayDepth;
import org.quadkit.viewer.internal.raster.SpanBuffer;

/** The particles of a slab of this frame, by the band that their centres lie in. Refilled without garbage. */
public final class ScreenParticles {
    /** A particle is its column, row, sprite, colour and the bits of its inverse depth. */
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

    void add(int x, int y, int sprite, int color, float inverseDepth) {
        IntList band = bands[y / Projection.BAND_ROWS];
        band.add(x);
        band.add(y);
        band.add(sprite);
        band.add(color);
        band.add(Float.floatToRawIntBits(inverseDepth));
    }

    IntList in(int band) {
        return bands[band];
    }

    /** Drops a band's particles whose centres are hidden: the only depth test that a particle gets. */
    public void dropHidden(int band, SpanBuffer opaque, OverlayDepth cutOuts) {
        IntList onScreen = bands[band];
        int kept = 0;
        for (int at = 0; at < onScreen.size(); at += SIZE) {
            int x = onScreen.get(at);
            int y = onScreen.get(at + 1);
            float inverseDepth = Float.intBitsToFloat(onScreen.get(at + 4));
            if (inverseDepth > opaque.inverseDepthAt(x, y) && inverseDepth > cutOuts.inverseDepthAt(x, y)) {
                for (int value = 0; value < SIZE; value++) {
                    onScreen.set(kept++, onScreen.get(at + value));
                }
            }
        }
        onScreen.truncate(kept);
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
