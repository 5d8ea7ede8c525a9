package org.quadkit.window.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;
import org.quadkit.viewer.internal.access.RendererAccess;

/** Draws one scene on a thread of its own, so that neither a slow frame nor a new mode holds up the window. */
final class RenderThread implements AutoCloseable {
    /** The longest that the window waits for a frame before it goes on with the last one. */
    private static final long MAX_WAIT_MILLIS = 50;

    record FrameRequest(
            Camera camera, WorldState state, double seconds, int width, int height, RenderOptions options) {}

    /**
     * A finished frame, which may be smaller than was requested if it is traced.
     *
     * @param state the world as drawn
     * @param seconds the clock as drawn
     * @param passes how many frames' traced light it holds
     */
    record Picture(Frame frame, FrameRequest request, WorldState state, double seconds, int passes, long nanos) {}

    private final ExecutorService executor = Executors.newSingleThreadExecutor(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("quadkit-render")
            .build());
    private final Renderer renderer;
    private final World world;

    // Used only on the render thread.
    private final TraceScheduler tracing = new TraceScheduler();
    private @Nullable RenderOptions applied;
    private StateOverride played = StateOverride.NONE;
    private WorldState tracedState = WorldState.INITIAL;

    // Used only on the window's thread.
    private @Nullable Future<Picture> pending;
    private @Nullable Picture latest;
    private Frame spare = new Frame(1, 1);

    /** Takes long: it converts the textures, or the walk would stutter at each new one. */
    RenderThread(Scene scene, RenderOptions options, Camera first) {
        applied = options;
        world = SceneAccess.world(scene);
        renderer = new Renderer(scene, options);
        try {
            renderer.prepare();
            // Skies are converted when first seen.
            renderer.render(first, 0, new Frame(32, 18));
        } catch (RuntimeException | Error failure) {
            renderer.close();
            throw failure;
        }
    }

    /** Starts on the request unless a frame is still being drawn. Gives a new picture if one is finished soon. */
    Optional<Picture> draw(FrameRequest request) throws ExecutionException {
        Future<Picture> awaited = pending;
        if (awaited == null) {
            Frame reused = spare;
            Picture before = latest;
            awaited = executor.submit(() -> paint(request, reused, before));
        }
        pending = null;
        try {
            Picture picture = requireNonNull(
                    Uninterruptibles.getUninterruptibly(awaited, MAX_WAIT_MILLIS, TimeUnit.MILLISECONDS));
            spare = latest == null ? new Frame(1, 1) : latest.frame;
            latest = picture;
            return Optional.of(picture);
        } catch (TimeoutException stillAtWork) {
            pending = awaited;
            return Optional.empty();
        }
    }

    /** Double-buffered: its frame is valid until the second next one is finished. */
    Optional<Picture> latest() {
        return Optional.ofNullable(latest);
    }

    private Picture paint(FrameRequest request, Frame reused, @Nullable Picture before) {
        RenderOptions options = request.options;
        if (!options.equals(applied)) {
            applied = null;
            renderer.setOptions(options);
            renderer.prepare();
            applied = options;
        }
        long start = System.nanoTime();
        if (!traces(options)) {
            Frame frame = sized(reused, request.width, request.height);
            RendererAccess.render(renderer, request.camera, request.state, request.seconds, frame);
            return new Picture(frame, request, request.state, request.seconds, 1, System.nanoTime() - start);
        }
        // The clock is held so that the light can converge, but not against what the player sets going.
        StateOverride byPlayer =
                StateOverride.between(world, world.simulation().stateAt(request.seconds), request.state);
        if (!byPlayer.equals(played)) {
            played = byPlayer;
            tracing.restart();
        }
        tracing.beginFrame(request.camera, request.seconds, start);
        tracedState = tracing.seconds() == request.seconds ? request.state : tracedState;
        int size = tracing.pixelSize();
        Frame frame = sized(reused, Math.max(1, request.width / size), Math.max(1, request.height / size));
        int passes = before != null && canAccumulate(before, request, frame) ? before.passes : 0;
        if (passes == 0) {
            RendererAccess.render(renderer, request.camera, tracedState, tracing.seconds(), frame);
        } else {
            RendererAccess.refine(renderer, request.camera, tracedState, tracing.seconds(), frame);
        }
        long nanos = System.nanoTime() - start;
        tracing.endFrame(nanos);
        return new Picture(frame, request, tracedState, tracing.seconds(), passes + 1, nanos);
    }

    private boolean canAccumulate(Picture before, FrameRequest request, Frame frame) {
        return before.request.options.equals(request.options)
                && before.request.camera.equals(request.camera)
                && before.state.equals(tracedState)
                && before.seconds == tracing.seconds()
                && before.frame.width() == frame.width()
                && before.frame.height() == frame.height();
    }

    static boolean traces(RenderOptions options) {
        return options.mode() == Mode.TRACED
                || options.split().filter(right -> right.mode() == Mode.TRACED).isPresent();
    }

    private static Frame sized(Frame frame, int width, int height) {
        return width == frame.width() && height == frame.height() ? frame : new Frame(width, height);
    }

    /** Does not wait for a frame that is under way. */
    @Override
    public void close() {
        executor.execute(renderer::close);
        executor.shutdown();
    }
}
