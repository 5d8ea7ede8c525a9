package org.quadkit.converters.internal.tool.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.model.Group;
import org.quadkit.formats.model.Mdl;
import org.quadkit.formats.model.ModelFile;
import org.quadkit.formats.model.Pixels;
import org.quadkit.formats.model.Spr;

/** Finds the textures inside a map, the skins inside a model and the pictures inside a sprite. */
final class InnerPictures {
    private static final int CLEAR = Palette.SIZE - 1;

    /** A picture, and its name within its file. */
    record Inner(String name, Supplier<Image> image) {}

    private InnerPictures() {}

    /** None if the file is damaged; its own export says how. */
    static List<Inner> of(Entry entry, Supplier<Palette> palette) {
        try {
            return switch (entry.kind()) {
                case QUAKE_MAP, HALF_LIFE_MAP ->
                    textures(QuakeBsp.read(entry.location(), entry.read(), Warnings.IGNORE), palette);
                case MDL -> skins((Mdl) ModelFile.read(entry.location(), entry.read(), Warnings.IGNORE), palette);
                case SPR -> frames((Spr) ModelFile.read(entry.location(), entry.read(), Warnings.IGNORE), palette);
                default -> List.of();
            };
        } catch (FormatException e) {
            return List.of();
        }
    }

    private static List<Inner> textures(QuakeBsp map, Supplier<Palette> palette) {
        return map.textures().stream()
                .filter(texture -> texture.indices().isPresent())
                .map(texture -> new Inner(
                        texture.name(),
                        () -> texture.image(texture.palette().orElseGet(palette))
                                .orElseThrow()))
                .toList();
    }

    private static List<Inner> skins(Mdl model, Supplier<Palette> palette) {
        return numbered("skin", model.skins(), pixels -> pixels, palette, model.hasHoles());
    }

    private static List<Inner> frames(Spr sprite, Supplier<Palette> palette) {
        return numbered(
                "frame",
                sprite.frames(),
                Spr.Frame::pixels,
                () -> sprite.palette().orElseGet(palette),
                sprite.blend() == Spr.Blend.ALPHA_TEST);
    }

    private static <T> List<Inner> numbered(
            String word,
            List<Group<T>> groups,
            Function<T, Pixels> pixelsOf,
            Supplier<Palette> palette,
            boolean holes) {
        List<Inner> pictures = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            List<T> members = groups.get(group).members();
            for (int member = 0; member < members.size(); member++) {
                Pixels pixels = pixelsOf.apply(members.get(member));
                pictures.add(new Inner(
                        word + group + (members.size() > 1 ? "_" + member : ""),
                        () -> Image.indexed(
                                pixels.width(), pixels.height(), pixels.indices(), palette.get(), holes ? CLEAR : -1)));
            }
        }
        return pictures;
    }
}
