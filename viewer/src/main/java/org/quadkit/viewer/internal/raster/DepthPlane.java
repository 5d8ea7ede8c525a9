package org.quadkit.viewer.internal.raster;

import org.quadkit.viewer.internal.geometry.ScreenPolygon;

/** A polygon's inverse depth (one over its depth) on the screen, with the biases that settle ties. */
public final class DepthPlane {
    double perX;
    double perY;
    double atOrigin;

    /** A decal also gains as much as its inverse depth changes from one pixel to the next. */
    void set(ScreenPolygon polygon, boolean decal) {
        perX = polygon.wPerX * polygon.depthScale;
        perY = polygon.wPerY * polygon.depthScale;
        atOrigin = polygon.wAtOrigin * polygon.depthScale + (decal ? Math.abs(perX) + Math.abs(perY) : 0);
    }

    public double at(int x, int y) {
        return atOrigin + perY * y + perX * x;
    }
}
