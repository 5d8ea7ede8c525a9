package org.quadkit.converters.internal.importer.halflife;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/** Finds the tips of flame sprites, where embers rise. */
final class HalfLifeFlames {
    private static final int SPRITE_STARTS_ON = 1;

    private HalfLifeFlames() {}

    static Stream<Bounds> in(SpawnedMap spawned) {
        return ParticleSources.atEntities(spawned.entities().stream().map(SpawnedEntity::entity), HalfLifeFlames::tip);
    }

    private static Optional<Bounds> tip(Entity entity) {
        boolean burns = Ascii.toLowerCase(entity.className()).equals("env_sprite")
                && ParticleSources.FLAME_NAME
                        .matcher(entity.get("model").orElse(""))
                        .find()
                && (EntityKeys.name(entity, "targetname").isEmpty() || EntityKeys.hasFlag(entity, SPRITE_STARTS_ON));
        return burns ? Optional.of(ParticleSources.LARGE_TIP) : Optional.empty();
    }
}
