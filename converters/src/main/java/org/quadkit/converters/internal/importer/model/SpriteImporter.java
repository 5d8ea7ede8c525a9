package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.bsp.Replacement;
import org.quadkit.converters.internal.importer.bsp.Replacements;
import org.quadkit.converters.internal.importer.bsp.TexturePixels;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.model.Group;
import org.quadkit.formats.model.Pixels;
import org.quadkit.formats.model.Sp2;
import org.quadkit.formats.model.Spr;

/** Converts sprites. Each picture is a part of its own, which has a size only in the pose that shows it. */
public final class SpriteImporter {
    private static final int MAX_PICTURES = 4096;

    private final SkinTextures pictures;
    private final Replacements replacements;
    private final int frameGain;

    /** A picture, where it lies about the origin, and the names of what would replace it. Equal sources look alike. */
    private record Card(Model.Part part, String source, Supplier<Image> image, List<String> replacing) {}

    SpriteImporter(SkinTextures pictures, Replacements replacements, int frameGain) {
        this.replacements = replacements;
        this.pictures = pictures;
        this.frameGain = frameGain;
    }

    ImportedModel of(String name, Spr spr) throws FormatException {
        List<Card> cards = new ArrayList<>();
        List<Model.Animation> frames = new ArrayList<>();
        for (Group<Spr.Frame> group : spr.frames()) {
            int[] poses = IntStream.range(
                            cards.size(), cards.size() + group.members().size())
                    .toArray();
            Model.Animation loop = FrameAnimations.timed("", poses, Doubles.toArray(group.endTimes()), false);
            frames.add(spr.angledFrames().contains(frames.size()) ? loop.asDirectional() : loop);
            for (Spr.Frame frame : group.members()) {
                Pixels pixels = frame.pixels();
                cards.add(new Card(
                        ModelParts.rectangle(frame.left(), frame.top(), pixels.width(), pixels.height()),
                        Integer.toString(cards.size()),
                        () -> image(spr, pixels),
                        FileNames.replacing(name, frames.size() - 1, cards.size() - poses[0], poses.length)));
            }
        }
        Model.Facing facing = switch (spr.orientation()) {
            case PARALLEL_UPRIGHT -> Model.Facing.UPRIGHT_TO_SCREEN;
            case FACING_UPRIGHT -> Model.Facing.UPRIGHT_TO_EYE;
            case PARALLEL, PARALLEL_ORIENTED -> Model.Facing.SCREEN;
            case ORIENTED -> Model.Facing.FIXED;
        };
        return new ImportedModel(
                model(name, cards, frames, facing),
                frames,
                skins(name, cards, spr.blend() == Spr.Blend.ADDITIVE),
                spr.orientation() == Spr.Orientation.PARALLEL_ORIENTED
                        ? Set.of(ImportedModel.Trait.SPRITE, ImportedModel.Trait.ROLLS)
                        : Set.of(ImportedModel.Trait.SPRITE));
    }

    ImportedModel of(String name, Sp2 sp2) throws FormatException {
        List<Card> cards = sp2.frames().stream()
                .map(frame -> new Card(
                        ModelParts.rectangle(
                                -(float) frame.originX(),
                                (float) frame.height() - frame.originY(),
                                frame.width(),
                                frame.height()),
                        Ascii.toLowerCase(frame.picture()),
                        () -> image(name, frame.picture()),
                        Lists.transform(FileNames.places(name, frame.picture()), Endings::stem)))
                .toList();
        List<Model.Animation> frames = IntStream.range(0, cards.size())
                .mapToObj(pose -> FrameAnimations.even("", new int[] {pose}, FrameRange.USUAL_RATE, false))
                .toList();
        return new ImportedModel(
                model(name, cards, frames, Model.Facing.SCREEN),
                frames,
                skins(name, cards, false),
                Set.of(ImportedModel.Trait.SPRITE));
    }

    /** A picture at its own brightness, seen from both sides, and cut out or blended as its alpha needs. */
    public static Material unlit(Texture texture, boolean adds, int frameGain) {
        boolean soft = Arrays.stream(texture.argb()).anyMatch(texel -> texel >>> 24 != 0 && texel >>> 24 != 0xff);
        Blend blend = adds ? Blend.ADD : soft ? Blend.ALPHA : Blend.REPLACE;
        Stage stage = Stage.of(Paint.of(texture), blend).withColor(RgbGen.grey(1f / frameGain), AlphaGen.OPAQUE);
        return twoSided(
                texture.name(),
                soft || texture.isOpaque() ? stage : stage.withTests(AlphaTest.FROM_HALF, !adds, false));
    }

    public static Material twoSided(String name, Stage stage) {
        boolean solid = stage.blend().equals(Blend.REPLACE);
        return Material.builder(name)
                .stages(List.of(stage))
                .substance(Material.Substance.SPRITE)
                .sides(Material.Sides.BOTH)
                .sort(solid ? Material.SORT_OPAQUE : Material.SORT_BLENDED)
                .fogRule(solid ? Material.FogRule.COVER : Material.FogRule.FADE)
                .build();
    }

    private List<ImportedModel.Skin> skins(String name, List<Card> cards, boolean adds) {
        return List.of(ImportedModel.Skin.lazy("0", () -> {
            // Frames that name one file share its texture.
            Map<String, Card> distinct = new LinkedHashMap<>();
            cards.forEach(card -> distinct.putIfAbsent(card.source, card));
            Iterator<Optional<Replacement>> found = replacements
                    .ofModel(distinct.values().stream().map(Card::replacing).toList(), false)
                    .iterator();
            Map<String, Material> materials = new HashMap<>();
            distinct.forEach((key, card) ->
                    materials.put(key, unlit(SkinTextures.texture(name, shown(card, found.next())), adds, frameGain)));
            return cards.stream()
                    .map(card -> Optional.ofNullable(materials.get(card.source)))
                    .toList();
        }));
    }

    private static Image shown(Card card, Optional<Replacement> replacement) {
        return replacement
                .map(found -> found.cutLike(() -> Optional.of(TexturePixels.of(card.image.get())))
                        .image())
                .orElseGet(card.image);
    }

    private static Model model(String name, List<Card> cards, List<Model.Animation> frames, Model.Facing facing)
            throws FormatException {
        if (cards.size() > MAX_PICTURES) {
            throw new FormatException(name, "has " + cards.size() + " pictures; the limit is " + MAX_PICTURES);
        }
        List<Model.Part> parts = new ArrayList<>();
        for (Card card : cards) {
            float[] shown = card.part.poses().get(0);
            float[] shrunk = ModelParts.rectangle(0, 0, 0, 0).poses().get(0);
            List<float[]> poses = new ArrayList<>(Collections.nCopies(cards.size(), shrunk));
            poses.set(parts.size(), shown);
            parts.add(new Model.Part(card.part.mesh(), List.copyOf(poses)));
        }
        return new Model(name, List.copyOf(parts), FrameAnimations.grouped(frames), facing);
    }

    private Image image(Spr spr, Pixels pixels) {
        Palette palette = spr.palette().orElseGet(pictures::quakePalette);
        if (spr.blend() != Spr.Blend.INDEX_ALPHA) {
            return SkinTextures.image(pixels, palette, spr.blend() == Spr.Blend.ALPHA_TEST);
        }
        byte[] opacities = pixels.indices();
        int[] argb = new int[opacities.length];
        Arrays.setAll(argb, i -> (opacities[i] << 24) | palette.rgb(SkinTextures.CLEAR));
        return Image.of(pixels.width(), pixels.height(), argb);
    }

    private Image image(String sprite, String picture) {
        Image image = pictures.orPlaceholder(FileNames.places(sprite, picture));
        return image.indices()
                .flatMap(indices -> image.palette()
                        .map(palette ->
                                Image.indexed(image.width(), image.height(), indices, palette, SkinTextures.CLEAR)))
                .orElse(image);
    }
}
