package org.quadkit.converters.internal.tool.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/** Makes the materials of a world's materials, each once. */
final class ExportMaterials {
    private final World world;
    private final Map<Integer, FlatMaterial> flats = new HashMap<>();
    private final Map<Integer, LightSplit.Meter> meters = new HashMap<>();
    private final Map<Integer, LightSplit> exposures = new HashMap<>();
    private final Map<Integer, ExportMaterial> overlays = new HashMap<>();

    ExportMaterials(World world) {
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
    LightSplit.Meter meter(int material) {
        return meters.computeIfAbsent(material, key -> new LightSplit.Meter());
    }

    LightSplit exposure(int material) {
        return exposures.computeIfAbsent(material, key -> new LightSplit(flat(key), meter(key)));
    }

    /** For the viewer's lamps to light. */
    ExportMaterial plain(int material, @Nullable Texture page) {
        FlatMaterial flat = flat(material);
        Texture glow = flat.glow();
        return exportMaterial(flat, flat.color(), glow, page, flat.lightScale(), !flat.isLit());
    }

    /** For the vertex colours of its {@link #exposure} to light. */
    ExportMaterial baked(int material, @Nullable Texture page) {
        FlatMaterial flat = flat(material);
        LightSplit exposure = exposure(material);
        return exportMaterial(flat, exposure.texture(), null, page, flat.lightScale() / exposure.gain(), true);
    }

    /** An unlit material has no glow of its own, so a second layer brings it. */
    Optional<ExportMaterial> overlay(int material) {
        FlatMaterial flat = flat(material);
        return Optional.ofNullable(flat.glow())
                .map(glow -> overlays.computeIfAbsent(
                        material,
                        key -> new ExportMaterial(
                                glow.name(),
                                LightSplit.overlay(flat.color(), glow),
                                null,
                                null,
                                ExportMaterial.Cover.BLENDED,
                                isTwoSided(flat),
                                true,
                                flat.isSharp())));
    }

    private static ExportMaterial exportMaterial(
            FlatMaterial flat,
            Texture color,
            @Nullable Texture glow,
            @Nullable Texture page,
            float scale,
            boolean unlit) {
        return new ExportMaterial(
                flat.material().name(),
                color,
                glow,
                page == null ? null : new ExportMaterial.Page(page, scale),
                flat.cover(),
                isTwoSided(flat),
                unlit,
                flat.isSharp());
    }

    private static boolean isTwoSided(FlatMaterial flat) {
        return flat.material().sides() == Material.Sides.BOTH;
    }
}
