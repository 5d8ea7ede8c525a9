package org.quadkit.formats.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.bytes;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.Arrays;

/** Small models and sprites, each of which uses every part of its format. */
public final class TestModels {
    private TestModels() {}

    /**
     * An 8x2 skin, then a group of two; a front and a back triangle that share a seam vertex; a
     * frame, then a group of two that end at the given times.
     */
    public static byte[] mdl(int flags, float firstEnd, float secondEnd) {
        return pack(
                pack("IDPO", 6, 2f, 2f, 2f, -1f, 0f, 10f, new byte[16], 2, 8, 2, 4, 2, 2, 0, flags, 0f),
                pack(0, filled(16, 7)),
                pack(1, 2, 0.25f, 1f, filled(16, 8), filled(16, 9)),
                pack(32, 1, 0, 0, 2, 1, 0, 3, 1, 0, 6, 1),
                pack(1, 0, 1, 2, 0, 0, 3, 1),
                pack(0, pose("stand\0junk", 0)),
                pack(1, 2, new byte[8], firstEnd, secondEnd, pose("a", 1), pose("b", 200)));
    }

    public static byte[] mdl() {
        return mdl(0, 0.1f, 0.3f);
    }

    /** Two triangles that give vertex 0 different texture coordinates, in two frames with padding. */
    public static byte[] md2(String... skins) {
        int after = 68 + 64 * skins.length;
        return pack(
                pack("IDP2", 8, 4, 8, 60, skins.length, 4, 2, 2, 0, 2, 68, after, after + 8, after + 32, 0, 0),
                pack(Arrays.stream(skins).map(skin -> field(skin, 64)).toArray()),
                shorts(0, 0, 3, 7),
                shorts(0, 1, 2, 0, 0, 0, 0, 3, 1, 1, 0, 0),
                pack(1f, 1f, 1f, 0f, 0f, 0f, field("one", 16), vertices(0), 0),
                pack(2f, 2f, 2f, 0f, 0f, 5f, field("two", 16), vertices(1), 0));
    }

    /** One frame, a tag and a triangle whose normals are +z, +x and +y. */
    public static byte[] md3(String surface, String shader) {
        return pack(
                md3Start(1),
                pack("IDP3", field(surface, 64), 0, 1, 1, 3, 1, 108, 120, 188, 212, 236),
                pack(0, 1, 2, field(shader, 64), 0, 0f, 0f, 1f, 0f, 0f, 0.5f),
                shorts(64, -128, 32, 0, 0, 0, 0, 0x0040, 0, 0, 0, 0x4040));
    }

    static byte[] md3Start(int surfaces) {
        return pack(
                pack("IDP3", 15, field("model", 64), 0, 1, 1, surfaces, 0, 108, 164, 276, 0),
                pack(new byte[40], field("frame", 16)),
                pack(field("tag_head", 64), 1f, 2f, 3f, 0f, 1f, 0f, -1f, 0f, 0f, 0f, 0f, 1f));
    }

    /** A frame, then a group of two. */
    public static byte[] spr(int orientation) {
        return pack("IDSP", 1, orientation, 0f, 2, 1, 2, 0f, 0, 0, picture(3), 1, 2, 0.5f, 2f, picture(4), picture(5));
    }

    /** Additive, with two colours. */
    public static byte[] halfLifeSpr() {
        return pack("IDSP", 2, 2, 1, 0f, 2, 1, 1, 0f, 0, (short) 2, bytes(1, 2, 3, 4, 5, 6), 0, picture(1));
    }

    public static byte[] sp2(String picture) {
        return pack("IDS2", 2, 1, 32, 16, 8, 4, field(picture, 64));
    }

    private static byte[] picture(int index) {
        return pack(-1, 6, 2, 1, bytes(index, 255));
    }

    private static byte[] pose(String name, int z) {
        return pack(new byte[8], field(name, 16), vertices(z));
    }

    private static byte[] vertices(int z) {
        return bytes(0, 0, z, 0, 0, 4, z, 0, 4, 0, z, 0, 0, 0, z + 4, 0);
    }

    private static byte[] shorts(int... values) {
        return pack(Arrays.stream(values).mapToObj(value -> (short) value).toArray());
    }

    private static byte[] field(String text, int size) {
        return Arrays.copyOf(text.getBytes(ISO_8859_1), size);
    }
}
