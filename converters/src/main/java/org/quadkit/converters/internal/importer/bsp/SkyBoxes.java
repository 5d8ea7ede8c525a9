package org.quadkit.converters.internal.importer.bsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.Resizer;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.image.Image;

/** Skies of six pictures. Like the engines', their textures have no mips. */
public final class SkyBoxes {

    private SkyBoxes() {}

    /** The sky in {@code folder} that the map names, else the {@code usual} one; if it is missing, one of placeholders. */
    public static Material orPlaceholder(ClassicBsp bsp, String folder, String usual, MapAssets assets) {
        return named(bsp, folder, usual, false, assets);
    }

    /** The same, but the {@code usual} sky is tried before placeholders. */
    public static Material orUsual(ClassicBsp bsp, String folder, String usual, MapAssets assets) {
        return named(bsp, folder, usual, true, assets);
    }

    private static Optional<List<Texture>> instead(String missing, String prefix, MapAssets assets) {
        Optional<List<Texture>> box = find(prefix, assets);
        box.ifPresent(found ->
                assets.warn("the sky box " + missing + " is missing; " + prefix + " is drawn, as in the game"));
        return box;
    }

    private static Material named(ClassicBsp bsp, String folder, String usual, boolean fallsBack, MapAssets assets) {
        // Each game has its own key, and later engines take either.
        String prefix = folder
                + Stream.of("skyname", "sky", "_sky")
                        .flatMap(key -> EntityKeys.worldspawn(bsp.entities()).get(key).stream())
                        .filter(name -> !name.isBlank())
                        .findFirst()
                        .orElse(usual);
        List<Texture> box = find(prefix, assets)
                .or(() -> fallsBack ? instead(prefix, folder + usual, assets) : Optional.empty())
                .orElseGet(() -> {
                    assets.warn("the sky box " + prefix + " is missing; a placeholder is drawn");
                    return Arrays.stream(CubeFace.values())
                            .map(face -> placeholder().texture(prefix + face.suffix(), false, false))
                            .toList();
                });
        return material("sky", box, List.of());
    }

    /** The box whose files begin with {@code prefix}, unless all six are missing. */
    public static Optional<List<Texture>> find(String prefix, MapAssets assets) {
        List<String> files = Arrays.stream(CubeFace.values())
                .map(face -> prefix + face.suffix())
                .toList();
        List<Optional<Image>> images = files.stream().map(assets::picture).toList();
        List<String> missing = IntStream.range(0, files.size())
                .filter(i -> images.get(i).isEmpty())
                .mapToObj(files::get)
                .toList();
        if (missing.size() == files.size()) {
            return Optional.empty();
        }
        if (!missing.isEmpty()) {
            assets.warn("a placeholder is drawn for the missing sides of the sky box: " + String.join(", ", missing));
        }
        List<TexturePixels> pictures = images.stream()
                .map(image -> image.map(TexturePixels::of).orElseGet(SkyBoxes::placeholder))
                .toList();
        int side = Resizer.commonSide(images.stream()
                .flatMapToInt(image -> image.map(found -> IntStream.of(found.width(), found.height()))
                        .orElse(IntStream.of(1))));
        List<Texture> box = IntStream.range(0, files.size())
                .parallel()
                .mapToObj(i -> pictures.get(i).squared(side).texture(files.get(i), false, false))
                .toList();
        return Optional.of(box);
    }

    private static TexturePixels placeholder() {
        Texture texture = Texture.placeholder("");
        return new TexturePixels(texture.width(), texture.height(), texture.argb(), null);
    }

    public static Material material(String name, List<Texture> box, List<Stage> stages) {
        return Material.builder(name)
                .stages(stages)
                .sort(Material.SORT_SKY)
                .sky(Sky.of(box, 0, true))
                .build();
    }
}
