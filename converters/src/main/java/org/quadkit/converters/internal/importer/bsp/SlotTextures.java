package org.quadkit.converters.internal.importer.bsp;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.image.Palette;

/** The textures of a Quake or Half-Life map's slots, each made once. Slot -1 stands for none. */
public final class SlotTextures {
    private static final int FIRST_FULLBRIGHT = 224;

    private final List<Miptex> slots;
    private final MapAssets assets;
    private final Palette palette;
    private final IntUnaryOperator curve;
    private final Map<String, Replacement> replacements;
    private final GlowMaps glows = new GlowMaps();
    private final Wads wads;
    private final TextureAnimations animations;
    private final Texture placeholder = Texture.placeholder("missing");
    private final Set<Integer> missing = new TreeSet<>();
    private final Map<Miptex, Optional<Texture>> textures = new HashMap<>();

    /** {@code palette} is for textures without their own; {@code curve} changes each channel of those without holes. */
    public SlotTextures(
            QuakeBsp bsp,
            MapAssets assets,
            Palette palette,
            IntUnaryOperator curve,
            Replacements finder,
            List<String> replacementFolders) {
        this.slots = bsp.textures();
        this.assets = assets;
        this.palette = palette;
        this.curve = curve;
        replacements = finder.ofMap(slots.stream().map(Miptex::name), replacementFolders);
        wads = new Wads(EntityKeys.worldspawn(bsp.entities()), assets);
        animations = new TextureAnimations('+', slots, assets);
    }

    /** The slot's texture, or its animation, cut out if its name asks for that. */
    public Stage stage(int slot, int framesPerSecond) {
        List<Texture> frames =
                animations.frames(slot).stream().map(this::texture).toList();
        Stage stage = Stage.of(new Paint.Frames(frames, frames.size() > 1 ? framesPerSecond : 0), Blend.REPLACE);
        return hasHoles(label(slot)) ? stage.withTests(AlphaTest.FROM_HALF, true, false) : stage;
    }

    /** Makes a slot's texture ahead of {@link #stage}, if the map holds its pixels. */
    public void prepare(int slot) {
        if (slot >= 0 && slots.get(slot).indices().isPresent()) {
            textures.computeIfAbsent(slots.get(slot), this::texture);
        }
    }

    /** The slot that a face shows in its entity's frame 0 and, if that is another, in frame 1. */
    public List<Integer> byFrame(int slot) {
        return animations.withAlternate(slot);
    }

    /** By the size that the map was compiled with, whatever picture is found. */
    public TextureMapping mapping(int slot, Projection axes) {
        return slot < 0 || slots.get(slot).width() == 0
                ? new TextureMapping(axes, placeholder.width(), placeholder.height())
                : new TextureMapping(
                        axes, slots.get(slot).width(), slots.get(slot).height());
    }

    /** With the glow of the textures that {@link #stage} gave it. */
    public Material glowing(Material material) {
        return glows.addTo(material, 1);
    }

    /** The slot's replacement, or else its own picture. */
    public Optional<TexturePixels> picture(Miptex slot) {
        return replacement(slot).map(Replacement::picture).or(() -> original(slot));
    }

    private Optional<Replacement> replacement(Miptex slot) {
        return Optional.ofNullable(replacements.get(Ascii.toLowerCase(slot.name())));
    }

    /** From the map, else the WADs that it names, else a true-colour file, else any WAD. */
    private Optional<TexturePixels> original(Miptex slot) {
        String name = slot.name();
        return name.isEmpty()
                ? pixels(slot)
                : pixels(slot)
                        .or(() -> wads.inNamed(name).flatMap(this::pixels))
                        .or(() -> assets.texture(name).map(TexturePixels::of))
                        .or(() -> wads.inAny(name).flatMap(this::pixels));
    }

    public Texture placeholderFor(int slot) {
        missing.add(slot);
        return placeholder;
    }

    public void warnOfPlaceholders() {
        assets.warnOfPlaceholders(missing.stream().map(this::label).toList());
        if (missing.stream()
                        .anyMatch(slot -> slot >= 0 && !slots.get(slot).name().isEmpty())
                && !wads.missing().isEmpty()) {
            assets.warn("the game lacks WADs that the map names: " + String.join(", ", wads.missing()));
        }
    }

    public String label(int slot) {
        if (slot < 0) {
            return "no slot";
        }
        return slots.get(slot).name().isEmpty()
                ? "slot " + slot
                : slots.get(slot).name();
    }

    private Texture texture(int slot) {
        Optional<Texture> found =
                slot < 0 ? Optional.empty() : textures.computeIfAbsent(slots.get(slot), this::texture);
        return found.orElseGet(() -> placeholderFor(slot));
    }

    private Optional<Texture> texture(Miptex slot) {
        Optional<Replacement> found = replacement(slot);
        if (found.isEmpty()) {
            return original(slot).map(picture -> texture(slot, picture));
        }
        TexturePixels picture = hasHoles(slot.name())
                ? found.get().cutLike(() -> original(slot).map(TexturePixels::withLastIndexClear))
                : found.get().picture();
        return Optional.of(glows.note(texture(slot, picture), found.get()));
    }

    private Texture texture(Miptex slot, TexturePixels picture) {
        TexturePixels shown = hasHoles(slot.name())
                ? picture.withLastIndexClear()
                : picture.opaque().recolored(curve);
        return shown.indexedOnlyIn(palette).texture(slot.name(), true, true);
    }

    private Optional<TexturePixels> pixels(Miptex miptex) {
        return miptex.indices()
                .map(indices -> TexturePixels.indexed(
                        miptex.width(),
                        miptex.height(),
                        indices,
                        miptex.palette().orElse(palette),
                        miptex.palette().isPresent() ? Palette.SIZE : FIRST_FULLBRIGHT));
    }

    private static boolean hasHoles(String name) {
        return name.startsWith("{");
    }
}
