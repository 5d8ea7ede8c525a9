package org.quadkit.viewer.window;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

/** Draws a window's frames, through changes of the options and of the scene. */
final class Easel implements AutoCloseable {
    private final Supplier<Optional<Scene>> newScenes;
    private final Tracing tracing = new Tracing();
    private RenderOptions options;
    private Ready shown;
    private @Nullable CompletableFuture<Ready> coming;
    private Frame frame = new Frame(1, 1);

    private record Ready(Scene scene, Renderer renderer) {
        static Ready of(Scene scene, RenderOptions options) {
            var renderer = new Renderer(scene, options);
            // Else the walk would stutter at each new texture.
            renderer.prepare();
            return new Ready(scene, renderer);
        }
    }

    Easel(Scene scene, RenderOptions options, Supplier<Optional<Scene>> newScenes) {
        this.options = options;
        this.newScenes = newScenes;
        shown = Ready.of(scene, options);
    }

    RenderOptions options() {
        return options;
    }

    void perform(Action action) {
        options = ViewKeys.apply(action, options, shown.scene.world());
        shown.renderer.change(options);
    }

    /** Gives a new scene once another thread has made it ready; it is drawn from then on. */
    Optional<Scene> takeNewScene() {
        if (coming == null) {
            RenderOptions current = options;
            coming = newScenes
                    .get()
                    .map(scene -> CompletableFuture.supplyAsync(() -> Ready.of(scene, current)))
                    .orElse(null);
        }
        if (coming == null || !coming.isDone()) {
            return Optional.empty();
        }
        Ready next = coming.join();
        coming = null;
        shown.renderer.close();
        shown = next;
        shown.renderer.change(options);
        return Optional.of(shown.scene);
    }

    /** The frame may be smaller than asked for, if it is traced. */
    Frame draw(Camera camera, double seconds, int width, int height) {
        if (options.mode() != Mode.TRACED
                && options.split().filter(right -> right.mode() == Mode.TRACED).isEmpty()) {
            shown.renderer.render(camera, seconds, sized(width, height));
            return frame;
        }
        long start = System.nanoTime();
        tracing.beginFrame(camera, seconds, start);
        int size = tracing.pixelSize();
        shown.renderer.refine(camera, tracing.seconds(), sized(Math.max(1, width / size), Math.max(1, height / size)));
        tracing.endFrame(System.nanoTime() - start);
        return frame;
    }

    private Frame sized(int width, int height) {
        if (width != frame.width() || height != frame.height()) {
            frame = new Frame(width, height);
        }
        return frame;
    }

    @Override
    public void close() {
        shown.renderer.close();
        if (coming != null) {
            coming.join().renderer.close();
        }
    }
}
