package org.quadkit.cli.internal.io;

import java.util.function.Supplier;
import picocli.CommandLine.TypeConversionException;

/** An option out of range, or options that do not go together. The message is one line for the user. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    /** Leaves the check of an option's value to the library that takes it. */
    public static <T> T checked(String option, Supplier<T> use) {
        try {
            return use.get();
        } catch (IllegalArgumentException | TypeConversionException e) {
            throw new UsageException(option + ": " + e.getMessage());
        }
    }

    public static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new UsageException(otherwise);
        }
    }

    public static void requireRange(String option, int value, int min, int max) {
        require(value >= min && value <= max, option + ": must be from " + min + " to " + max + ", but is " + value);
    }
}
