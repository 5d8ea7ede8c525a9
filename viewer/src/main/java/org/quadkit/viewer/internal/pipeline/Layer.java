package org.quadkit.viewer.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.viewer.internal.geometry.DrawList;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.PolygonBatch;
import org.quadkit.viewer.internal.geometry.PortalView;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.View;

/** What one view sees in this frame: the eye's own view, a portal's, or a sky. Reused from frame to frame. */
final class Layer {
    /** Fewer shapes than this are not worth a task of their own. */
    private static final int LEAST_PER_BATCH = 48;

    final DrawList list;
    /** The skies that this layer's surfaces show, and their materials' numbers. */
    final List<Layer> skies = new ArrayList<>();

    final IntList skyMaterials = new IntList();
    /** The sky that shows wherever nothing else does, as an index into {@code skies}; or -1. */
    int backgroundSky;

    @Nullable
    PortalView portal;

    private final PolygonBatch[] batches;
    private int batchCount;
    private @Nullable View view;

    Layer(List<Material> materials, int mostBatches) {
        list = new DrawList(materials);
        batches = Stream.generate(PolygonBatch::new).limit(mostBatches).toArray(PolygonBatch[]::new);
    }

    /** Call once the list is filled. */
    void start(View newView) {
        view = newView;
        batchCount = Math.max(1, Math.min(batches.length, list.size() / LEAST_PER_BATCH));
        skies.clear();
        skyMaterials.clear();
        backgroundSky = -1;
        portal = null;
    }

    View view() {
        return requireNonNull(view);
    }

    int batchCount() {
        return batchCount;
    }

    PolygonBatch batch(int number) {
        return batches[number];
    }

    void project(int batch, Projector projector, double seconds) {
        int from = (int) ((long) list.size() * batch / batchCount);
        int to = (int) ((long) list.size() * (batch + 1) / batchCount);
        projector.project(view(), seconds, list, from, to, batches[batch]);
    }

    /** The index into {@code skies} for a material's number, or -1. */
    int skyOf(int material) {
        for (int i = 0; i < skyMaterials.size(); i++) {
            if (skyMaterials.get(i) == material) {
                return i;
            }
        }
        return -1;
    }
}
