package org.quadkit.converters.internal.importer.bsp;

import java.util.List;
import java.util.Optional;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.access.ArchiveAccess;

/** The files that a map draws on. One that is missing or damaged gets a warning, and the map opens without it. */
public record MapAssets(Entry map, SearchPath path, Warnings warnings) {
    /** Reads a file's content. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(String file, byte[] content) throws FormatException;
    }

    public MapAssets warningTo(Warnings other) {
        return new MapAssets(map, path, other);
    }

    public void warn(String message) {
        warnings.warn(map.location(), message);
    }

    public void warnOfPlaceholders(List<String> textures) {
        if (!textures.isEmpty()) {
            warn("a placeholder is drawn for the missing textures: " + String.join(", ", textures));
        }
    }

    /** The true-colour picture for a texture: the map's own, else the game's. */
    public Optional<Image> texture(String name) {
        return textureFolders().stream()
                .flatMap(folder -> picture(folder + fileName(name)).stream())
                .findFirst();
    }

    /** Where true-colour pictures lie, the strongest first. */
    public List<String> textureFolders() {
        return List.of("textures/" + mapName() + "/", "textures/");
    }

    private String mapName() {
        return mapStem().replaceFirst("(?i)^maps[/\\\\]", "");
    }

    /** File names have '#' for '*'. */
    static String fileName(String texture) {
        return texture.replace('*', '#');
    }

    public Optional<Image> picture(String name) {
        return Images.find(path, name).flatMap(entry -> read(entry, this::image));
    }

    private Image image(String file, byte[] content) throws FormatException {
        Image image = Images.read(file, content, warnings);
        checkSize(file, image.width(), image.height());
        return image;
    }

    public static void checkSize(String file, int width, int height) throws FormatException {
        if (Math.max(width, height) > Texture.MAX_SIDE) {
            throw new FormatException(file, "a texture may have at most " + Texture.MAX_SIDE + " pixels a side");
        }
    }

    public String mapStem() {
        return Endings.stem(map.name());
    }

    /** False, with a warning, for a companion such as a .lit that was made for another map of this name. */
    public boolean belongsToMap(Entry companion) {
        boolean isWeaker = path.find(map.name())
                .filter(found -> ArchiveAccess.outranks(path, found, companion))
                .isPresent();
        if (isWeaker) {
            warn(companion.location() + " lies in a weaker game directory than the map; it is ignored");
        }
        return !isWeaker;
    }

    public <T> Optional<T> read(Entry entry, Parser<T> parser) {
        try {
            return Optional.of(parser.parse(entry.location(), entry.read()));
        } catch (FormatException e) {
            warn(e.getMessage() + "; that file is ignored");
            return Optional.empty();
        }
    }
}
