package org.quadkit.formats.bsp.quake;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes small Quake maps: faces on the floor z = 0, with leaf 1 above it and solid below. */
public final class QuakeMapBuilder {
    private static final float REACH = 512;

    private final QuakeBsp.Format format;
    private final Map<Lump, byte[]> lumps = new EnumMap<>(Lump.class);
    private final Map<Lump, byte[]> replaced = new EnumMap<>(Lump.class);
    private final Map<String, byte[]> extensions = new LinkedHashMap<>();
    private final List<byte[]> textures = new ArrayList<>();
    private int faceCount;
    private int vertexCount;
    private int texInfoCount;

    public QuakeMapBuilder(QuakeBsp.Format format) {
        this.format = format;
        add(Lump.EDGES, index(0), index(0));
        add(Lump.PLANES, 0f, 0f, 1f, 0f, 2);
        add(Lump.CLIPNODES, 0, index(Contents.EMPTY), index(Contents.SOLID));
    }

    public QuakeMapBuilder() {
        this(QuakeBsp.Format.BSP29);
    }

    /** Little-endian bytes of floats, ints, shorts, bytes, byte arrays and strings. */
    public static byte[] pack(Object... values) {
        var out = new ByteArrayOutputStream();
        for (Object value : values) {
            ByteBuffer number = ByteBuffer.allocate(4).order(LITTLE_ENDIAN);
            if (value instanceof Float f) {
                number.putFloat(f);
            } else if (value instanceof Integer i) {
                number.putInt(i);
            } else if (value instanceof Short s) {
                number.putShort(s);
            } else if (value instanceof Byte b) {
                number.put(b);
            } else {
                out.writeBytes(value instanceof String text ? text.getBytes(ISO_8859_1) : (byte[]) value);
            }
            out.write(number.array(), 0, number.position());
        }
        return out.toByteArray();
    }

    public static byte[] bytes(int... values) {
        return Bytes.toArray(Arrays.stream(values).boxed().toList());
    }

    public static byte[] filled(int count, int value) {
        return bytes(IntStream.range(0, count).map(i -> value).toArray());
    }

    /** Adds an entity of keys and values in turn. */
    public QuakeMapBuilder entity(String... words) {
        return add(Lump.ENTITIES, "{\n\"" + String.join("\" \"", words) + "\"\n}\n");
    }

    /** Adds a slot; without pixels it has only a header. */
    public QuakeMapBuilder texture(String name, int width, int height, byte[] pixels) {
        textures.add(miptex(name, width, height, pixels, format.isHalfLife()));
        return this;
    }

    /** A stored texture. In Half-Life's, the colour at index {@code i} has the red {@code i}, no green and the blue 64. */
    public static byte[] miptex(String name, int width, int height, byte[] pixels, boolean halfLife) {
        byte[] start = pack(Arrays.copyOf(pack(name), 16), width, height, pixels.length == 0 ? 0 : 40, 0, 0);
        if (!halfLife || pixels.length == 0) {
            return pack(start, 0, pixels);
        }
        byte[] palette =
                pack(IntStream.range(0, 256).mapToObj(i -> bytes(i, 0, 64)).toArray());
        return pack(start, 40 + pixels.length, pixels, new byte[width / 8 * (height / 8)], (short) 256, palette);
    }

    /** Adds a texture of 16x16 texels, all of one index. */
    public QuakeMapBuilder texture(String name, int index) {
        return texture(name, 16, 16, filled(256, index));
    }

    public QuakeMapBuilder missingTexture() {
        textures.add(new byte[0]);
        return this;
    }

    /** Adds the texinfo of the faces that follow, with t along y. */
    public QuakeMapBuilder texInfo(int texture, int flags, float sPerX, float sPerY, float sOffset) {
        texInfoCount++;
        return add(Lump.TEXINFO, sPerX, sPerY, 0f, sOffset, 0f, 1f, 0f, 0f, texture, flags);
    }

    public QuakeMapBuilder texInfo(int texture) {
        return texInfo(texture, 0, 1, 0, 0);
    }

    /** Adds a face from (0, 0) to (16, 16), which has 2x2 samples for each style. */
    public QuakeMapBuilder square(int lightOffset, int... styles) {
        return face(new float[] {0, 0, 0, 16, 16, 16, 16, 0}, lightOffset, styles);
    }

    /** Adds a face of x and y in turn. Every second edge is stored backwards. */
    public QuakeMapBuilder face(float[] corners, int lightOffset, int... styles) {
        int count = corners.length / 2;
        byte[] styleField = Arrays.copyOf(Bytes.concat(bytes(styles), filled(4, 255)), 4);
        add(
                Lump.FACES,
                index(0),
                index(0),
                vertexCount,
                index(count),
                index(texInfoCount - 1),
                styleField,
                lightOffset);
        for (int i = 0; i < count; i++) {
            byte[] from = index(vertexCount + i);
            byte[] to = index(vertexCount + (i + 1) % count);
            add(Lump.VERTICES, corners[2 * i], corners[2 * i + 1], 0f);
            add(Lump.EDGES, i % 2 == 0 ? pack(from, to) : pack(to, from));
            add(Lump.SURFEDGES, (vertexCount + i + 1) * (i % 2 == 0 ? 1 : -1));
        }
        vertexCount += count;
        return add(Lump.MARKSURFACES, index(faceCount++));
    }

    public QuakeMapBuilder light(byte[] samples) {
        return add(Lump.LIGHTING, samples);
    }

    public QuakeMapBuilder bspx(String name, Object... values) {
        extensions.put(name, pack(values));
        return this;
    }

    /** Replaces a whole lump, by its name in messages. */
    public QuakeMapBuilder lump(String name, Object... values) {
        replaced.put(Lump.valueOf(name), pack(values));
        return this;
    }

    /** A record for the lump NODES. */
    public byte[] node(int front, int back) {
        return pack(0, index(front), index(back), box(), index(0), index(faceCount));
    }

    /** A record for the lump LEAVES. */
    public byte[] leaf(int contents, int visOffset) {
        return pack(contents, visOffset, box(), index(0), index(contents == Contents.SOLID ? 0 : faceCount), 0);
    }

    /** A record for the lump MODELS. */
    public static byte[] model(int headNode, int clipHead, int visLeaves, int firstFace, int faces) {
        byte[] bounds = pack(-REACH, -REACH, 0f, REACH, REACH, REACH);
        return pack(bounds, new byte[12], headNode, clipHead, clipHead, 0, visLeaves, firstFace, faces);
    }

    public byte[] build() {
        Map<Lump, byte[]> all = new EnumMap<>(lumps);
        all.put(Lump.TEXTURES, textureLump());
        all.put(Lump.NODES, node(~1, ~0));
        all.put(Lump.LEAVES, pack(leaf(Contents.SOLID, -1), leaf(Contents.EMPTY, -1)));
        all.put(Lump.MODELS, model(0, 0, 1, 0, faceCount));
        all.putAll(replaced);
        byte[] header = switch (format) {
            case BSP29 -> pack(29);
            case BSP2 -> pack("BSP2");
            case BSP2_RMQ -> pack("2PSB");
            case BSP30, BSP30_BLUE_SHIFT -> pack(30);
        };
        List<Lump> order = Arrays.asList(Lump.values());
        if (format == QuakeBsp.Format.BSP30_BLUE_SHIFT) {
            Collections.swap(order, 0, 1);
        }
        byte[] map = file(
                header,
                order.stream().map(lump -> all.getOrDefault(lump, new byte[0])).toList());
        return extensions.isEmpty() ? map : withExtensions(pack(map, new byte[-map.length & 3]));
    }

    /** The magic, a directory of the lumps, and the lumps. */
    public static byte[] file(byte[] magic, List<byte[]> contents) {
        byte[] header = magic;
        byte[] body = {};
        for (byte[] content : contents) {
            header = pack(header, magic.length + 8 * contents.size() + body.length, content.length);
            body = pack(body, content);
        }
        return pack(header, body);
    }

    /** What has been added to a lump so far. */
    public byte[] added(String lump) {
        return lumps.getOrDefault(Lump.valueOf(lump), new byte[0]);
    }

    private byte[] withExtensions(byte[] map) {
        byte[] directory = pack("BSPX", extensions.size());
        byte[] body = {};
        for (Map.Entry<String, byte[]> lump : extensions.entrySet()) {
            int offset = map.length + 8 + 32 * extensions.size() + body.length;
            directory = pack(directory, Arrays.copyOf(pack(lump.getKey()), 24), offset, lump.getValue().length);
            body = pack(body, lump.getValue());
        }
        return pack(map, directory, body);
    }

    private byte[] textureLump() {
        byte[] offsets = pack(textures.size());
        byte[] body = {};
        for (byte[] texture : textures) {
            offsets = pack(offsets, texture.length == 0 ? -1 : 4 + 4 * textures.size() + body.length);
            body = pack(body, texture);
        }
        return textures.isEmpty() ? body : pack(offsets, body);
    }

    public byte[] box() {
        short reach = (short) REACH;
        return format == QuakeBsp.Format.BSP2
                ? pack(-REACH, -REACH, 0f, REACH, REACH, REACH)
                : pack((short) -reach, (short) -reach, (short) 0, reach, reach, reach);
    }

    public byte[] index(int value) {
        return format == QuakeBsp.Format.BSP29 || format.isHalfLife() ? pack((short) value) : pack(value);
    }

    private QuakeMapBuilder add(Lump lump, Object... values) {
        lumps.merge(lump, pack(values), Bytes::concat);
        return this;
    }

    /** A map that uses every lump, for tests that damage it. */
    public static byte[] everything(QuakeBsp.Format format) {
        QuakeMapBuilder map = new QuakeMapBuilder(format)
                .entity("classname", "worldspawn", "fog", ".1 1 0 0", "wateralpha", ".5")
                .entity("classname", "func_wall", "model", "*1", "origin", "1 2 3");
        List<String> names = List.of("+0a", "{b", "*c", "sky");
        for (int i = 0; i < names.size(); i++) {
            map.texture(names.get(i), 4, 2, bytes(0, 1, 2, 3, 224, 255, 6, 7))
                    .texInfo(i)
                    .square(0, 0, 1);
        }
        return map.light(filled(8, 100))
                .lump("VISIBILITY", bytes(1))
                .lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(Contents.WATER, 0))
                .lump("MODELS", model(0, 0, 1, 0, 3), model(~1, 0, 0, 3, 1))
                .bspx("RGBLIGHTING", filled(24, 90))
                .bspx("LMSHIFT", filled(4, 4))
                .bspx("LMOFFSET", 0, 0, 0, -1)
                .bspx("LMSTYLE", bytes(0, 1, 0, 255, 0, 255, 255, 255))
                .build();
    }
}
