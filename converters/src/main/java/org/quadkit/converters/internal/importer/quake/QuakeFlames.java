package org.quadkit.converters.internal.importer.quake;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.common.ParticleSources;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/** Finds the tips of torches and flames, where embers rise. */
final class QuakeFlames {
    private static final Bounds TORCH_TIP = new Bounds(-3, -3, 10, 3, 3, 16);
    private static final Bounds SMALL_TIP = new Bounds(-4, -4, 4, 4, 4, 12);

    private QuakeFlames() {}

    static Stream<Bounds> in(SpawnedMap spawned) {
        return ParticleSources.atEntities(spawned.entities().stream().map(SpawnedEntity::entity), QuakeFlames::tip);
    }

    private static Optional<Bounds> tip(Entity entity) {
        String name = Ascii.toLowerCase(entity.className());
        if (name.startsWith("light_flame")) {
            return Optional.of(name.contains("large") ? ParticleSources.LARGE_TIP : SMALL_TIP);
        }
        return name.startsWith("light_torch") ? Optional.of(TORCH_TIP) : Optional.empty();
    }
}
