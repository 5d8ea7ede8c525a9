package org.quadkit.viewer.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.viewer.internal.geometry.DrawList;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.PortalView;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.ScreenPolygons;
import org.quadkit.viewer.internal.geometry.View;

/** What one view sees in this frame: the eye's own view, a portal's, or a sky. Reused from frame to frame. */
final class ViewLayer {
    /** A portal, and what is seen through it. */
    record PortalLayer(PortalView portal, ViewLayer layer) {}

    final DrawList list;
    final ScreenPolygons polygons = new ScreenPolygons();
    /** The skies that this layer's surfaces show, and their materials' numbers. */
    final List<ViewLayer> skies = new ArrayList<>();

    final IntList skyMaterials = new IntList();
    /** The sky that shows wherever nothing else does, as an index into {@code skies}; or -1. */
    int backgroundSky;

    @Nullable
    PortalLayer portal;

    private @Nullable View view;

    ViewLayer(List<Material> materials) {
        list = new DrawList(materials);
    }

    void begin(View newView) {
        view = newView;
        list.clear();
        polygons.clear(newView.projection().bands());
        skies.clear();
        skyMaterials.clear();
        backgroundSky = -1;
        portal = null;
    }

    /** Call once the list is filled. */
    void project(Projector projector, double seconds) {
        list.finish();
        projector.project(view(), seconds, list, polygons);
    }

    View view() {
        return requireNonNull(view);
    }

    boolean hasSky(int material) {
        for (int i = 0; i < skyMaterials.size(); i++) {
            if (skyMaterials.get(i) == material) {
                return true;
            }
        }
        return false;
    }
}
