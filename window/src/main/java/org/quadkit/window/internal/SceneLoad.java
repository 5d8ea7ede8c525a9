package org.quadkit.window.internal;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.internal.overlay.Pen;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Contents;
import org.quadkit.window.internal.Library.LoadedScene;

/** Reads what lies at an address and makes it ready to draw, on another thread. */
final class SceneLoad {
    /** The shares of the bar, roughly as the time goes. */
    private static final double READ = 0.15;

    private static final double COLORED = 0.35;

    /** There is a render thread if the contents have a scene. */
    record Result(Contents contents, @Nullable RenderThread renderThread, List<String> warnings) {}

    record Progress(String step, double share) {}

    interface Reader {
        Contents read(Consumer<String> warnings) throws IOException;
    }

    private final Address address;
    private final boolean keepsCamera;
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Stopwatch age = Stopwatch.createStarted();
    private final Future<?> task;
    private volatile Supplier<Progress> progress = () -> new Progress("reading files", 0);

    SceneLoad(Address address, boolean keepsCamera, Reader reader, RenderOptions options, ExecutorService threads) {
        this.address = address;
        this.keepsCamera = keepsCamera;
        task = threads.submit(() -> run(reader, options));
    }

    Address address() {
        return address;
    }

    /** Whether it is another version of what is shown. */
    boolean keepsCamera() {
        return keepsCamera;
    }

    Progress progress() {
        Progress now = progress.get();
        // The elapsed seconds show that a step with no measurable progress has not hung.
        return new Progress(now.step + ", " + age.elapsed().toSeconds() + " s; Esc cancels", now.share);
    }

    /** Empty while it is at work. Throws {@link CompletionException} if it failed. */
    Optional<Result> poll() {
        return result.isDone() ? Optional.of(result.join()) : Optional.empty();
    }

    /** Returns at once. The work stops at its next step. */
    void cancel() {
        if (!result.cancel(false) && !result.isCompletedExceptionally()) {
            discard(result.join());
        }
        task.cancel(true);
    }

    private void run(Reader reader, RenderOptions options) {
        try {
            Contents contents = reader.read(this::warn);
            LoadedScene loadedScene = contents.loadedScene();
            RenderThread renderThread = loadedScene == null ? null : prepare(loadedScene, options);
            var done = new Result(contents, renderThread, warnings());
            if (!result.complete(done)) {
                discard(done);
            }
        } catch (IOException | RuntimeException | Error failure) {
            result.completeExceptionally(failure);
        }
    }

    private RenderThread prepare(LoadedScene loadedScene, RenderOptions options) {
        Scene scene = loadedScene.scene();
        begin(() -> new Progress("choosing colours", READ));
        SceneColors colors = SceneAccess.colors(scene);
        Pen.prepare(colors.maps());
        double textures = Math.max(1, SceneAccess.world(scene).textures().count());
        begin(() -> new Progress(
                "converting textures", COLORED + (1 - COLORED) * Math.min(1, colors.texturesBegun() / textures)));
        return new RenderThread(scene, options, loadedScene.camera());
    }

    private void begin(Supplier<Progress> step) {
        if (result.isCancelled()) {
            throw new CancellationException();
        }
        progress = step;
    }

    private synchronized void warn(String warning) {
        warnings.add(warning);
    }

    private synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    private static void discard(Result unwanted) {
        if (unwanted.renderThread != null) {
            unwanted.renderThread.close();
        }
    }
}
