package org.quadkit.viewer.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.CullTree;
import org.quadkit.viewer.internal.geometry.Culler;
import org.quadkit.viewer.internal.geometry.IntList;
import org.quadkit.viewer.internal.geometry.PlacedInstances;
import org.quadkit.viewer.internal.geometry.PortalView;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.SkyShapes;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.particle.Particles;
import org.quadkit.viewer.internal.particle.ScreenParticles;

/** A run of bands, and the layers that one thread culls and projects for them. */
final class Slab {
    static final int NONE = -1;

    private final World world;
    private final SkyShapes skies;
    private final Culler culler;
    private final Projector projector;
    private final @Nullable Particles particles;
    private final ScreenParticles screenParticles = new ScreenParticles();
    private final List<ViewLayer> layers = new ArrayList<>();
    /** The next band from the top in the low half, and the end in the high half; 0 until the slab is planned. */
    private final AtomicInteger waiting = new AtomicInteger();

    private volatile boolean isPlanning;
    private int layerCount;
    private int firstBand;
    private int endBand;

    Slab(World world, SkyShapes skies, CullTree tree, Projector projector, @Nullable Particles particles) {
        this.projector = projector;
        this.particles = particles;
        this.world = world;
        this.skies = skies;
        culler = new Culler(tree, projector);
    }

    void assign(int first, int end) {
        firstBand = first;
        endBand = end;
        waiting.set(0);
    }

    /** Finds the polygons of the slab's bands, which may be taken from then on. */
    void plan(View whole, PlacedInstances instances, double seconds) {
        isPlanning = true;
        try {
            if (firstBand < endBand) {
                planLayers(whole, instances, seconds);
            }
            waiting.set((endBand << 16) | firstBand);
        } finally {
            isPlanning = false;
        }
    }

    /** For a thread that has run out of bands: on a huge map, one slab's plan can outlast all of another's work. */
    @SuppressWarnings("ThreadPriorityCheck") // The wait is shorter than a sleep, and the planner may need this core.
    void awaitPlan() {
        while (isPlanning) {
            Thread.yield();
        }
    }

    private void planLayers(View whole, PlacedInstances instances, double seconds) {
        layerCount = 0;
        ViewLayer eye = cull(whole, whole.eye(), instances, seconds);
        if (particles != null) {
            particles.project(eye.view(), culler, seconds, screenParticles);
        }
        PortalView portal = PortalView.find(world.portals(), culler.portalsInSight(whole, instances), whole, seconds);
        if (portal != null) {
            eye.portal = new ViewLayer.PortalLayer(portal, cull(portal.view(), portal.pvsOrigin(), instances, seconds));
        }
    }

    ScreenParticles screenParticles() {
        return screenParticles;
    }

    boolean hasParticles() {
        return firstBand < endBand && !screenParticles.isEmpty();
    }

    boolean holds(int band) {
        return band >= firstBand && band < endBand;
    }

    ViewLayer eyeLayer() {
        return layers.get(0);
    }

    int takeFirst() {
        int before = waiting.getAndUpdate(bands -> isEmpty(bands) ? bands : bands + 1);
        return isEmpty(before) ? NONE : before & 0xffff;
    }

    int takeLast() {
        int before = waiting.getAndUpdate(bands -> isEmpty(bands) ? bands : bands - (1 << 16));
        return isEmpty(before) ? NONE : (before >> 16) - 1;
    }

    int bandsTakenByOthers() {
        return endBand - (waiting.get() >> 16);
    }

    private static boolean isEmpty(int bands) {
        return (bands & 0xffff) >= bands >> 16;
    }

    private ViewLayer cull(View whole, Vector3dc pvsOrigin, PlacedInstances instances, double seconds) {
        View view = whole.rows(firstBand * Projection.BAND_ROWS, endBand * Projection.BAND_ROWS);
        ViewLayer layer = nextLayer();
        layer.begin(view);
        culler.cull(view, pvsOrigin, instances, seconds, layer.list, layer.polygons);
        layer.project(projector, seconds);
        if (culler.distantSky() != Culler.NO_SKY) {
            layer.backgroundSky = 0;
            addSky(layer, culler.distantSky(), seconds);
        }
        IntList windows = layer.list.skyMaterials();
        for (int i = 0; i < windows.size(); i++) {
            int material = windows.get(i);
            if (!layer.hasSky(material)) {
                addSky(layer, material, seconds);
            }
        }
        return layer;
    }

    private void addSky(ViewLayer layer, int material, double seconds) {
        ViewLayer sky = nextLayer();
        Sky.Rotation turn =
                Objects.requireNonNull(world.materials().get(material).sky()).rotation();
        sky.begin(
                turn == null
                        ? layer.view().fromOrigin()
                        : layer.view().fromOriginOfTurned(turn.axis(), turn.angleAt(seconds)));
        skies.of(material).forEach(sky.list::add);
        sky.project(projector, seconds);
        layer.skies.add(sky);
        layer.skyMaterials.add(material);
    }

    private ViewLayer nextLayer() {
        if (layerCount == layers.size()) {
            layers.add(new ViewLayer(world.materials()));
        }
        return layers.get(layerCount++);
    }
}
