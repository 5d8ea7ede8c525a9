package org.quadkit.converters.internal.importer.quake2;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SoundRules;
import org.quadkit.converters.internal.importer.game.SoundRules.Trait;

/** The engines that play Quake II. Slot 0 of the tables of models and sounds means none. */
final class Quake2Engines {
    private static final EngineSpec ORIGINAL = new EngineSpec(
            Engine.ORIGINAL,
            false,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.TEXINFOS, 8192)
                    .put(Limit.BRUSHES, 8192)
                    .put(Limit.BRUSH_SIDES, LimitCheck.UNSIGNED_SHORT)
                    .put(Limit.PLANES, LimitCheck.UNSIGNED_SHORT)
                    .put(Limit.NODES, LimitCheck.UNSIGNED_SHORT)
                    .put(Limit.LEAVES, LimitCheck.UNSIGNED_SHORT)
                    .put(Limit.VIS_BYTES, 0x100000)
                    .put(Limit.ENTITIES, 1024)
                    .put(Limit.MODELS, 255)
                    .put(Limit.SOUNDS, 255)
                    .buildOrThrow(),
            SoundRules.of(Trait.IGNORES_CHUNK_LENGTHS, Trait.STOPS_AT_BAD_LOOP));

    private static final EngineSpec YAMAGI = new EngineSpec(
            Engine.YAMAGI,
            false,
            ORIGINAL.limits(),
            SoundRules.of(
                    Trait.PLAYS_STEREO, Trait.PLAYS_OTHER_FILES, Trait.IGNORES_CHUNK_LENGTHS, Trait.STOPS_AT_BAD_LOOP));

    static final ImmutableList<EngineSpec> ALL = ImmutableList.of(ORIGINAL, YAMAGI);

    private Quake2Engines() {}
}
