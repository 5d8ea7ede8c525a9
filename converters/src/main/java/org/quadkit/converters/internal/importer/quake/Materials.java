package org.quadkit.converters.internal.importer.quake;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.importer.bsp.SlotTextures;
import org.quadkit.converters.internal.importer.bsp.TextureMapping;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Miptex;

/** How Quake's faces look. */
final class Materials implements FaceMaterials<MaterialKey> {
    private static final int FRAMES_PER_SECOND = 5;

    private final QuakeBsp bsp;
    private final List<MaterialKey> materialKeys;
    private final LightSamples light;
    private final SlotTextures textures;
    private final Supplier<Optional<List<Texture>>> skyBox;
    private final Map<Liquid, Float> opacities;
    private final boolean plain;
    private @Nullable Material sky;

    Materials(
            QuakeBsp bsp,
            List<MaterialKey> materialKeys,
            LightSamples light,
            SlotTextures textures,
            Supplier<Optional<List<Texture>>> skyBox,
            Map<Liquid, Float> opacities,
            boolean plain) {
        this.plain = plain;
        this.bsp = bsp;
        this.materialKeys = materialKeys;
        this.light = light;
        this.textures = textures;
        this.skyBox = skyBox;
        this.opacities = opacities;
    }

    @Override
    public MaterialKey materialKey(int face, Entity owner) {
        return plain ? materialKeys.get(face) : materialKeys.get(face).on(owner);
    }

    @Override
    public List<MaterialKey> byFrame(MaterialKey key) {
        return textures.byFrame(key.slot()).stream().map(key::withSlot).toList();
    }

    @Override
    public Material material(MaterialKey materialKey) {
        float alpha = materialKey.alpha().orElse(1f);
        if (alpha == 0) {
            return HIDDEN;
        }
        return switch (materialKey.kind()) {
            case SKY -> sky();
            case LIQUID ->
                textures.glowing(liquid(materialKey)).withSubstance(FaceMaterials.liquidNamed(materialKey.name()));
            case WALL ->
                textures.glowing(FaceMaterials.opaque(
                                textures.label(materialKey.slot()), base(materialKey), materialKey.lit()))
                        .fadedTo(alpha);
        };
    }

    @Override
    public TextureMapping mapping(int face, MaterialKey materialKey) {
        Projection axes =
                bsp.texInfos().get(bsp.geometry().faces().get(face).texInfo()).toTexels();
        return materialKey.kind() == MaterialKey.Kind.LIQUID
                ? TextureMapping.ofLiquid(axes)
                : textures.mapping(materialKey.slot(), axes);
    }

    @Override
    public Lightmap lightmap(int face) {
        return FaceMaterials.lightmapOf(bsp.lightLayouts().get(face), light, Lightmap.Overflow.CLAMP);
    }

    private Material liquid(MaterialKey materialKey) {
        Stage rippled = base(materialKey).withCoordinates(new TcGen.Base(), List.of(Liquid.RIPPLE));
        float opacity = materialKey.alpha().orElse(opacities.getOrDefault(Liquid.of(materialKey.name()), 1f));
        Material material = FaceMaterials.opaque(textures.label(materialKey.slot()), rippled, materialKey.lit());
        return material.fadedTo(opacity);
    }

    private Stage base(MaterialKey materialKey) {
        return textures.stage(materialKey.slot(), FRAMES_PER_SECOND);
    }

    /** A map has one sky, whatever its faces say: the box if there is one, else the last sky texture. */
    private Material sky() {
        if (sky == null) {
            List<Miptex> slots = bsp.textures();
            int slot = IntStream.range(0, slots.size())
                    .filter(i -> MaterialKey.Kind.of(slots.get(i).name()) == MaterialKey.Kind.SKY)
                    .boxed()
                    .max(Comparator.comparing(
                                    (Integer i) -> slots.get(i).indices().isPresent())
                            .thenComparing(i -> i))
                    .orElseThrow();
            String name = textures.label(slot);
            Supplier<Optional<Material>> clouds =
                    () -> textures.picture(slots.get(slot)).map(picture -> Skies.layers(name, picture));
            sky = skyBox.get()
                    .map(box -> Skies.boxed(name, box, clouds))
                    .or(clouds)
                    .orElseGet(() -> Skies.oneLayer(name, textures.placeholderFor(slot)));
        }
        return sky;
    }
}
