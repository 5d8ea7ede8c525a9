package org.quadkit.formats.bsp.quake3;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** Writes small maps: one node at z = 0, an open leaf above it with all the world's surfaces, and a solid one below. */
public final class Quake3MapBuilder {
    public static final int PLANAR = 1;
    public static final int PATCH = 2;
    public static final int MESH = 3;
    public static final int FLARE = 4;

    private final Map<Lump, ByteArrayOutputStream> lumps = new EnumMap<>(Lump.class);
    private int usedVertices;
    private int fog = -1;
    private int worldSurfaces = -1;

    public Quake3MapBuilder() {
        put(Lump.PLANES, 0f, 0f, 1f, 0f);
        put(Lump.NODES, 0, ~0, ~1, -64, -64, -64, 64, 64, 64);
    }

    /** A map with something in every lump. */
    public static Quake3MapBuilder everything() {
        return new Quake3MapBuilder()
                .entities("{ \"classname\" \"worldspawn\" } { \"classname\" \"func_door\" \"model\" \"*1\" }")
                .shader("wall", 0)
                .square(PLANAR, 0)
                .arch(0)
                .surface(FLARE, -3, 0)
                .fog("mist", 1)
                .beginEntity()
                .square(MESH, -3)
                .page((x, y) -> 0x102030)
                .visibility(1, 1, (byte) 1);
    }

    public Quake3MapBuilder entities(String text) {
        return put(Lump.ENTITIES, (text + "\0").getBytes(ISO_8859_1));
    }

    /** The shader of the surfaces that follow. */
    public Quake3MapBuilder shader(String name, int surfaceFlags) {
        return put(Lump.SHADERS, field(name), surfaceFlags, 1);
    }

    /** A vertex whose texture repeats every 64 units, and whose light runs from sample 8 at 16 units a sample. */
    public Quake3MapBuilder vertex(float x, float y, float z, int rgba) {
        put(Lump.VERTICES, x, y, z, x / 64, y / 64, (8.5f + x / 16) / 128, (8.5f + y / 16) / 128);
        return put(Lump.VERTICES, 0f, 1f, 0f, Integer.reverseBytes(rgba));
    }

    /** A surface of the vertices since the last; a patch is {@code patchWidth} wide. */
    public Quake3MapBuilder surface(int kind, int lightmap, int patchWidth, int... indices) {
        int vertices = count(Lump.VERTICES) - usedVertices;
        put(Lump.SURFACES, count(Lump.SHADERS) - 1, fog, kind, usedVertices, vertices);
        put(Lump.SURFACES, count(Lump.INDICES), indices.length, lightmap, new byte[52], 0f, 0f, 1f);
        put(Lump.SURFACES, patchWidth, patchWidth == 0 ? 0 : vertices / patchWidth);
        Arrays.stream(indices).forEach(index -> put(Lump.INDICES, index));
        usedVertices += vertices;
        return this;
    }

    /** A floor of 64 by 32 units. */
    public Quake3MapBuilder square(int kind, int lightmap) {
        int color = 0x2040c080;
        return vertex(0, 0, 0, color)
                .vertex(0, 32, 0, color)
                .vertex(64, 32, 0, color)
                .vertex(64, 0, 0, color)
                .surface(kind, lightmap, 0, 0, 1, 2, 0, 2, 3);
    }

    /** A patch that rises 32 units in the middle. */
    public Quake3MapBuilder arch(int lightmap) {
        for (int i = 0; i < 9; i++) {
            int row = i / 3;
            vertex(32f * (i % 3), 16f * row, i % 3 == 1 ? 64 : 0, -1);
        }
        return surface(PATCH, lightmap, 3);
    }

    /** Fog whose second side is the plane z = 48; the surfaces that follow lie in it. */
    public Quake3MapBuilder fog(String shader, int visibleSide) {
        fog = count(Lump.FOGS);
        put(Lump.FOGS, field(shader), count(Lump.BRUSHES), visibleSide);
        put(Lump.BRUSHES, count(Lump.BRUSH_SIDES), 2, 0);
        put(Lump.BRUSH_SIDES, 0, 0, count(Lump.PLANES), 0);
        put(Lump.LEAF_BRUSHES, count(Lump.BRUSHES) - 1);
        return put(Lump.PLANES, 0f, 0f, 1f, 48f);
    }

    /** The surfaces that follow are model 1. */
    public Quake3MapBuilder beginEntity() {
        worldSurfaces = count(Lump.SURFACES);
        return this;
    }

    public Quake3MapBuilder page(IntBinaryOperator rgbAt) {
        byte[] page = new byte[Quake3Bsp.PAGE_BYTES];
        for (int i = 0; i < page.length; i++) {
            page[i] = (byte) (rgbAt.applyAsInt(i / 3 % 128, i / 3 / 128) >> (16 - 8 * (i % 3)));
        }
        return put(Lump.LIGHTMAPS, page);
    }

    public Quake3MapBuilder visibility(int clusters, int rowBytes, byte... rows) {
        return put(Lump.VISIBILITY, clusters, rowBytes, rows);
    }

    /** Finishes the map; call it once. */
    public byte[] build() {
        int all = count(Lump.SURFACES);
        int world = worldSurfaces < 0 ? all : worldSurfaces;
        for (int i = 0; i < world; i++) {
            put(Lump.LEAF_SURFACES, i);
        }
        put(Lump.LEAVES, 0, 0, -64, -64, 0, 64, 64, 64, 0, world, 0, count(Lump.LEAF_BRUSHES));
        put(Lump.LEAVES, -1, -1, -64, -64, -64, 64, 64, 0, 0, 0, 0, 0);
        put(Lump.MODELS, new byte[24], 0, world, 0, count(Lump.BRUSHES));
        put(Lump.MODELS, new byte[24], world, all - world, 0, 0);
        int offset = 8 + 8 * Lump.values().length;
        ByteBuffer header = ByteBuffer.allocate(offset).order(LITTLE_ENDIAN);
        header.put("IBSP".getBytes(ISO_8859_1)).putInt(46);
        for (Lump lump : Lump.values()) {
            header.putInt(offset).putInt(bytes(lump).size());
            offset += bytes(lump).size();
        }
        ByteBuffer file = ByteBuffer.allocate(offset).put(header.array());
        Arrays.stream(Lump.values()).forEach(lump -> file.put(bytes(lump).toByteArray()));
        return file.array();
    }

    /** Overwrites four bytes, {@code offset} into a lump of a finished map. */
    static byte[] poke(byte[] map, Lump lump, int offset, int value) {
        ByteBuffer file = ByteBuffer.wrap(map).order(LITTLE_ENDIAN);
        return file.putInt(file.getInt(8 + 8 * Arrays.asList(Lump.values()).indexOf(lump)) + offset, value)
                .array();
    }

    Quake3MapBuilder put(Lump lump, Object... values) {
        for (Object value : values) {
            ByteBuffer word = ByteBuffer.allocate(4).order(LITTLE_ENDIAN);
            if (value instanceof Float number) {
                bytes(lump).writeBytes(word.putFloat(number).array());
            } else if (value instanceof Integer number) {
                bytes(lump).writeBytes(word.putInt(number).array());
            } else {
                bytes(lump).writeBytes((byte[]) value);
            }
        }
        return this;
    }

    private ByteArrayOutputStream bytes(Lump lump) {
        return lumps.computeIfAbsent(lump, key -> new ByteArrayOutputStream());
    }

    private int count(Lump lump) {
        return bytes(lump).size() / lump.recordBytes;
    }

    private static byte[] field(String name) {
        return Arrays.copyOf(name.getBytes(ISO_8859_1), 64);
    }
}
