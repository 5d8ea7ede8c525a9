package org.quadkit.converters.internal.importer.quake3;

import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.model.ModelRules;
import org.quadkit.formats.entity.Entity;

/** How Quake III places and draws its entities' models. */
final class Quake3ModelRules implements ModelRules {
    private static final int SUSPENDED = 1;

    @Override
    public float longestDrop() {
        return 4096;
    }

    @Override
    public boolean isSuspended(Entity item) {
        return EntityKeys.hasFlag(item, SUSPENDED);
    }

    @Override
    public boolean overridesAngles() {
        return true;
    }
}
