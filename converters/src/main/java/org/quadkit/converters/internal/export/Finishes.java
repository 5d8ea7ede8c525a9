package org.quadkit.converters.internal.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/** Makes the finishes of a world's materials, each once. */
final class Finishes {
    private final World world;
    private final Map<Integer, FlatMaterial> flats = new HashMap<>();
    private final Map<Integer, Exposure.Meter> meters = new HashMap<>();
    private final Map<Integer, Exposure> exposures = new HashMap<>();
    private final Map<Integer, Finish> overlays = new HashMap<>();

    Finishes(World world) {
        this.world = world;
    }

    /** A negative number, a sky and a material without stages are not. */
    boolean isDrawn(int material) {
        return material >= 0
                && world.materials().get(material).sky() == null
                && !world.materials().get(material).stages().isEmpty();
    }

    FlatMaterial flat(int material) {
        return flats.computeIfAbsent(
                material, key -> new FlatMaterial(world.materials().get(key), world.frameGain()));
    }

    /** All the light on a material must be metered before its exposure is asked for. */
    Exposure.Meter meter(int material) {
        return meters.computeIfAbsent(material, key -> new Exposure.Meter());
    }

    Exposure exposure(int material) {
        return exposures.computeIfAbsent(material, key -> new Exposure(flat(key), meter(key)));
    }

    /** For the viewer's lamps to light. */
    Finish plain(int material, @Nullable Texture page) {
        FlatMaterial flat = flat(material);
        Texture glow = flat.glow();
        return finish(flat, flat.color(), glow, page, flat.lightScale(), !flat.isLit());
    }

    /** For the vertex colours of its {@link #exposure} to light. */
    Finish baked(int material, @Nullable Texture page) {
        FlatMaterial flat = flat(material);
        Exposure exposure = exposure(material);
        return finish(flat, exposure.texture(), null, page, flat.lightScale() / exposure.gain(), true);
    }

    /** An unlit material has no glow of its own, so a second layer brings it. */
    Optional<Finish> overlay(int material) {
        FlatMaterial flat = flat(material);
        return Optional.ofNullable(flat.glow())
                .map(glow -> overlays.computeIfAbsent(
                        material,
                        key -> new Finish(
                                glow.name(),
                                Exposure.overlay(flat.color(), glow),
                                null,
                                null,
                                Finish.Cover.BLENDED,
                                isTwoSided(flat),
                                true,
                                flat.isSharp())));
    }

    private static Finish finish(
            FlatMaterial flat,
            Texture color,
            @Nullable Texture glow,
            @Nullable Texture page,
            float scale,
            boolean unlit) {
        return new Finish(
                flat.material().name(),
                color,
                glow,
                page == null ? null : new Finish.Page(page, scale),
                flat.cover(),
                isTwoSided(flat),
                unlit,
                flat.isSharp());
    }

    private static boolean isTwoSided(FlatMaterial flat) {
        return flat.material().sides() == Material.Sides.BOTH;
    }
}
