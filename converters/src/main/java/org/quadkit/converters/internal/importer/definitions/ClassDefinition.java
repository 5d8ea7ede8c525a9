package org.quadkit.converters.internal.importer.definitions;

import java.util.List;
import java.util.Map;

/**
 * One class as its file states it, without what it inherits. Names and keys are in lower case.
 *
 * @param models of which the first with a value counts
 * @param defaults the values of keys that an entity leaves out
 */
record ClassDefinition(
        String name, Kind kind, List<String> bases, List<Expression> models, Map<String, String> defaults) {
    enum Kind {
        /** Only to be inherited from. */
        BASE,
        POINT,
        BRUSH
    }
}
