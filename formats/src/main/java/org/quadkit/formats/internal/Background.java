package org.quadkit.formats.internal;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Starts work early on another thread, so that loading uses a second core. */
public final class Background {
    /** Work that may warn or fail. */
    @FunctionalInterface
    public interface Loader<T> {
        T load(Warnings warnings) throws FormatException;
    }

    private Background() {}

    /** The result waits for the work. If that threw, the caller does it again, so it must have no side effects. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        Supplier<T> result = Suppliers.memoize(work::get);
        // The task swallows what is thrown.
        var thread = new Thread(new FutureTask<>(result::get), "quadkit-background");
        thread.setDaemon(true);
        thread.start();
        return result;
    }

    /** As {@link #start}, for many small pieces of work, which share a pool's threads. */
    public static <T> Supplier<T> queue(Supplier<T> work) {
        Supplier<T> result = Suppliers.memoize(work::get);
        ForkJoinPool.commonPool().execute(new FutureTask<>(result::get));
        return result;
    }

    /** The result gives the work's warnings, and its failure, to the caller, as if it had been done only then. */
    public static <T> Loader<T> load(Loader<T> work) {
        Supplier<Loader<T>> outcome = start(() -> recorded(work));
        return warnings -> outcome.get().load(warnings);
    }

    private static <T> Loader<T> recorded(Loader<T> work) {
        var held = new HeldWarnings();
        try {
            T result = work.load(held);
            return warnings -> {
                held.passTo(warnings);
                return result;
            };
        } catch (FormatException e) {
            return warnings -> {
                held.passTo(warnings);
                throw e;
            };
        }
    }

    private static final class HeldWarnings implements Warnings {
        private final List<Consumer<Warnings>> held = Collections.synchronizedList(new ArrayList<>());

        @Override
        public void warn(String file, String message) {
            held.add(warnings -> warnings.warn(file, message));
        }

        @Override
        public void warnOfLoss(String file, String message) {
            held.add(warnings -> warnings.warnOfLoss(file, message));
        }

        void passTo(Warnings warnings) {
            held.forEach(warning -> warning.accept(warnings));
        }
    }
}
