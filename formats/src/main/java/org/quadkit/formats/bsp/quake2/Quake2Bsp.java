package org.quadkit.formats.bsp.quake2;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Set;
import org.quadkit.formats.Box;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.BspLeaf;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.VisData;
import org.quadkit.formats.entity.Entity;

/**
 * A compiled Quake II map. Every index and range is in range, no node has two parents, and the tree has no cycle and at
 * most 2,048 levels. Boxes are as the file has them, and may be nonsense.
 */
public final class Quake2Bsp implements ClassicBsp {
    /** In the contents of a leaf or brush: a wall, or the void round the map. */
    public static final int CONTENTS_SOLID = 1;
    /** A solid that can be seen through. */
    public static final int CONTENTS_WINDOW = 2;
    /** Lava, slime or water. */
    public static final int CONTENTS_LIQUID = 8 | 16 | 32;
    /** Unseen, and solid to players alone. */
    public static final int CONTENTS_PLAYER_CLIP = 0x10000;

    private final Format format;
    private final List<Entity> entities;
    private final Geometry geometry;
    private final List<TexInfo> texInfos;
    private final LightSamples light;
    private final List<LightLayout> lightLayouts;
    private final List<Node> nodes;
    private final List<Leaf> leaves;
    private final IntArray leafFaces;
    private final IntArray leafBrushes;
    private final List<Brush> brushes;
    private final List<BrushSide> brushSides;
    private final VisData visibility;
    private final IntArray visRows;
    private final List<Model> models;
    private final Set<String> extensions;

    Quake2Bsp(
            Format format,
            ImmutableList<Entity> entities,
            Geometry geometry,
            ImmutableList<TexInfo> texInfos,
            LightSamples light,
            ImmutableList<LightLayout> lightLayouts,
            ImmutableList<Node> nodes,
            ImmutableList<Leaf> leaves,
            IntArray leafFaces,
            IntArray leafBrushes,
            ImmutableList<Brush> brushes,
            ImmutableList<BrushSide> brushSides,
            VisData visibility,
            IntArray visRows,
            ImmutableList<Model> models,
            ImmutableSet<String> extensions) {
        this.format = format;
        this.entities = entities;
        this.geometry = geometry;
        this.texInfos = texInfos;
        this.light = light;
        this.lightLayouts = lightLayouts;
        this.nodes = nodes;
        this.leaves = leaves;
        this.leafFaces = leafFaces;
        this.leafBrushes = leafBrushes;
        this.brushes = brushes;
        this.brushSides = brushSides;
        this.visibility = visibility;
        this.visRows = visRows;
        this.models = models;
        this.extensions = extensions;
    }

    /** Parses a whole file; {@code file} is its name in errors and warnings. */
    public static Quake2Bsp read(String file, byte[] content, Warnings warnings) throws FormatException {
        return new Quake2BspReader(file, content, warnings).read();
    }

    /** The same map with other entities, such as those of a {@code .ent} file. */
    public Quake2Bsp withEntities(List<Entity> replacement) {
        return new Quake2Bsp(
                format,
                ImmutableList.copyOf(replacement),
                geometry,
                ImmutableList.copyOf(texInfos),
                light,
                ImmutableList.copyOf(lightLayouts),
                ImmutableList.copyOf(nodes),
                ImmutableList.copyOf(leaves),
                leafFaces,
                leafBrushes,
                ImmutableList.copyOf(brushes),
                ImmutableList.copyOf(brushSides),
                visibility,
                visRows,
                ImmutableList.copyOf(models),
                ImmutableSet.copyOf(extensions));
    }

    /** The variant of the file format. */
    public Format format() {
        return format;
    }

    @Override
    public List<Entity> entities() {
        return entities;
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    /** The texinfos, which faces refer to by index. */
    public List<TexInfo> texInfos() {
        return texInfos;
    }

    /** Red, green and blue; no samples if the map is not lit. */
    public LightSamples light() {
        return light;
    }

    @Override
    public List<LightLayout> lightLayouts() {
        return lightLayouts;
    }

    @Override
    public List<Node> nodes() {
        return nodes;
    }

    @Override
    public List<Leaf> leaves() {
        return leaves;
    }

    @Override
    public IntArray leafFaces() {
        return leafFaces;
    }

    /** Indices of brushes, of which each leaf has a range. */
    public IntArray leafBrushes() {
        return leafBrushes;
    }

    /** The convex volumes that things collide with. */
    public List<Brush> brushes() {
        return brushes;
    }

    /** The brush sides, of which each brush has a range. */
    public List<BrushSide> brushSides() {
        return brushSides;
    }

    /** The potentially visible sets (PVS). */
    public VisData visibility() {
        return visibility;
    }

    /** For each cluster, where its row starts in {@link #visibility}, or -1 if it sees all; empty if not vis'ed. */
    public IntArray visRows() {
        return visRows;
    }

    @Override
    public List<Model> models() {
        return models;
    }

    /** The names of the BSPX lumps, whether they are read or not. */
    public Set<String> extensions() {
        return extensions;
    }

    /** The two variants of the file format. */
    public enum Format {
        /** The original, with 16-bit indices and bounds. */
        IBSP38,
        /** 32-bit indices, and bounds as floats. */
        QBSP
    }

    /** What a texinfo's flags say of its faces. */
    public enum Flag {
        /** It gave off light when the map was compiled. */
        LIGHT(1),
        /** It is slippery. */
        SLICK(2),
        /** It shows the sky box. */
        SKY(4),
        /** It is a liquid, drawn with the turbulent warp. */
        WARP(8),
        /** It is a third opaque. */
        TRANS33(0x10),
        /** It is two thirds opaque. */
        TRANS66(0x20),
        /** Its texture scrolls. */
        FLOWING(0x40),
        /** It is not drawn in the re-release. Yamagi draws it. */
        NODRAW(0x80),
        /** Its texture is alpha-tested, in the re-release and in later engines. */
        ALPHA_TEST(1 << 25),
        /** Its texture is twice as large. This flag and the next three are the re-release's, for the Nintendo 64's maps. */
        N64_UV(1 << 28),
        /** Its texture scrolls along s. */
        N64_SCROLL_X(1 << 29),
        /** Its texture scrolls along t. */
        N64_SCROLL_Y(1 << 30),
        /** It scrolls the other way. */
        N64_SCROLL_FLIP(1 << 31);

        private final int bit;

        Flag(int bit) {
            this.bit = bit;
        }
    }

    /**
     * A texinfo: how a texture is projected onto faces.
     *
     * @param toTexels from the world to texels
     * @param value the strength of its light
     * @param texture its name below {@code textures/}, without an extension
     * @param next the texinfo of the animation's next frame, or -1; a chain need not lead back to its start
     */
    public record TexInfo(Projection toTexels, int flags, int value, String texture, int next) {
        /** Whether the flag is set. */
        public boolean has(Flag flag) {
            return (flags & flag.bit) != 0;
        }
    }

    /**
     * A BSP leaf: a convex region of space.
     *
     * @param cluster negative in solid space; in a map that was vis'ed, less than the number of rows
     * @param firstBrush with {@code brushCount}, a range of the leaf brushes
     */
    public record Leaf(
            int contents,
            int cluster,
            int area,
            Box bounds,
            int firstFace,
            int faceCount,
            int firstBrush,
            int brushCount)
            implements BspLeaf {
        @Override
        public boolean isAir() {
            return (contents & (CONTENTS_SOLID | CONTENTS_WINDOW | CONTENTS_LIQUID)) == 0;
        }
    }

    /** The space behind a range of the brush sides. */
    public record Brush(int firstSide, int sideCount, int contents) {}

    /** A brush's side; its texinfo is -1 if it has none. */
    public record BrushSide(int plane, int texInfo) {}

    /** The world or a brush entity. Its brushes are those in the leaves of its tree. */
    public record Model(Box bounds, Vec3 origin, int headNode, int firstFace, int faceCount) implements BspModel {}
}
