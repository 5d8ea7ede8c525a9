package org.quadkit.converters.internal.tool.batch;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.internal.Failures;

/** Claims, writes and renames one pack, and tells the disk's faults from the source's. */
final class PackTarget {
    /** Fills a pack. */
    @FunctionalInterface
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    private interface DiskAction {
        void run() throws IOException;
    }

    private final Path pack;
    private volatile @Nullable IOException diskFault;

    PackTarget(Path pack) {
        this.pack = pack;
    }

    /** Empty if another is writing this pack. */
    Optional<PartFile> claim() throws IOException {
        if (Files.exists(pack) && !Files.isRegularFile(pack)) {
            throw new IOException(pack + ": cannot be written: it is not a plain file");
        }
        try {
            return PartFile.claim(pack);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Writes {@code part} through its stream {@code disk}, and puts it in place only if every byte arrived. */
    <T> T write(PartFile part, OutputStream disk, Content<T> content) throws IOException {
        try {
            OutputStream out = new BufferedOutputStream(new Watched(disk));
            T result = content.writeTo(out);
            out.flush();
            onDisk(() -> part.moveTo(pack));
            return result;
        } catch (IOException | RuntimeException e) {
            // The content may have wrapped the fault, or blamed a file that it was copying.
            IOException fault = diskFault;
            if (fault != null) {
                throw unwritable(fault);
            }
            throw e;
        }
    }

    private void onDisk(DiskAction action) throws IOException {
        IOException earlier = diskFault;
        if (earlier != null) {
            throw earlier;
        }
        try {
            action.run();
        } catch (IOException e) {
            diskFault = e;
            throw e;
        }
    }

    private IOException unwritable(IOException cause) {
        String reason = cause instanceof FileAlreadyExistsException inTheWay
                ? inTheWay.getFile() + " is not a folder"
                : Failures.reason(cause);
        return new IOException(pack + ": cannot be written: " + reason, cause);
    }

    private final class Watched extends OutputStream {
        private final OutputStream disk;

        Watched(OutputStream disk) {
            this.disk = disk;
        }

        @Override
        public void write(int value) throws IOException {
            onDisk(() -> disk.write(value));
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            onDisk(() -> disk.write(bytes, offset, length));
        }
    }
}
