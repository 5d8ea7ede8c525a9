package org.quadkit.formats.internal;

import com.google.common.base.Suppliers;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Starts work early on another thread, so that loading uses a second core. */
public final class Background {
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
}
