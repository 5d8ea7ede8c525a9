package org.quadkit.converters.internal.tool.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.scene.Texture;

/** Colours as vectors from 0 to 1. */
final class Colors {
    private Colors() {}

    static Vector3f of(int rgb) {
        return new Vector3f(Srgb.red(rgb), Srgb.green(rgb), Srgb.blue(rgb)).div(255);
    }

    static float alpha(int argb) {
        return (argb >>> 24) / 255f;
    }

    static int argb(Vector3fc color, float alpha) {
        return level(alpha) << 24 | Srgb.pack(level(color.x()), level(color.y()), level(color.z()));
    }

    static float brightest(Vector3fc color) {
        return Math.max(color.x(), Math.max(color.y(), color.z()));
    }

    /** Not a number becomes 0. */
    static float clamp(float value) {
        return value > 0 ? Math.min(1, value) : 0;
    }

    /** The mean of a picture's colours and of its alphas. */
    static int mean(Texture texture) {
        int mean = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            long sum = 0;
            for (int texel : texture.argb()) {
                sum += texel >>> shift & 0xff;
            }
            mean |= (int) (sum / texture.argb().length) << shift;
        }
        return mean;
    }

    /** The same picture with other texels. */
    static Texture repainted(Texture texture, String suffix, int[] argb) {
        return new Texture(
                texture.name() + suffix,
                texture.width(),
                texture.height(),
                argb,
                null,
                texture.tiles(),
                texture.mipmapped());
    }

    static Texture opaque(Texture texture) {
        return repainted(
                texture,
                "",
                Arrays.stream(texture.argb()).map(texel -> texel | 0xff000000).toArray());
    }

    static byte[] png(Texture texture) throws IOException {
        var bytes = new ByteArrayOutputStream();
        Png.trueColor(texture.width(), texture.height(), texture.argb(), !texture.isOpaque())
                .write(bytes);
        return bytes.toByteArray();
    }

    private static int level(float value) {
        return Math.round(255 * clamp(value));
    }
}
