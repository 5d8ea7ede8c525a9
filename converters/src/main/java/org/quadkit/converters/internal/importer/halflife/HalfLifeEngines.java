package org.quadkit.converters.internal.importer.halflife;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.quadkit.converters.internal.importer.game.Engine;
import org.quadkit.converters.internal.importer.game.EngineSpec;
import org.quadkit.converters.internal.importer.game.Limit;
import org.quadkit.converters.internal.importer.game.LimitCheck;
import org.quadkit.converters.internal.importer.game.SoundRules;
import org.quadkit.converters.internal.importer.game.SoundRules.Trait;

/** The engines that play Half-Life. Slot 0 of the tables of models and sounds means none. */
final class HalfLifeEngines {
    private static final EngineSpec XASH = new EngineSpec(
            Engine.XASH,
            true,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.NODES, 262_144)
                    .put(Limit.LEAVES, 131_072)
                    .put(Limit.FACES, 262_144)
                    .put(Limit.TEXINFOS, 262_144)
                    .put(Limit.BRUSH_MODELS, 2048)
                    .put(Limit.ENTITIES, 1200)
                    .put(Limit.MODELS, 4095)
                    .put(Limit.SOUNDS, 2047)
                    .put(Limit.MDL_VERTICES, 2048)
                    .put(Limit.MDL_TRIANGLES, 4096)
                    .put(Limit.MDL_POSES, 256)
                    .buildOrThrow(),
            SoundRules.of(
                    Trait.PLAYS_STEREO, Trait.PLAYS_OTHER_FILES, Trait.PLAYS_MP3_IN_WAV, Trait.IGNORES_CHUNK_LENGTHS));

    /** Its source is closed: the limits are those of the SDK, and for sounds Xash3D stands in. */
    private static final EngineSpec ORIGINAL = new EngineSpec(
            Engine.ORIGINAL,
            false,
            ImmutableMap.<Limit, Integer>builder()
                    .put(Limit.NODES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.CLIP_NODES, LimitCheck.SIGNED_SHORT)
                    .put(Limit.VISIBLE_LEAVES, 8192)
                    .put(Limit.LIGHTMAP_SIDE, 17)
                    .put(Limit.BRUSH_MODELS, 400)
                    .put(Limit.TEXTURES, 512)
                    .put(Limit.TEXINFOS, 8192)
                    .put(Limit.ENTITIES, 900)
                    .buildOrThrow(),
            XASH.sounds());

    static final ImmutableList<EngineSpec> ALL = ImmutableList.of(ORIGINAL, XASH);

    private HalfLifeEngines() {}
}
