package org.quadkit.converters.internal.tool.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.hash.Hashing;
import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The file in which a pack grows, beside its target. Its name follows from the target's and its writer holds a lock on
 * it, so it is also the claim on that job. The system drops the lock of a killed process, which marks the file stale.
 */
final class PartFile implements Closeable {
    private static final String PREFIX = ".quadkit-";
    private static final String ENDING = ".qpk.part";
    private static final int HASH_DIGITS = 24;

    /** Closing any channel of a file drops the whole process's lock on it, so its threads must not even try. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;
    private final Closer claim;
    private boolean moved;

    private PartFile(Path path, FileChannel channel, Closer claim) {
        this.path = path;
        this.channel = channel;
        this.claim = claim;
    }

    /** Makes the pack's folder. Empty if another is writing this pack. */
    static Optional<PartFile> claim(Path pack) throws IOException {
        Path folder = folderOf(pack);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // A hash, since the pack's own name may be as long as a name can be.
        String hash = Hashing.sha256()
                .hashString(String.valueOf(pack.getFileName()), UTF_8)
                .toString();
        return lock(folder.toRealPath().resolve(PREFIX + hash.substring(0, HASH_DIGITS) + ENDING));
    }

    static Path folderOf(Path pack) {
        return pack.toAbsolutePath().resolveSibling("");
    }

    /** Deletes what killed processes left in a folder, as far as it may. */
    static void sweep(Path folder) {
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder.toRealPath(), PREFIX + "*" + ENDING)) {
            for (Path part : parts) {
                Optional<PartFile> stale = lock(part);
                if (stale.isPresent()) {
                    stale.get().close();
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The folder is not there yet or is read-only, which a job reports if it has to write there.
        }
    }

    /** Not to be closed. */
    OutputStream stream() throws IOException {
        return Channels.newOutputStream(channel.truncate(0));
    }

    /** The bytes reach the disk before the name does, so that not even a power cut leaves half a pack. */
    void moveTo(Path pack) throws IOException {
        channel.force(true);
        Files.move(path, pack, StandardCopyOption.ATOMIC_MOVE);
        moved = true;
    }

    @Override
    public void close() throws IOException {
        try (claim) {
            if (!moved) {
                Files.deleteIfExists(path);
            }
        }
    }

    private static Optional<PartFile> lock(Path path) throws IOException {
        if (!HELD.add(path)) {
            return Optional.empty();
        }
        Closer claim = Closer.create();
        claim.register(() -> HELD.remove(path));
        Optional<PartFile> part = Optional.empty();
        try {
            FileChannel channel = claim.register(FileChannel.open(path, CREATE, WRITE, NOFOLLOW_LINKS));
            if (channel.tryLock() != null && isLockedHere(path, claim)) {
                part = Optional.of(new PartFile(path, channel, claim));
            }
            return part;
        } finally {
            if (part.isEmpty()) {
                claim.close();
            }
        }
    }

    /**
     * Between our opening and locking the file, its last owner may have renamed or deleted it. Java cannot ask a
     * channel which file it has, but it does refuse a second lock on the same one.
     */
    private static boolean isLockedHere(Path path, Closer claim) throws IOException {
        try {
            claim.register(FileChannel.open(path, WRITE, NOFOLLOW_LINKS)).tryLock();
            return false;
        } catch (OverlappingFileLockException sameFile) {
            return true;
        } catch (NoSuchFileException gone) {
            return false;
        }
    }
}
