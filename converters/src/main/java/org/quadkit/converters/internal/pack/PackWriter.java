package org.quadkit.converters.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/** Writes a pack's manifest. */
public final class PackWriter {
    private PackWriter() {}

    public static void write(OutputStream out, JsonObject stamp) throws IOException {
        try (var output = new PackOutput(out)) {
            output.finish("manifest.json", Json.bytes(Json.object("version", 1, "madeFrom", stamp)));
        }
    }

    public static boolean hasStamp(Path pack, JsonObject stamp) {
        try (Archive zip = Archive.open(pack)) {
            Optional<Entry> manifest = zip.find("manifest.json");
            return manifest.isPresent()
                    && JsonParser.parseString(new String(manifest.get().read(), UTF_8)) instanceof JsonObject json
                    && stamp.equals(json.get("madeFrom"));
        } catch (FormatException | JsonParseException e) {
            return false;
        }
    }
}
