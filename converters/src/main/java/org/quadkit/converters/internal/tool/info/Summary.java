package org.quadkit.converters.internal.tool.info;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file, an archive, a folder or a pack holds.
 *
 * @param format a short name, such as {@code MD3} or {@code folder}
 * @param bytes the size of a single file
 */
public record Summary(
        String format,
        String description,
        Contents contents,
        @Nullable Long bytes) {
    Summary(String format, String description, Contents contents) {
        this(format, description, contents, null);
    }

    /** A new map of the report's names and values, in their order: strings, numbers, booleans, lists and maps. */
    public Map<String, Object> fields() {
        var fields = new Fields().put("format", format).put("description", description);
        contents.addTo(fields);
        return fields.put("bytes", bytes).toMap();
    }
}
