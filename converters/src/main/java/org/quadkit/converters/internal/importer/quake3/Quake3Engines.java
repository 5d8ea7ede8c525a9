package org.quadkit.converters.internal.importer.quake3;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.SoundRules;
import org.quadkit.converters.internal.importer.game.SoundRules.Trait;

/** The engines that play Quake III. Slot 0 of the tables of models and sounds means none. */
final class Quake3Engines {
    private static final EngineSpec ORIGINAL = new EngineSpec(
            Engine.ORIGINAL,
            false,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.BRUSH_MODELS, 256)
                    .put(Limit.AREAS, 256)
                    .put(Limit.PATCH_POINTS, 1024)
                    .put(Limit.ENTITY_KEYS, 64)
                    .put(Limit.ENTITIES, 1022)
                    .put(Limit.MODELS, 255)
                    .put(Limit.SOUNDS, 255)
                    .put(Limit.MD3_VERTICES, 999)
                    .put(Limit.MD3_TRIANGLES, 1999)
                    .buildOrThrow(),
            SoundRules.of(Trait.IGNORES_CHUNK_LENGTHS, Trait.IGNORES_LOOPS));

    private static final EngineSpec IOQUAKE3 = new EngineSpec(
            Engine.IOQUAKE3,
            false,
            ORIGINAL.limits(),
            SoundRules.of(
                    Trait.PLAYS_STEREO,
                    Trait.PLAYS_OTHER_FILES,
                    Trait.IGNORES_FORMAT_TAG,
                    Trait.IGNORES_CHUNK_LENGTHS,
                    Trait.IGNORES_LOOPS));

    static final ImmutableList<EngineSpec> ALL = ImmutableList.of(ORIGINAL, IOQUAKE3);

    private Quake3Engines() {}
}
