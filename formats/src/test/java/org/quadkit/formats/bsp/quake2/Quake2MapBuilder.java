package org.quadkit.formats.bsp.quake2;

import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

/** Writes small Quake II maps: faces on top of one brush, whose top is z = 0, with leaf 1 above it and leaf 2 within. */
public final class Quake2MapBuilder {
    private static final float REACH = 512;

    private final boolean wide;
    /** The two games store polygons, light and entities alike. */
    private final QuakeMapBuilder shared;

    private final Map<Lump, byte[]> replaced = new EnumMap<>(Lump.class);
    private byte[] texInfos = {};
    private int faceCount;
    private int contents = Quake2Bsp.CONTENTS_SOLID;

    public Quake2MapBuilder(Quake2Bsp.Format format) {
        wide = format == Quake2Bsp.Format.QBSP;
        shared = new QuakeMapBuilder(wide ? QuakeBsp.Format.BSP2 : QuakeBsp.Format.BSP29);
    }

    public Quake2MapBuilder entity(String... words) {
        shared.entity(words);
        return this;
    }

    /** Adds the texinfo of the faces that follow, with s along x and t along y. */
    public Quake2MapBuilder texInfo(String texture, int flags, int next) {
        shared.texInfo(0);
        texInfos = pack(texInfos, 1f, 0f, 0f, 0f, 0f, 1f, 0f, 0f, flags, 7, Arrays.copyOf(pack(texture), 32), next);
        return this;
    }

    /** Adds a face from (0, 0) to (16, 16), which has 2x2 samples for each style. */
    public Quake2MapBuilder square(int lightOffset, int... styles) {
        shared.square(lightOffset, styles);
        faceCount++;
        return this;
    }

    public Quake2MapBuilder contents(int ofTheBrush) {
        contents = ofTheBrush;
        return this;
    }

    /** Replaces a whole lump, by its name in messages. */
    public Quake2MapBuilder lump(String name, Object... values) {
        replaced.put(Lump.valueOf(name), pack(values));
        return this;
    }

    public byte[] build() {
        return QuakeMapBuilder.file(
                pack(wide ? "QBSP" : "IBSP", 38),
                Arrays.stream(Lump.values())
                        .map(lump -> replaced.getOrDefault(lump, usual(lump)))
                        .toList());
    }

    private byte[] usual(Lump lump) {
        return switch (lump) {
            case ENTITIES, VERTICES, FACES, EDGES, SURFEDGES -> shared.added(lump.name());
            case LEAFFACES -> shared.added("MARKSURFACES");
            case PLANES ->
                pack(
                        shared.added("PLANES"),
                        0f,
                        0f,
                        -1f,
                        64f,
                        2,
                        1f,
                        0f,
                        0f,
                        REACH,
                        0,
                        -1f,
                        0f,
                        0f,
                        REACH,
                        0,
                        0f,
                        1f,
                        0f,
                        REACH,
                        1,
                        0f,
                        -1f,
                        0f,
                        REACH,
                        1);
            case TEXINFO -> texInfos;
            case NODES -> pack(0, ~1, ~2, shared.box(), indices(0, faceCount));
            case LEAVES ->
                pack(
                        1,
                        indices(-1, 0),
                        shared.box(),
                        indices(0, 0, 0, 0),
                        0,
                        indices(0, 1),
                        shared.box(),
                        indices(0, faceCount, 0, 0),
                        contents,
                        indices(-1, 0),
                        shared.box(),
                        indices(0, 0, 0, 1));
            case LEAFBRUSHES -> indices(0);
            case BRUSHES -> pack(0, 6, contents);
            case BRUSHSIDES -> indices(0, 0, 1, -1, 2, -1, 3, -1, 4, -1, 5, -1);
            case MODELS -> pack(-REACH, -REACH, -64f, REACH, REACH, REACH, new byte[12], 0, 0, faceCount);
            case VISIBILITY, LIGHTING, POP, AREAS, AREAPORTALS -> new byte[0];
        };
    }

    private byte[] indices(int... values) {
        return pack(Arrays.stream(values).mapToObj(shared::index).toArray());
    }

    /** A map that uses every lump that is read, for tests that damage it. */
    public static byte[] everything(Quake2Bsp.Format format) {
        return new Quake2MapBuilder(format)
                .entity("classname", "worldspawn", "sky", "s")
                .texInfo("a", 0, 1)
                .square(0, 0, 1)
                .texInfo("b", 0x58, 2)
                .square(-1)
                .texInfo("c", 4, 1)
                .square(0, 0)
                .lump("LIGHTING", QuakeMapBuilder.filled(24, 100))
                .lump("VISIBILITY", 1, 12, 12, (byte) 1)
                .build();
    }
}
