package org.quadkit.window.internal.library;

import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.quadkit.converters.Scene;
import org.quadkit.window.internal.Library;

/** Runs a {@link Watcher} for as long as its scene is on show. */
final class WatchFeed implements Library.ReloadFeed {
    private final Queue<String> untold = new ConcurrentLinkedQueue<>();
    private final Watcher watcher;
    private final Thread thread;
    private boolean started;

    WatchFeed(Watcher.Loader loader, Watcher.Loaded first, Set<String> firstWarnings, LibraryHost host) {
        watcher = new Watcher(loader, first, firstWarnings, host::describe, note -> {
            host.note(note);
            untold.add(note);
        });
        thread = new Thread(watcher::run, "quadkit-watch");
        thread.setDaemon(true);
    }

    @Override
    public Optional<Scene> take(Consumer<String> notes) {
        // Not before, since a scene whose load is given up is never closed.
        if (!started) {
            started = true;
            thread.start();
        }
        for (String note = untold.poll(); note != null; note = untold.poll()) {
            notes.accept(note);
        }
        return watcher.take();
    }

    @Override
    public Optional<String> whyOutdated() {
        return watcher.whyOutdated();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
