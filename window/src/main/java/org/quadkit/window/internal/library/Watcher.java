package org.quadkit.window.internal.library;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quadkit.converters.Scene;
import org.quadkit.formats.Warnings;

/** Loads a scene again when its files have changed and come to rest. It polls, which works on every file system. */
final class Watcher {
    private static final Duration INTERVAL = Duration.ofMillis(400);

    /** A scene, and the archives and folders that were searched for it. */
    record Loaded(Scene scene, List<Path> searchRoots) {}

    @FunctionalInterface
    interface Loader {
        Loaded load(Warnings warnings) throws IOException;
    }

    private final Loader loader;
    private final Function<Throwable, String> describe;
    private final Consumer<String> notes;
    private final String mapName;
    private final Set<Path> searchRoots;
    private final AtomicReference<Optional<Scene>> fresh = new AtomicReference<>(Optional.empty());
    private Set<String> knownWarnings;
    private WatchedFiles tried;
    private WatchedFiles lastSeen;
    private volatile boolean changing;
    private volatile Optional<String> outdated = Optional.empty();

    /** Each warning is a file's name, a colon, a space and the message. */
    Watcher(
            Loader loader,
            Loaded first,
            Set<String> firstWarnings,
            Function<Throwable, String> describe,
            Consumer<String> notes) {
        this.loader = loader;
        this.describe = describe;
        this.notes = notes;
        mapName = first.scene.name();
        searchRoots = new LinkedHashSet<>(first.searchRoots);
        knownWarnings = firstWarnings;
        tried = scan();
        lastSeen = tried;
    }

    /** The newest scene, once. Any thread may ask. */
    Optional<Scene> take() {
        return fresh.getAndSet(Optional.empty());
    }

    /** Why the last scene that it gave is older than the files, if it is. Any thread may ask. */
    Optional<String> whyOutdated() {
        return changing
                ? outdated.or(() -> Optional.of("the files have changed; this is still the old map"))
                : outdated;
    }

    /** Polls until the thread is interrupted. */
    void run() {
        try {
            while (true) {
                Thread.sleep(INTERVAL.toMillis());
                poll();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    void poll() {
        WatchedFiles now = scan();
        changing = !now.equals(tried);
        if (now.equals(lastSeen) && !now.equals(tried)) {
            reload(now);
        }
        lastSeen = now;
    }

    private void reload(WatchedFiles now) {
        List<String> written = now.writtenSince(tried);
        tried = now;
        Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
        Loaded loaded;
        try {
            loaded = loader.load((file, message) -> warnings.add(file + ": " + message));
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            if (!Thread.currentThread().isInterrupted()) {
                keepOld(describe.apply(failure));
            }
            return;
        }
        if (!scan().equals(now)) {
            return;
        }
        List<String> news =
                warnings.stream().filter(line -> !knownWarnings.contains(line)).toList();
        Optional<String> damage =
                news.stream().filter(line -> blames(line, written)).findFirst();
        if (damage.isPresent()) {
            keepOld(damage.get());
            return;
        }
        news.forEach(line -> notes.accept("warning: " + line));
        knownWarnings = warnings;
        searchRoots.addAll(loaded.searchRoots);
        fresh.set(Optional.of(loaded.scene));
        outdated = Optional.empty();
        changing = false;
        notes.accept("reloaded " + mapName);
    }

    private void keepOld(String cause) {
        String note = "the old map stays up: " + cause;
        outdated = Optional.of(note);
        notes.accept(note);
    }

    /** A map that is cut short does not load, but any other file is only warned of and left out. */
    private static boolean blames(String warning, List<String> written) {
        String text = Ascii.toLowerCase(warning);
        return written.stream().anyMatch(name -> !name.endsWith(".bsp") && text.contains(name + ":"));
    }

    private WatchedFiles scan() {
        return WatchedFiles.in(searchRoots, mapName);
    }
}
