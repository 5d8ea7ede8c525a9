package org.quadkit.converters.internal.importer.common;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quadkit.converters.internal.color.Resizer;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;

/** Decodes pictures on every core, each file once. If together they are too large, the largest are halved. */
public final class PictureLoader {
    /** At four bytes each, and as many again with their mips in Quadricolor, these leave most of 1 GB free. */
    public static final long USUAL_TEXEL_BUDGET = 40_000_000;

    private final SearchPath path;
    private final String mapFile;
    private final long texelBudget;
    private final Images.TgaRows rows;
    private final Warnings warnings;

    public PictureLoader(SearchPath path, String mapFile, long texelBudget, Images.TgaRows rows, Warnings warnings) {
        this.path = path;
        this.mapFile = mapFile;
        this.texelBudget = texelBudget;
        this.rows = rows;
        this.warnings = warnings;
    }

    /** A picture, and the size that it has in its file. */
    public record Sized(Texture texture, int fullWidth, int fullHeight) {}

    /** Those of the named pictures that exist and can be read, as tiling textures. */
    public Map<String, Texture> load(Collection<String> names) {
        return new HashMap<>(Maps.transformValues(loadSized(names), Sized::texture));
    }

    public Map<String, Sized> loadSized(Collection<String> names) {
        Map<String, Entry> files = new LinkedHashMap<>();
        names.forEach(name -> Images.find(path, name).ifPresent(entry -> files.put(name, entry)));
        var shelf = new Shelf();
        // Warnings are held back so that their order does not depend on the threads.
        List<List<Runnable>> heldWarnings = files.values().stream().distinct().toList().parallelStream()
                .map(entry -> decode(entry, shelf))
                .toList();
        heldWarnings.forEach(held -> held.forEach(Runnable::run));
        Map<String, Sized> pictures = new HashMap<>();
        files.forEach((name, entry) -> shelf.get(entry).ifPresent(picture -> pictures.put(name, picture)));
        shelf.warnIfShrunk();
        return pictures;
    }

    private List<Runnable> decode(Entry entry, Shelf shelf) {
        List<Runnable> held = new ArrayList<>();
        Warnings later = (file, message) -> held.add(() -> warnings.warn(file, message));
        try {
            Image image = Images.read(entry.location(), entry.read(), rows, later);
            shelf.put(entry, Texture.tiling(entry.name(), image.width(), image.height(), image.argb()));
        } catch (FormatException e) {
            later.warn(mapFile, "a picture cannot be used: " + e.getMessage());
        }
        return held;
    }

    /** The longest side ends as the largest that fits the budget, in whatever order the pictures arrive. */
    private final class Shelf {
        private final Map<Entry, Sized> pictures = new HashMap<>();
        private int longestSide = Texture.MAX_SIDE;
        private boolean shrunk;

        synchronized void put(Entry entry, Texture picture) {
            pictures.put(entry, fitted(new Sized(picture, picture.width(), picture.height())));
            while (longestSide > 1 && texels() > texelBudget) {
                longestSide /= 2;
                pictures.replaceAll((key, kept) -> fitted(kept));
            }
        }

        synchronized Optional<Sized> get(Entry entry) {
            return Optional.ofNullable(pictures.get(entry));
        }

        synchronized void warnIfShrunk() {
            if (shrunk) {
                warnings.warn(mapFile, "to fit in memory, pictures are reduced to " + longestSide + " texels a side");
            }
        }

        private long texels() {
            return pictures.values().stream()
                    .mapToLong(picture -> picture.texture.argb().length)
                    .sum();
        }

        private Sized fitted(Sized picture) {
            Texture result = picture.texture;
            while (Math.max(result.width(), result.height()) > longestSide) {
                result = Resizer.resize(result, (result.width() + 1) / 2, (result.height() + 1) / 2);
                shrunk = true;
            }
            return new Sized(result, picture.fullWidth, picture.fullHeight);
        }
    }
}
