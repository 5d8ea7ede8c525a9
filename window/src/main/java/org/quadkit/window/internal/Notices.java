package org.quadkit.window.internal;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the window has to tell: a short notice, which soon goes, and an error, which stays until it is dismissed. */
final class Notices {
    private static final Duration SHORTEST = Duration.ofSeconds(2);
    private static final Duration LONGEST = Duration.ofSeconds(4);
    private static final Duration LONGEST_MESSAGE = Duration.ofSeconds(10);
    private static final Duration PER_CHARACTER = Duration.ofMillis(50);

    private final Listener listener;
    private String notice = "";
    private Duration left = Duration.ZERO;
    private List<String> message = List.of();
    private Duration messageLeft = Duration.ZERO;
    private @Nullable String error;

    Notices(Listener listener) {
        this.listener = listener;
    }

    void say(String text) {
        notice = text;
        left = Comparators.min(LONGEST, SHORTEST.plus(PER_CHARACTER.multipliedBy(text.length())));
    }

    /** Shows the lines of a map's own message, for long enough to read them. */
    void show(List<String> lines) {
        message = lines;
        messageLeft = Comparators.min(
                LONGEST_MESSAGE,
                SHORTEST.plus(PER_CHARACTER.multipliedBy(String.join("", lines).length())));
    }

    List<String> message() {
        return messageLeft.compareTo(Duration.ZERO) > 0 ? message : List.of();
    }

    void fail(Throwable failure) {
        error = listener.failed(failure);
    }

    void dismissError() {
        error = null;
    }

    void advance(Duration elapsed) {
        left = left.minus(elapsed);
        messageLeft = messageLeft.minus(elapsed);
    }

    Optional<String> notice() {
        return left.compareTo(Duration.ZERO) > 0 ? Optional.of(notice) : Optional.empty();
    }

    Optional<String> error() {
        return Optional.ofNullable(error);
    }
}
