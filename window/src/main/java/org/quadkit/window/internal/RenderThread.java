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
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

/** Draws one scene on a thread of its own, so that neither a slow frame nor a new mode holds up the window. */
final class RenderThread implements AutoCloseable {
    /** The longest that the window waits for a frame before it goes on with the last one. */
    private static final long PATIENCE_MILLIS = 50;

    record Order(Camera camera, double seconds, int width, int height, RenderOptions options) {}

    /**
     * A finished frame, which may be smaller than was ordered if it is traced.
     *
     * @param seconds the clock as drawn
     * @param passes how many frames' traced light it holds
     */
    record Picture(Frame frame, Order order, double seconds, int passes, long nanos) {}

    private final ExecutorService painter = Executors.newSingleThreadExecutor(new ThreadFactoryBuilder()
            .setDaemon(true)
            .setNameFormat("quadkit-render")
            .build());
    private final Renderer renderer;

    // The painter's own.
    private final TraceScheduler tracing = new TraceScheduler();
    private @Nullable RenderOptions applied;

    // The window's own.
    private @Nullable Future<Picture> coming;
    private @Nullable Picture latest;
    private Frame spare = new Frame(1, 1);

    /** Takes long: it converts the textures, or the walk would stutter at each new one. */
    RenderThread(Scene scene, RenderOptions options, Camera first) {
        applied = options;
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

    /** Starts on the order unless it is still at work. Gives a new picture if one is finished soon. */
    Optional<Picture> draw(Order order) throws ExecutionException {
        Future<Picture> awaited = coming;
        if (awaited == null) {
            Frame reused = spare;
            Picture before = latest;
            awaited = painter.submit(() -> paint(order, reused, before));
        }
        coming = null;
        try {
            Picture picture = requireNonNull(
                    Uninterruptibles.getUninterruptibly(awaited, PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
            spare = latest == null ? new Frame(1, 1) : latest.frame;
            latest = picture;
            return Optional.of(picture);
        } catch (TimeoutException stillAtWork) {
            coming = awaited;
            return Optional.empty();
        }
    }

    /** Its frame holds until the next but one. */
    Optional<Picture> latest() {
        return Optional.ofNullable(latest);
    }

    private Picture paint(Order order, Frame reused, @Nullable Picture before) {
        RenderOptions options = order.options;
        if (!options.equals(applied)) {
            applied = null;
            renderer.setOptions(options);
            renderer.prepare();
            applied = options;
        }
        long start = System.nanoTime();
        if (!traces(options)) {
            Frame frame = sized(reused, order.width, order.height);
            renderer.render(order.camera, order.seconds, frame);
            return new Picture(frame, order, order.seconds, 1, System.nanoTime() - start);
        }
        tracing.beginFrame(order.camera, order.seconds, start);
        int size = tracing.pixelSize();
        Frame frame = sized(reused, Math.max(1, order.width / size), Math.max(1, order.height / size));
        int passes = before != null && goesOn(before, order, frame) ? before.passes : 0;
        if (passes == 0) {
            renderer.render(order.camera, tracing.seconds(), frame);
        } else {
            renderer.refine(order.camera, tracing.seconds(), frame);
        }
        long nanos = System.nanoTime() - start;
        tracing.endFrame(nanos);
        return new Picture(frame, order, tracing.seconds(), passes + 1, nanos);
    }

    private boolean goesOn(Picture before, Order order, Frame frame) {
        return before.order.options.equals(order.options)
                && before.order.camera.equals(order.camera)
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
        painter.execute(renderer::close);
        painter.shutdown();
    }
}
