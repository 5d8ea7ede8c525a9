package org.quadkit.converters.internal.tool.info;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names and values of a {@link Summary}, flattened for a report. */
public final class Fields {
    private final Map<String, Object> values = new LinkedHashMap<>();

    Fields() {}

    /** A null is left out. */
    Fields put(String name, @Nullable Object value) {
        if (value != null) {
            values.put(name, value);
        }
        return this;
    }

    Map<String, Object> toMap() {
        return new LinkedHashMap<>(values);
    }
}
