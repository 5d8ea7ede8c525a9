package org.quadkit.converters.internal.quake;

import java.util.Optional;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.quake.LitFile;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;

/** The files that a map draws on. One that is missing or damaged gets a warning, and the map opens without it. */
record Assets(Entry map, SearchPath path, Warnings warnings) {
    private static final String PALETTE = "gfx/palette.lmp";

    @FunctionalInterface
    private interface Parser<T> {
        T parse(String file, byte[] content) throws FormatException;
    }

    void warn(String message) {
        warnings.warn(map.location(), message);
    }

    Palette palette() {
        return path.find(PALETTE).flatMap(entry -> read(entry, Palette::read)).orElseGet(() -> {
            warn("the game has no usable " + PALETTE + "; Quake's standard palette is used");
            return Palette.quake();
        });
    }

    /** The coloured light beside the map, unless it was made for another map of this name. */
    Optional<LightSamples> lit(int sampleCount) {
        Optional<Entry> lit = path.find(mapStem() + ".lit");
        if (lit.isPresent()
                && path.find(map.name())
                        .filter(found -> path.outranks(found, lit.get()))
                        .isPresent()) {
            warn(lit.get().location() + " lies in a weaker game directory than the map; it is ignored");
            return Optional.empty();
        }
        return lit.flatMap(entry -> read(entry, (file, content) -> LitFile.read(file, content, sampleCount)));
    }

    /** The true-colour picture for a texture: the map's own, else the game's. File names have '#' for '*'. */
    Optional<Image> texture(String name) {
        String file = name.replace('*', '#');
        String mapName = mapStem().replaceFirst("(?i)^maps[/\\\\]", "");
        return picture("textures/" + mapName + "/" + file).or(() -> picture("textures/" + file));
    }

    Optional<Image> picture(String name) {
        return Images.find(path, name).flatMap(entry -> read(entry, this::image));
    }

    private Image image(String file, byte[] content) throws FormatException {
        Image image = Images.read(file, content, warnings);
        if (Math.max(image.width(), image.height()) > Texture.MAX_SIDE) {
            throw new FormatException(file, "a texture may have at most " + Texture.MAX_SIDE + " pixels a side");
        }
        return image;
    }

    private String mapStem() {
        return map.name().replaceFirst("\\.[^./\\\\]*$", "");
    }

    private <T> Optional<T> read(Entry entry, Parser<T> parser) {
        try {
            return Optional.of(parser.parse(entry.location(), entry.read()));
        } catch (FormatException e) {
            warn(e.getMessage() + "; that file is ignored");
            return Optional.empty();
        }
    }
}
