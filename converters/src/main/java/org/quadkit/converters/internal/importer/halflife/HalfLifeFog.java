package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.formats.entity.Entity;

/**
 * A map's fog. Xash3D reads no key for it: a mod's code asks for it. An {@code env_fog} with a density is taken for
 * such a request, which the engine draws as exp2 fog.
 */
final class HalfLifeFog {
    private static final float DENSEST = 1;

    private HalfLifeFog() {}

    static Optional<GlobalFog> of(List<Entity> entities, MapAssets assets) {
        Optional<Entity> fog = entities.stream()
                .filter(entity -> entity.className().equals("env_fog"))
                .findFirst();
        if (fog.isPresent() && fog.get().number("density", 0) > 0) {
            int rgb = 0;
            for (float channel : fog.get().vector("rendercolor")) {
                rgb = rgb << 8 | Math.max(0, Math.min(255, Math.round(channel)));
            }
            return Optional.of(new GlobalFog(rgb, Math.min(DENSEST, fog.get().number("density", 0)), 0));
        }
        if (fog.filter(entity -> entity.number("enddist", 0) > 0).isPresent()
                || EntityKeys.name(EntityKeys.worldspawn(entities), "fog").isPresent()) {
            assets.warn("its fog is of a kind that only a mod's own code or engine reads; it is not drawn");
        }
        return Optional.empty();
    }
}
