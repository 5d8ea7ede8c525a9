package org.quadkit.formats.image;

import java.nio.ByteBuffer;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;

/** A Quake II texture. Its colours are those of the game's {@code pics/colormap.pcx}. */
public final class Wal {
    static final int HEADER_BYTES = 100;
    static final int NAME_BYTES = 32;

    private final String name;
    private final int width;
    private final int height;
    private final byte[] indices;

    private Wal(Region file) throws FormatException {
        ByteBuffer header = file.part("header", 0, HEADER_BYTES).buffer();
        name = Region.name(header, NAME_BYTES);
        width = header.getInt();
        height = header.getInt();
        SizeLimits.checkPicture(file.file(), width, height);
        indices = file.part("pixels", header.getInt(), (long) width * height).bytes();
        SizeLimits.requireHeapForPicture(file.file(), width, height);
    }

    /** Reads a {@code .wal}; messages call it {@code file}. */
    public static Wal read(String file, byte[] content) throws FormatException {
        return new Wal(Region.of(file, content));
    }

    /** The embedded name, without {@code textures/} and {@code .wal}. */
    public String name() {
        return name;
    }

    /** In texels. */
    public int width() {
        return width;
    }

    /** In texels. */
    public int height() {
        return height;
    }

    /** A copy of the full-size picture's palette indices, by rows from the top. */
    public byte[] indices() {
        return indices.clone();
    }

    /** The picture in the game's palette. Index 255 is transparent. */
    public Image image(Palette palette) {
        return Image.indexed(width, height, indices, palette, Palette.SIZE - 1);
    }
}
