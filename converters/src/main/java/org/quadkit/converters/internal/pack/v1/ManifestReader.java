package org.quadkit.converters.internal.pack.v1;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FormatException;

/** Reads the manifest. */
record ManifestReader(Node root, Schema schema) implements Manifest {
    /** How the first release said that it lacked memory, before there was a key for it. */
    private static final String OLD_MEMORY_REFUSAL = " is too large for a heap of ";

    @Override
    public int version() {
        return schema.version();
    }

    @Override
    public String madeBy() throws FormatException {
        return root.text("madeBy");
    }

    @Override
    public Options options() throws FormatException {
        Node options = storedOptions();
        return new Options(
                options.text("look"),
                options.at("colors").text("palette"),
                options.at("colors").text("quantizer"),
                options.at("import").finite("patchError"));
    }

    @Override
    public Match match() throws FormatException {
        if (schema.version() == 1 || !storedOptions().has("match")) {
            return new Match(1, Match.Mode.USUAL);
        }
        Node match = storedOptions().at("match");
        return new Match(
                match.whole("skill", 0, 3), match.has("rules") ? match.word("rules", Words.MODES) : Match.Mode.USUAL);
    }

    @Override
    public boolean runsCode() throws FormatException {
        return !storedOptions().has("progs");
    }

    @Override
    public Map<String, String> sources() throws FormatException {
        Map<String, String> sources = new LinkedHashMap<>();
        for (Node source : root.at("madeFrom").list("sources", node -> node)) {
            sources.put(source.text("name"), source.text("sha256"));
        }
        return sources;
    }

    @Override
    public Optional<String> main() throws FormatException {
        return Optional.ofNullable(root.optional("main", Node::text));
    }

    @Override
    public List<String> mapNames() throws FormatException {
        return names("maps");
    }

    @Override
    public List<String> assetNames() throws FormatException {
        return names("assets");
    }

    @Override
    public List<String> textNames() throws FormatException {
        return names("texts");
    }

    @Override
    public List<LeftOut> leftOut() throws FormatException {
        return root.list("leftOut", file -> new LeftOut(file.text("name"), file.text("reason")));
    }

    @Override
    public List<String> failures() throws FormatException {
        return root.list("failures", Node::text);
    }

    @Override
    public List<String> warnings() throws FormatException {
        return root.list("warnings", Node::text);
    }

    @Override
    public boolean isMadeAs(Stamp stamp) {
        return Json.same(root.json().getAsJsonObject().get("madeFrom"), StampJson.of(stamp)) && !lackedMemory();
    }

    @Override
    public boolean isSourceVerified() {
        return root.has("sourceVerified");
    }

    Node storedOptions() throws FormatException {
        return root.at("madeFrom").at("options");
    }

    private boolean lackedMemory() {
        JsonObject json = root.json().getAsJsonObject();
        return root.has("lackedMemory")
                || Stream.of("failures", "warnings")
                        .anyMatch(key -> String.valueOf(json.get(key)).contains(OLD_MEMORY_REFUSAL));
    }

    private List<String> names(String key) throws FormatException {
        return root.list(key, item -> item.text("name"));
    }
}
