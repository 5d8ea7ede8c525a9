package org.quadkit.converters.internal.source;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Refusals;

/** Passes on the warnings from opening a source, and keeps them for its pack. Thread-safe. */
public final class OpeningFaults implements Refusals {
    private final String source;
    private final Warnings listener;
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private final SetMultimap<String, String> losses = Multimaps.synchronizedSetMultimap(TreeMultimap.create());

    public OpeningFaults(String source, Warnings listener) {
        this.source = source;
        this.listener = listener;
    }

    @Override
    public void warn(String file, String message) {
        warnings.add(file + ": " + message);
        listener.warn(file, message);
    }

    @Override
    public void warnOfLoss(String file, String message) {
        if (Layout.liesIn(source, file)) {
            losses.put(file, message);
        } else {
            warnings.add(file + ": " + message);
        }
        listener.warnOfLoss(file, message);
    }

    /** All but the {@link #losses}. */
    public Set<String> warnings() {
        return Collections.unmodifiableSet(warnings);
    }

    /** The source's own archives and folders that are damaged, and their damaged entries: how, by their location. */
    public SetMultimap<String, String> losses() {
        return ImmutableSetMultimap.copyOf(losses);
    }
}
