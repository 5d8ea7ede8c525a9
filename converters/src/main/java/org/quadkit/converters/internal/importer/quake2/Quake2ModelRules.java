package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.importer.model.ModelRules;

/** How Quake II places and draws its entities' models. */
final class Quake2ModelRules implements ModelRules {

    @Override
    public float longestDrop() {
        return 4096;
    }
}
