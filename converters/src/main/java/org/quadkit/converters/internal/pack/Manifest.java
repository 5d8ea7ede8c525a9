package org.quadkit.converters.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Heap;

/** A pack's table of contents, and the record of how it was made. */
public final class Manifest {
    static final String FILE = "manifest.json";

    /** Marks a pack for which every file of the source was held against its checksum, also those left out. */
    public static final String VERIFIED = "sourceVerified";

    private static final String FORMAT = "quadkit-pack";

    /** The newest that is read. Every older one must be read too. */
    private static final int VERSION = 1;

    private final Node root;

    private Manifest(Node root) {
        this.root = root;
    }

    /** Empty if the file is absent, damaged, no pack, or a pack of a newer version. */
    public static Optional<Manifest> of(Path pack) {
        if (!Files.isRegularFile(pack)) {
            return Optional.empty();
        }
        try (Archive zip = Archive.open(pack)) {
            return Optional.of(read(zip));
        } catch (FormatException unusable) {
            return Optional.empty();
        }
    }

    static Manifest read(Archive zip) throws FormatException {
        Entry entry = zip.find(FILE)
                .orElseThrow(() -> new FormatException(zip.location(), "is no Quadkit pack: it has no " + FILE));
        var manifest = new Manifest(new PackInput(zip).json(entry));
        manifest.root.require(manifest.root.text("format").equals(FORMAT), "the format is not " + FORMAT);
        if (manifest.version() > VERSION) {
            throw new FormatException(
                    zip.location(),
                    "is a pack of version " + manifest.version() + ", but this Quadkit reads only version " + VERSION
                            + "; it needs a newer Quadkit");
        }
        return manifest;
    }

    /** The keys that every manifest begins with. */
    public static Json begin(JsonObject stamp) throws IOException {
        return Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("madeBy", "Quadkit " + Release.version())
                .put("madeFrom", stamp);
    }

    /** Ends the pack with its manifest, laid out for people to read. */
    public static void finish(Json manifest, PackOutput pack) throws IOException {
        Gson readable =
                new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        pack.finish(FILE, (readable.toJson(manifest.build()) + "\n").getBytes(UTF_8));
    }

    /** Whether the pack was made as {@code stamp} says, and lacks nothing that a larger heap would let in. */
    public boolean isUpToDate(JsonObject stamp) {
        JsonObject json = root.json().getAsJsonObject();
        return Json.same(json.get("madeFrom"), stamp)
                && Stream.of("failures", "warnings").noneMatch(key -> Heap.isRefusal(String.valueOf(json.get(key))));
    }

    public boolean isSourceVerified() {
        return root.has(VERIFIED);
    }

    /** The number of {@code "maps"} or {@code "assets"}. */
    public int count(String key) throws FormatException {
        return root.list(key, node -> node).size();
    }

    /** The names of the source's files. */
    public List<String> sourceNames() throws FormatException {
        return root.at("madeFrom").list("sources", source -> source.text("name"));
    }

    public List<String> failures() throws FormatException {
        return root.list("failures", Node::text);
    }

    public List<String> warnings() throws FormatException {
        return root.list("warnings", Node::text);
    }

    int version() throws FormatException {
        return root.whole("version", 1, Integer.MAX_VALUE);
    }

    Node options() throws FormatException {
        return root.at("madeFrom").at("options");
    }

    Node root() {
        return root;
    }
}
