package org.quadkit.converters.internal.tool.archive;

import java.util.Arrays;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.LumpTypes;
import org.quadkit.formats.internal.access.ArchiveAccess;

/** A file on its way into a WAD: a picture, or else a lump as it stands. */
final class WadSource {
    private static final Endings LUMPS = Endings.of(".lmp", ".mip");
    private static final int PNG_COLOR_TYPE_FIELD = 25;

    private final Entry file;
    private final byte[] content;
    private final boolean isPicture;
    private final SafeNames.Original original;
    private final Optional<LumpMetadata> note;
    private final int type;

    WadSource(Entry file) throws FormatException {
        this.file = file;
        content = file.read();
        String fileName = file.name().substring(file.name().lastIndexOf('/') + 1);
        int usualType = WadLumps.usualType(content);
        isPicture = usualType == LumpTypes.NONE && Endings.PICTURES.matches(fileName);
        // Editors and compilers spell the asterisk of a liquid "#" in a file's name.
        original = SafeNames.original(
                (isPicture ? Endings.PICTURES : LUMPS).strip(fileName).replaceFirst("^#", "*"));
        note = isPicture ? LumpMetadata.read(content) : Optional.empty();
        type = note.map(LumpMetadata::type).orElse(original.lumpType().orElse(usualType));
    }

    SafeNames.Original original() {
        return original;
    }

    boolean isHalfLifes() {
        return type == LumpTypes.HALF_LIFE_MIPTEX || type == LumpTypes.FONT;
    }

    Entry lump(WadLumps lumps) throws FormatException {
        if (!isPicture) {
            if (type == LumpTypes.NONE && original.lumpType().isEmpty()) {
                lumps.warnings().warn(file.location(), "is no picture; it is packed as it stands, with type 0");
            }
            return lump(content, type);
        }
        Image image = image(lumps.warnings());
        if (note.isEmpty()) {
            return texture(lumps, image);
        }
        boolean changesGame =
                lumps.halfLife() && type == LumpTypes.QUAKE_MIPTEX && note.get().format() == PictureFormat.MIPTEX;
        if (!changesGame && !lumps.remap() && note.get().describes(original.name(), image)) {
            return lump(note.get().lump(image.indices().orElse(new byte[0])), type);
        }
        return edited(lumps, note.get(), image);
    }

    /** An edited picture stays the kind of lump that it was. */
    private Entry edited(WadLumps lumps, LumpMetadata note, Image image) throws FormatException {
        return switch (note.format()) {
            case LMP -> lump(lumps.picture(file.location(), image), type);
            case PALETTE -> lump(WadLumps.triples(Arrays.copyOf(image.argb(), Palette.SIZE)), type);
            case BARE, FONT -> {
                boolean ownColors = note.format() == PictureFormat.FONT;
                byte[] indices = ownColors ? image.indices().orElse(new byte[0]) : lumps.bare(file.location(), image);
                if (!note.fits(indices)) {
                    throw new FormatException(
                            file.location(), "a font or table must keep its size, and a Half-Life font its indices");
                }
                yield lump(note.lump(indices), type);
            }
            default -> texture(lumps, image);
        };
    }

    private Entry texture(WadLumps lumps, Image image) throws FormatException {
        byte[] texture = note.isPresent() && isHalfLifes()
                ? lumps.halfLifeTexture(file.location(), original.name(), image)
                : lumps.texture(file.location(), original.name(), image);
        return lump(texture, lumps.textureType());
    }

    /** A grey PNG of few bits is decoded to indices, which say nothing of the game's palette. */
    private Image image(Warnings warnings) throws FormatException {
        Image image = Images.read(file.location(), content, warnings);
        boolean grey =
                PictureFormat.of(file).equals(Optional.of(PictureFormat.PNG)) && content[PNG_COLOR_TYPE_FIELD] == 0;
        return grey ? Image.of(image.width(), image.height(), image.argb()) : image;
    }

    private Entry lump(byte[] bytes, int lumpType) {
        return ArchiveAccess.lump(original.name(), file.location(), bytes, lumpType);
    }
}
