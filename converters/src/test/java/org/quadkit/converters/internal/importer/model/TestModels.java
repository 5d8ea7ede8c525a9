package org.quadkit.converters.internal.importer.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.Arrays;

/** The smallest models that show what is tested. */
public final class TestModels {
    private TestModels() {}

    /**
     * A triangle and its back, on the seam of a skin of 16x8. They use only the top left 4x4 texels of each half: those
     * are 1 in front and 2 behind, and the rest is 9.
     */
    public static byte[] mdl(int flags, String... frames) {
        byte[] skin = filled(16 * 8, 9);
        for (int texel = 0; texel < skin.length / 2; texel++) {
            skin[texel] = texel % 8 < 4 ? (byte) (1 + texel % 16 / 8) : skin[texel];
        }
        byte[] file =
                pack("IDPO", 6, 1f, 1f, 1f, new byte[7 * 4], 1, 16, 8, 3, 2, frames.length, 0, flags, 1f, 0, skin);
        file = pack(file, 32, 0, 0, 32, 3, 0, 32, 0, 3, 1, 0, 1, 2, 0, 0, 2, 1);
        for (String frame : frames) {
            file = pack(file, 0, 0, 0, name(frame, 16), bytes(0, 0, 8, 0, 0, 8, 8, 0, 0, 0, 0, 0));
        }
        return file;
    }

    /** A triangle whose first corner is at x = 1. In frame n its tag is 10 + n up, and turned a quarter to the left. */
    public static byte[] md3(String shader, String tag, int frames) {
        byte[] tags = {};
        byte[] points = {};
        for (int frame = 0; frame < frames; frame++) {
            tags = pack(tags, name(tag, 64), 0f, 0f, 10f + frame, 0f, 1f, 0f, -1f, 0f, 0f, 0f, 0f, 1f);
            points = pack(points, 64, 0, 64 << 16, 0, 0, 64);
        }
        byte[] body = pack(0, 1, 2, name(shader, 64), 0, new byte[3 * 8], points);
        byte[] surface =
                pack("IDP3", name("body", 64), 0, frames, 1, 3, 1, 108, 120, 188, 212, 108 + body.length, body);
        int tagsAt = 108 + 56 * frames;
        int surfaceAt = tagsAt + tags.length;
        byte[] header =
                pack("IDP3", 15, new byte[64], 0, frames, 1, 1, 0, 108, tagsAt, surfaceAt, surfaceAt + surface.length);
        return pack(header, new byte[56 * frames], tags, surface);
    }

    /** A Quake sprite of two frames: 2x1 with a hole on the right, and 1x1. */
    public static byte[] spr(int type) {
        return pack("IDSP", 1, type, 1f, 2, 1, 2, 0f, 0, 0, -1, 3, 2, 1, bytes(7, 255), 0, 0, 0, 1, 1, bytes(8));
    }

    private static byte[] name(String text, int length) {
        return Arrays.copyOf(text.getBytes(ISO_8859_1), length);
    }
}
