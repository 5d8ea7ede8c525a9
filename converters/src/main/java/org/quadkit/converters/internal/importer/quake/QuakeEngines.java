package org.quadkit.converters.internal.importer.quake;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SoundRules;
import org.quadkit.converters.internal.importer.game.SoundRules.Trait;

/** The engines that play Quake. Slot 0 of the tables of models and sounds means none. */
final class QuakeEngines {
    private static final EngineSpec ORIGINAL = new EngineSpec(
            Engine.ORIGINAL,
            false,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.NODES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.CLIP_NODES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.VISIBLE_LEAVES, 8192)
                    .put(Limit.LIGHTMAP_SIDE, 17)
                    .put(Limit.FACES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.LEAF_FACES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.ENTITIES, 600)
                    .put(Limit.STATIC_ENTITIES, 128)
                    .put(Limit.MODELS, 255)
                    .put(Limit.SOUNDS, 255)
                    .put(Limit.MDL_VERTICES, 1024)
                    .put(Limit.MDL_TRIANGLES, 2048)
                    .put(Limit.MDL_POSES, 256)
                    .put(Limit.MDL_SKINS, 32)
                    .put(Limit.MDL_SKIN_ROWS, 480)
                    .buildOrThrow(),
            SoundRules.of(Trait.IGNORES_CHUNK_LENGTHS, Trait.STOPS_AT_BAD_LOOP));

    /** Its protocol has room for 2,047 sounds, but its mixer stops at fewer. So does Ironwail's. */
    private static final EngineSpec QUAKESPASM = new EngineSpec(
            Engine.QUAKESPASM,
            true,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.BSP29_LEAVES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.LIGHTMAP_SIDE, 126)
                    .put(Limit.ENTITIES, 8192)
                    .put(Limit.STATIC_ENTITIES, 4096)
                    .put(Limit.MODELS, 4095)
                    .put(Limit.SOUNDS, 1024)
                    .put(Limit.MDL_VERTICES, 2000)
                    .put(Limit.MDL_POSES, 1024)
                    .put(Limit.MDL_SKINS, 32)
                    .put(Limit.MDL_TRIANGLES, 4096)
                    .buildOrThrow(),
            SoundRules.of(Trait.STOPS_AT_BAD_LOOP));

    private static final EngineSpec IRONWAIL = new EngineSpec(
            Engine.IRONWAIL,
            true,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.BSP29_LEAVES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.LIGHTMAP_SIDE, 126)
                    .put(Limit.ENTITIES, 16384)
                    .put(Limit.STATIC_ENTITIES, 4096)
                    .put(Limit.MODELS, 4095)
                    .put(Limit.SOUNDS, 1024)
                    .put(Limit.MDL_VERTICES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.MDL_POSES, 1024)
                    .put(Limit.MDL_SKINS, 32)
                    .buildOrThrow(),
            SoundRules.of(Trait.STOPS_AT_BAD_LOOP));

    static final ImmutableList<EngineSpec> ALL = ImmutableList.of(ORIGINAL, QUAKESPASM, IRONWAIL);

    private QuakeEngines() {}
}
