package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.joml.Vector3d;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.internal.access.RendererAccess;
import org.quadkit.viewer.internal.frame.ViewTint;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.shade.RenderTarget;

/**
 * Draws frames of one scene. A frame depends on camera, time and options alone. One thread at a time may call it;
 * close it to end its worker threads. To draw or change options after that throws {@link IllegalStateException}.
 */
public final class Renderer implements AutoCloseable {
    static {
        RendererAccess.register(new RendererAccess.Accessor() {
            @Override
            public long raysTraced(Renderer renderer) {
                return renderer.rays.sum();
            }

            @Override
            public void resetAccumulation(Renderer renderer) {
                renderer.panes.values().forEach(Pane::resetAccumulation);
            }

            @Override
            public void refine(Renderer renderer, Camera camera, WorldState state, double seconds, Frame frame) {
                renderer.draw(camera, state, seconds, frame);
            }
        });
    }

    private static final int[] NO_PALETTE = new int[QuadPalette.SIZE];

    private final Scene scene;
    private final Map<Pane.Config, Pane> panes = new HashMap<>();
    private final LongAdder rays = new LongAdder();
    private Compositor compositor;
    private boolean closed;

    /**
     * For 8-bit frames it fits the scene's palette, unless that is done.
     *
     * @throws IllegalArgumentException for bilinear filtering in 8-bit colour
     */
    public Renderer(Scene scene, RenderOptions options) {
        this.scene = scene;
        compositor = new Compositor(scene, options);
        openPanes(compositor.configs());
    }

    /** Goes on with other options, and keeps what they leave valid. Throws as the constructor does. */
    public void setOptions(RenderOptions options) {
        var next = new Compositor(scene, options);
        List<Pane.Config> configs = next.configs();
        openPanes(configs);
        for (Pane.Config config : List.copyOf(panes.keySet())) {
            if (!configs.contains(config)) {
                pane(config).close();
                panes.remove(config);
            }
        }
        compositor = next;
    }

    /**
     * Converts now, on every thread, the textures and tables that frames would otherwise make when they need them. It
     * also starts to warm the vector kernels up in the background. A program that draws one frame need not call it.
     */
    public void prepare() {
        panes.values().forEach(Pane::prepare);
    }

    /**
     * Draws the scene over the whole of {@code frame}.
     *
     * @param seconds the clock for skies, liquids, animations and light styles
     */
    public void render(Camera camera, double seconds, Frame frame) {
        panes.values().forEach(Pane::resetAccumulation);
        refine(camera, seconds, frame);
    }

    /**
     * As {@link #render}, but where camera, time and size are those of the last frame, traced light goes on from where
     * that frame left it: the second call shows twice the samples, and so on.
     */
    public void refine(Camera camera, double seconds, Frame frame) {
        checkArgument(Double.isFinite(seconds), "the time must be a finite number");
        draw(camera, SceneAccess.world(scene).simulation().stateAt(seconds), seconds, frame);
    }

    private void draw(Camera camera, WorldState state, double seconds, Frame frame) {
        var inputs = new Pane.FrameInputs(camera, state, seconds, frame.width(), frame.height());
        var eye = new Vector3d(camera.x(), camera.y(), camera.z());
        int tint = SceneAccess.world(scene).collision().in(state).tintAt(eye);
        View view = View.looking(
                eye, camera.pitch(), camera.yaw(), Projection.of(frame.width(), frame.height(), camera.fov()));
        if (compositor.addsNothing()) {
            Pane only = pane(compositor.configs().get(0));
            int shown = Compositor.tintIn(compositor.configs().get(0).mode(), tint);
            int[] palette =
                    only.isIndexed() ? SceneAccess.colors(scene).palette().rgb() : NO_PALETTE;
            // An 8-bit frame changes only its palette, as in Quake.
            RenderTarget target =
                    frame.target(only.isIndexed(), shown == 0 ? palette : ViewTint.apply(shown, palette.clone()));
            only.draw(inputs, view, target);
            if (!only.isIndexed()) {
                ViewTint.apply(shown, target.rgb());
            }
        } else {
            compositor.compose(
                    config -> pane(config).draw(inputs, view),
                    view,
                    state,
                    seconds,
                    tint,
                    frame.target(false, NO_PALETTE));
        }
    }

    @Override
    public void close() {
        closed = true;
        panes.values().forEach(Pane::close);
    }

    private void openPanes(List<Pane.Config> configs) {
        if (panes.isEmpty() && configs.get(0).color() == ColorFormat.QUAD) {
            // The pane waits for it only once its geometry is ready.
            SceneAccess.colors(scene).startPalette();
        }
        configs.forEach(this::pane);
    }

    private Pane pane(Pane.Config config) {
        checkState(!closed, "the renderer is closed");
        return panes.computeIfAbsent(config, missing -> new Pane(scene, missing, rays, panes.values()));
    }
}
