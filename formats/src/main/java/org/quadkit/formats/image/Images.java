package org.quadkit.formats.image;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;

/** Finds and reads pictures. Like the engines, it ignores colour profiles and gamma. */
public final class Images {

    /** Which way up a TGA is read. */
    public enum TgaRows {
        /** As its header says. */
        AS_DECLARED,
        /** From the bottom whatever its header says, as Quake III does. */
        BOTTOM_UP
    }

    private static final Pattern DECAL = Pattern.compile("(?i)(^|[/\\\\:])decals\\.wad:\\{[^:]*$");

    private Images() {}

    /** Reads a TGA, JPEG, PNG, PCX or BMP, as its content shows; messages call it {@code file}. */
    public static Image read(String file, byte[] content, Warnings warnings) throws FormatException {
        return read(file, content, TgaRows.AS_DECLARED, warnings);
    }

    /** As {@link #read(String, byte[], Warnings)}, with a choice of the rule for a TGA's rows. */
    public static Image read(String file, byte[] content, TgaRows rows, Warnings warnings) throws FormatException {
        PictureFormat format = PictureFormat.byMagic(content).orElseThrow(() -> noPicture(file, content.length));
        return switch (format) {
            case PNG -> ImageIoReader.png(file, content, warnings);
            case JPEG -> ImageIoReader.jpeg(file, content, warnings);
            case BMP -> ImageIoReader.bmp(file, content, warnings);
            case PCX -> new PcxReader(file, content).read(warnings);
            default -> new TgaReader(file, content).read(rows, warnings);
        };
    }

    /** Reads a picture of any {@link PictureFormat}. One without colours of its own gets {@code gamePalette}. */
    public static Image read(Entry entry, Palette gamePalette, Warnings warnings) throws FormatException {
        String file = entry.location();
        return switch (PictureFormat.of(entry).orElseThrow(() -> noPicture(file, entry.size()))) {
            case PNG, JPEG, BMP, PCX, TGA -> read(file, entry.read(), warnings);
            case MIPTEX -> texture(entry, gamePalette, warnings);
            case WAL -> Wal.read(file, entry.read()).image(gamePalette);
            case LMP -> LumpPictures.picture(Region.of(file, entry.read()), gamePalette);
            case FONT -> LumpPictures.font(Region.of(file, entry.read()), gamePalette);
            case BARE -> LumpPictures.bare(Region.of(file, entry.read()), entry.name(), gamePalette);
            case PALETTE -> LumpPictures.swatches(Palette.read(file, entry.read()));
        };
    }

    private static Image texture(Entry entry, Palette gamePalette, Warnings warnings) throws FormatException {
        Miptex texture = Miptex.read(entry, warnings);
        SizeLimits.requireHeapForPicture(entry.location(), texture.width(), texture.height());
        return (isDecal(entry) ? texture.decal() : Optional.<Image>empty())
                .or(() -> texture.image(gamePalette))
                .orElseThrow(() -> new FormatException(entry.location(), "the texture has no pixels"));
    }

    private static boolean isDecal(Entry entry) {
        return DECAL.matcher(entry.location()).find();
    }

    private static FormatException noPicture(String file, long length) {
        return new FormatException(
                file, length == 0 ? "the file is empty" : "not a TGA, JPEG, PNG, PCX or BMP picture");
    }

    /** Finds a picture as Quake III does: under the extension it is named with, then tga, jpg, jpeg, png, pcx, bmp. */
    public static Optional<Entry> find(SearchPath path, String name) {
        String stem = Endings.PICTURES.strip(name);
        Stream<String> asNamed = Endings.PICTURES.matches(name) ? Stream.of(name) : Stream.empty();
        return Stream.concat(asNamed, Endings.PICTURES.list().stream().map(stem::concat))
                .flatMap(candidate -> path.find(candidate).stream())
                .findFirst();
    }
}
