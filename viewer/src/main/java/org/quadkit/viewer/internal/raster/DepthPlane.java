package org.quadkit.viewer.internal.raster;

import org.quadkit.viewer.internal.geometry.ScreenPolygon;

/** A polygon's 1/z as a plane in screen space, with the depth bias that prevents z-fighting. */
public final class DepthPlane {
    double perX;
    double perY;
    double atOrigin;

    /** A decal also gets a slope-scaled bias of one pixel, like {@code glPolygonOffset}. */
    void set(ScreenPolygon polygon, boolean decal) {
        perX = polygon.wPerX * polygon.depthScale;
        perY = polygon.wPerY * polygon.depthScale;
        atOrigin = polygon.wAtOrigin * polygon.depthScale + (decal ? Math.abs(perX) + Math.abs(perY) : 0);
    }

    public double at(int x, int y) {
        return atOrigin + perY * y + perX * x;
    }
}
