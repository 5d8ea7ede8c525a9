package org.quadkit.converters.internal.pack.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The ZIP being written. Files are encoded on every core, stored once under a content hash, and written in the order in which they were added. */
public final class PackOutput implements AutoCloseable {

    private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int MAX_PENDING = 8 * CORES;
    private static final int NAME_DIGITS = 32;
    private static final int DEFLATE_LEVEL = 3;

    private final ZipOutputStream zip;
    private final Set<String> names = new HashSet<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final ExecutorService workers = Executors.newFixedThreadPool(CORES);

    private record Pending(String name, Future<byte[]> content) {}

    public PackOutput(OutputStream out) throws IOException {
        zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16), UTF_8);
        zip.setLevel(DEFLATE_LEVEL);
        write(PackHeader.MEDIA_TYPE_ENTRY, PackHeader.MEDIA_TYPE.getBytes(UTF_8));
    }

    /** A hash that serves as a blob's name. */
    public static String key(byte[] content) {
        return Hashing.sha256().hashBytes(content).toString().substring(0, NAME_DIGITS);
    }

    /** A hash of the parts as strings, for content that is fully determined by them. */
    public static String keyOf(Object... parts) {
        return key(Arrays.deepToString(parts).getBytes(UTF_8));
    }

    public String json(String folder, JsonElement json) {
        return json(folder, Json.bytes(json));
    }

    String json(String folder, byte[] content) {
        return add(folder + "/" + key(content) + ".json", () -> content);
    }

    public String binary(byte[] content) {
        return add("arrays/" + key(content) + ".bin", () -> content);
    }

    /** Returns the name. Unless it is taken, its content is made; a failure to write is an {@link UncheckedIOException}. */
    public String add(String name, Supplier<byte[]> content) {
        if (names.add(name)) {
            pending.add(new Pending(name, workers.submit(content::get)));
            drainTo(MAX_PENDING);
        }
        return name;
    }

    /** Writes all that is pending, which lets go of what it is made from. */
    public void drain() {
        drainTo(0);
    }

    /** Ends the pack with its manifest, which is indented for people to read. */
    public void finish(JsonObject manifest) throws IOException {
        Gson readable =
                new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        drain();
        write(PackHeader.MANIFEST, (readable.toJson(manifest) + "\n").getBytes(UTF_8));
        zip.finish();
        zip.flush();
    }

    /** Leaves the stream open. */
    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void drainTo(int count) {
        try {
            while (pending.size() > count) {
                Pending next = pending.remove();
                write(next.name, next.content.get());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("the conversion was interrupted"));
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
            throw new IllegalStateException(e);
        }
    }

    private void write(String name, byte[] content) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        if (name.endsWith(".png") || name.equals(PackHeader.MEDIA_TYPE_ENTRY)) {
            var checksum = new CRC32();
            checksum.update(content);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(content.length);
            entry.setCrc(checksum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }
}
