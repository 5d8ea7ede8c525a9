package org.quadkit.converters.internal.importer.bsp;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.common.PictureLoader.Sized;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Images;

/** Finds and reads replacement pictures, within a budget of texels for all of them. One thread only. */
public final class Replacements {
    /** A model's own pictures are PCX files, so those replace only a map's. */
    private static final List<String> MODEL_ENDINGS = List.of(".tga", ".png", ".jpg", ".jpeg");

    private static final List<String> MAP_ENDINGS = List.of(".tga", ".png", ".jpg", ".jpeg", ".pcx");
    private static final List<String> GLOWS = List.of("_glow", "_luma");
    /** Models come one at a time, and each may take this part of what those before it have left. */
    private static final int MODEL_SHARES = 4;

    private static final long MIN_TEXELS = 256 * 256;

    private final SearchPath path;
    private final String owner;
    private final boolean plain;
    private final Warnings warnings;
    private long texelsLeft;

    /** The file of a picture, and of its glow. */
    private record Place(String picture, Optional<String> glow) {}

    /** If {@code plain} it finds none. Warnings go under the name {@code owner}. */
    public Replacements(SearchPath path, String owner, boolean plain, long texelBudget, Warnings warnings) {
        this.path = path;
        this.owner = owner;
        this.plain = plain;
        this.warnings = warnings;
        texelsLeft = texelBudget;
    }

    public Replacements(MapAssets assets, boolean plain, long texelBudget) {
        this(assets.path(), assets.map().location(), plain, texelBudget, assets.warnings());
    }

    /** By the names of a map's textures in lower case, each from the first of the {@code folders} that has it. */
    public Map<String, Replacement> ofMap(Stream<String> names, List<String> folders) {
        Map<String, Place> places = new LinkedHashMap<>();
        names.filter(name -> !name.isEmpty()).map(Ascii::toLowerCase).distinct().forEach(name -> {
            List<String> stems = folders.stream()
                    .map(folder -> folder + MapAssets.fileName(name))
                    .toList();
            locate(stems, MAP_ENDINGS, GLOWS).ifPresent(place -> places.put(name, place));
        });
        return load(places, texelsLeft);
    }

    /** For each picture of a skin or sprite, from the first of its names that exists. The names have no ending. */
    public List<Optional<Replacement>> ofModel(List<List<String>> stems, boolean glows) {
        Map<Integer, Place> places = new LinkedHashMap<>();
        IntStream.range(0, stems.size())
                .forEach(i -> locate(stems.get(i), MODEL_ENDINGS, glows ? GLOWS : List.of())
                        .ifPresent(place -> places.put(i, place)));
        Map<Integer, Replacement> found = load(places, Math.max(MIN_TEXELS, texelsLeft / MODEL_SHARES));
        return IntStream.range(0, stems.size())
                .mapToObj(i -> Optional.ofNullable(found.get(i)))
                .toList();
    }

    /** As in the engines, a glow counts only beside the picture. */
    private Optional<Place> locate(List<String> stems, List<String> endings, List<String> glows) {
        for (String stem : plain ? List.<String>of() : stems) {
            Optional<String> picture = file(stem, endings);
            if (picture.isPresent()) {
                return Optional.of(new Place(
                        picture.get(),
                        glows.stream()
                                .flatMap(glow -> file(stem + glow, endings).stream())
                                .findFirst()));
            }
        }
        return Optional.empty();
    }

    private Optional<String> file(String stem, List<String> endings) {
        return endings.stream()
                .map(stem::concat)
                .filter(name -> path.find(name).isPresent())
                .findFirst();
    }

    private <K> Map<K, Replacement> load(Map<K, Place> places, long budget) {
        Map<String, Sized> pictures = new PictureLoader(path, owner, budget, Images.TgaRows.AS_DECLARED, warnings)
                .loadSized(places.values().stream()
                        .flatMap(place -> Stream.concat(Stream.of(place.picture), place.glow.stream()))
                        .distinct()
                        .toList());
        texelsLeft -= pictures.values().stream()
                .mapToLong(sized -> sized.texture().argb().length)
                .sum();
        Map<K, Replacement> found = new HashMap<>();
        places.forEach((key, place) -> {
            Sized sized = pictures.get(place.picture);
            if (sized != null) {
                Optional<TexturePixels> glow =
                        place.glow.map(pictures::get).map(Replacements::picture).map(TexturePixels::overBlack);
                found.put(key, new Replacement(picture(sized), sized.fullWidth(), sized.fullHeight(), glow));
            }
        });
        return found;
    }

    private static TexturePixels picture(Sized sized) {
        Texture texture = sized.texture();
        return new TexturePixels(texture.width(), texture.height(), texture.argb(), null);
    }
}
