package org.quadkit.formats.internal;

import com.google.common.base.Throwables;
import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import org.apache.commons.compress.MemoryLimitException;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Puts wrong files, and the exceptions of file systems and libraries, into words for the user. */
public final class Failures {
    private static final int SHORTEST_HEADER = 8;

    /** The kinds of file that are found where the real one was never downloaded or compiled. */
    private static final Set<FileKind> PLACEHOLDERS =
            Set.of(FileKind.WEB_PAGE, FileKind.LFS_POINTER, FileKind.MAP_SOURCE);

    private Failures() {}

    /** The error for a file that is not what was {@code wanted}, such as "a model". It says what the file is. */
    public static FormatException unexpected(String file, byte[] start, String wanted) {
        FileKind kind = FileKind.of(start);
        if (kind == FileKind.UNKNOWN && start.length < SHORTEST_HEADER) {
            return new FormatException(
                    file, "header", "the file has only " + start.length + " bytes (empty or truncated)");
        }
        String verdict = kind.family() == FileKind.Family.RELATIVE ? ", which Quadkit does not read" : "";
        String cause = "this is " + kind.description() + verdict + "; expected " + wanted;
        boolean mayBeValid = kind.family() == FileKind.Family.RELATIVE && !PLACEHOLDERS.contains(kind);
        return mayBeValid ? Unsupported.of(file, "header", cause) : new FormatException(file, "header", cause);
    }

    /** Says that {@code file} had a problem and why, unless {@code failure} already does. */
    public static FormatException of(String file, String problem, Exception failure) {

        // ImageIO wraps this error too. Reported as damage, it would leave a valid picture out of a pack for good.
        if (Throwables.getRootCause(failure) instanceof OutOfMemoryError outOfMemory) {
            throw outOfMemory;
        }
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause instanceof FormatException known) {
                return known;
            }
            if (cause instanceof MemoryLimitException limit) {
                return Heap.refusal(file, "what its decompressor must hold", limit.getMemoryNeededInKb() << 10);
            }
        }
        var exception = new FormatException(file, problem + ": " + reason(failure));
        exception.initCause(failure);
        return exception;
    }

    /** The cause alone, without a file name. */
    public static String reason(Exception failure) {
        Throwable root = Throwables.getRootCause(failure);
        if (root instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (root instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (root instanceof FileSystemLoopException) {
            return "it links to a folder that holds it";
        }
        if (root instanceof EOFException) {
            return "the data ends too soon (truncated)";
        }
        String message = root instanceof FileSystemException onDisk ? onDisk.getReason() : root.getMessage();
        return message == null || root instanceof RuntimeException ? "damaged or unusable data" : message;
    }

    /** The message of {@code failure} as a warning about {@code file}, which it need not name again. */
    public static String without(String file, FormatException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.startsWith(file + ": ") ? message.substring(file.length() + 2) : message;
    }

    /** Reports that {@code file} could not be opened, and its {@code fate}. */
    public static void report(String file, FormatException failure, String fate, Warnings warnings) {
        String message = without(file, failure) + "; " + fate;
        if (warnings instanceof Refusals refusals) {
            refusals.refused(file, message, failure);
        } else {
            warnings.warnOfLoss(file, message);
        }
    }
}
