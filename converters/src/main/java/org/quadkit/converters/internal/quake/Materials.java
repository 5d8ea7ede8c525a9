package org.quadkit.converters.internal.quake;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.image.Palette;

/** Makes the material for each look of a map, and each texture once. */
final class Materials {
    static final int PLACEHOLDER_SIDE = 64;

    private static final int FENCE_HOLE = 255;
    private static final int FRAMES_PER_SECOND = 5;

    private final List<Miptex> slots;
    private final Assets assets;
    private final Worldspawn worldspawn;
    private final Map<Liquid, Float> opacities;
    private final Palette palette;
    private final Animations animations;
    private final Texture placeholder = Texture.placeholder("missing");
    private final Set<Integer> missing = new TreeSet<>();
    private final Map<Miptex, Optional<Texture>> textures = new HashMap<>();
    private @Nullable Material sky;

    Materials(List<Miptex> slots, Assets assets, Worldspawn worldspawn, Map<Liquid, Float> opacities) {
        this.slots = slots;
        this.assets = assets;
        this.worldspawn = worldspawn;
        this.opacities = opacities;
        this.palette = assets.palette();
        this.animations = new Animations(slots, assets);
    }

    List<Material> of(List<Look> looks) {
        List<Material> materials = looks.stream().map(this::material).toList();
        if (!missing.isEmpty()) {
            assets.warn("a placeholder is drawn for the missing textures: "
                    + String.join(", ", missing.stream().map(this::label).toList()));
        }
        return materials;
    }

    private Material material(Look look) {
        return switch (look.kind()) {
            case SKY -> sky();
            case LIQUID -> liquid(look);
            case FENCE -> withLight(look, base(look).withTests(AlphaTest.FROM_HALF, true, false));
            case WALL -> withLight(look, base(look));
        };
    }

    private Material liquid(Look look) {
        Stage rippled = base(look).withCoordinates(new TcGen.Base(), List.of(Liquid.RIPPLE));
        float opacity = opacities.getOrDefault(Liquid.of(look.name()), 1f);
        Material material = withLight(look, rippled);
        return opacity == 1 ? material : material.translucent(opacity);
    }

    private Material withLight(Look look, Stage base) {
        Stage light = Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE)
                .withTests(AlphaTest.NONE, false, look.kind() == Look.Kind.FENCE);
        return Material.of(label(look.slot()), Material.SORT_OPAQUE, look.lit() ? List.of(base, light) : List.of(base));
    }

    private Stage base(Look look) {
        List<Texture> frames =
                animations.frames(look.slot()).stream().map(this::texture).toList();
        return Stage.of(new Paint.Frames(frames, frames.size() > 1 ? FRAMES_PER_SECOND : 0), Blend.REPLACE);
    }

    private Texture texture(int slot) {
        Optional<Texture> found =
                slot < 0 ? Optional.empty() : textures.computeIfAbsent(slots.get(slot), this::texture);
        return found.orElseGet(() -> placeholderFor(slot));
    }

    private Optional<Texture> texture(Miptex slot) {
        Look.Kind kind = Look.Kind.of(slot.name());
        return picture(slot)
                .map(picture -> kind == Look.Kind.FENCE
                        ? picture.withHoles(index -> index == FENCE_HOLE, argb -> false)
                                .texture(slot.name(), true, true)
                        : picture.opaque().texture(slot.name(), true, kind != Look.Kind.SKY));
    }

    private Optional<Picture> picture(Miptex slot) {
        Optional<Picture> embedded =
                slot.indices().map(indices -> Picture.indexed(slot.width(), slot.height(), indices, palette));
        return embedded.isPresent() || slot.name().isEmpty()
                ? embedded
                : assets.texture(slot.name()).map(Picture::of);
    }

    /** A map has one sky, whatever its faces say: the box if there is one, else the last sky texture. */
    private Material sky() {
        if (sky == null) {
            int slot = IntStream.range(0, slots.size())
                    .filter(i -> Look.Kind.of(slots.get(i).name()) == Look.Kind.SKY)
                    .boxed()
                    .max(Comparator.comparing(
                                    (Integer i) -> slots.get(i).indices().isPresent())
                            .thenComparing(i -> i))
                    .orElseThrow();
            String name = label(slot);
            sky = worldspawn
                    .skyBox()
                    .flatMap(box -> Skies.box(name, box, assets))
                    .or(() -> picture(slots.get(slot)).map(picture -> Skies.layers(name, picture)))
                    .orElseGet(() -> Skies.oneLayer(name, placeholderFor(slot)));
        }
        return sky;
    }

    private Texture placeholderFor(int slot) {
        missing.add(slot);
        return placeholder;
    }

    private String label(int slot) {
        if (slot < 0) {
            return "no slot";
        }
        return slots.get(slot).name().isEmpty()
                ? "slot " + slot
                : slots.get(slot).name();
    }
}
