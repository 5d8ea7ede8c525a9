package org.quadkit.converters.internal.importer.game;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** Compares counts with one engine's limits, and gives {@code report} a message for each excess. */
public record LimitCheck(EngineSpec spec, BiConsumer<Effect, String> report) {
    public static final int SIGNED_SHORT = 32767;
    public static final int UNSIGNED_SHORT = 65536;

    /** What an excess does to a player. */
    public enum Effect {
        STOPS,
        /** The limit is the default of a setting, or the count depends on how the map is played. */
        MAY_STOP
    }

    public void count(Limit limit, long count) {
        Integer most = spec.limits().get(limit);
        if (most != null && count > most) {
            report.accept(
                    limit == Limit.ENTITIES ? Effect.MAY_STOP : Effect.STOPS,
                    count + " " + limit.what() + "; " + spec.engine().title() + " takes " + most);
        }
    }

    /** For a map in one of the game's later layouts, which are called {@code layouts}. */
    public void extendedLayout(String layouts) {
        if (!spec.readsExtendedMaps()) {
            report.accept(Effect.STOPS, spec.engine().title() + " does not read " + layouts);
        }
    }

    public void spawned(SpawnCounts counts) {
        count(Limit.ENTITIES, counts.entities());
        count(Limit.STATIC_ENTITIES, counts.staticEntities());
        count(Limit.MODELS, counts.models());
        count(Limit.SOUNDS, counts.sounds());
    }

    /** What Quake's and Half-Life's maps have in common. */
    public void treeAndLightmaps(QuakeBsp bsp) {
        count(Limit.NODES, bsp.nodes().size());
        count(Limit.CLIP_NODES, bsp.clipNodes().size());
        count(Limit.LEAVES, bsp.leaves().size());
        count(Limit.VISIBLE_LEAVES, bsp.models().get(0).visLeafCount());
        count(Limit.FACES, bsp.geometry().faces().size());
        count(Limit.LEAF_FACES, bsp.leafFaces().length());
        if (bsp.extensions().isEmpty()) {
            count(
                    Limit.LIGHTMAP_SIDE,
                    IntStream.range(0, bsp.lightLayouts().size())
                            .filter(face -> !bsp.texInfos()
                                    .get(bsp.geometry().faces().get(face).texInfo())
                                    .isSpecial())
                            .mapToObj(bsp.lightLayouts()::get)
                            .mapToLong(layout -> Math.max(layout.width(), layout.height()))
                            .max()
                            .orElse(0));
        }
    }
}
