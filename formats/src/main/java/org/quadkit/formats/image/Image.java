package org.quadkit.formats.image;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable picture, in rows from the top. One that was stored with a palette keeps its indices too. */
public final class Image {

    private final int width;
    private final int height;
    private final int[] argb;
    private final byte @Nullable [] indices;
    private final @Nullable Palette palette;

    /** Takes ownership of the arrays. */
    Image(int width, int height, int[] argb, byte @Nullable [] indices, @Nullable Palette palette) {
        checkArgument(
                width > 0 && height > 0 && (long) width * height == argb.length,
                "%s pixels do not make %sx%s",
                argb.length,
                width,
                height);
        this.width = width;
        this.height = height;
        this.argb = argb;
        this.indices = indices;
        this.palette = palette;
    }

    /** A true-colour picture of {@code 0xAARRGGBB} pixels. */
    public static Image of(int width, int height, int[] argb) {
        return new Image(width, height, argb.clone(), null, null);
    }

    /** An opaque 8-bit picture. */
    public static Image indexed(int width, int height, byte[] indices, Palette palette) {
        return indexed(width, height, indices, palette, -1);
    }

    /** An 8-bit picture in which index {@code clear}, unless it is -1, has alpha 0. */
    public static Image indexed(int width, int height, byte[] indices, Palette palette, int clear) {
        int[] argb = new int[indices.length];
        Arrays.setAll(argb, i -> ((indices[i] & 0xff) == clear ? 0 : 0xff000000) | palette.rgb(indices[i] & 0xff));
        return new Image(width, height, argb, indices.clone(), palette);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** A copy of the pixels as {@code 0xAARRGGBB}, not premultiplied. */
    public int[] argb() {
        return argb.clone();
    }

    /** One pixel as {@code 0xAARRGGBB}. */
    public int argb(int x, int y) {
        return argb[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
    }

    /** A copy of an 8-bit picture's indices. */
    public Optional<byte[]> indices() {
        return Optional.ofNullable(indices).map(byte[]::clone);
    }

    /** An 8-bit picture's palette. */
    public Optional<Palette> palette() {
        return Optional.ofNullable(palette);
    }
}
