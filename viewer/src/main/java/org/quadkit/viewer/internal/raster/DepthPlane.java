package org.quadkit.viewer.internal.raster;

import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.Shape;

/** A polygon's nearness (one over its depth) on the screen, with the biases that settle ties. */
public final class DepthPlane {
    /** Of two opaque surfaces in one plane the later material wins, as it does in the games. */
    private static final double PER_MATERIAL = 1e-10;
    /** An overlay in the plane of a wall is drawn, whatever rounding has done to their vertices. */
    private static final double OVERLAY = 2e-5;

    private static final double DECAL = 2e-4;
    /** Puts a sky behind everything but the background. */
    private static final double INFINITELY_FAR = 1e-12;

    double perX;
    double perY;
    double atOrigin;
    double scale;

    void set(ScreenPolygon polygon) {
        Shape shape = polygon.shape;
        Material material = shape.material();
        Sky sky = material.sky();
        double slope = 0;
        if (sky != null && !sky.hidesWhatIsBehind()) {
            scale = INFINITELY_FAR;
        } else if (shape.isOpaque()) {
            scale = 1 + PER_MATERIAL * shape.surface().material();
        } else if (material.decal()) {
            scale = 1 + DECAL;
            slope = Math.abs(polygon.wPerX) + Math.abs(polygon.wPerY);
        } else {
            scale = 1 + OVERLAY;
        }
        perX = polygon.wPerX * scale;
        perY = polygon.wPerY * scale;
        atOrigin = polygon.wAtOrigin * scale + slope;
    }

    public double at(int x, int y) {
        return atOrigin + perY * y + perX * x;
    }
}
