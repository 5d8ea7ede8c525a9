package org.quadkit.formats.bsp.quake2;

import java.util.List;
import java.util.Set;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.Box;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.LightLayout;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.Vec3;
import org.quadkit.formats.bsp.VisData;
import org.quadkit.formats.entity.Entity;

/**
 * A compiled Quake II map. In one that {@link #read} returns, every index and run is in range, no node has two parents,
 * and the tree has no cycle and at most 2,048 levels. Boxes are as the file has them, and may be nonsense.
 *
 * @param light red, green and blue; no samples if the map is not lit
 * @param leafBrushes indices of brushes, which leaves have runs of
 * @param visRows for each cluster, where its row starts in {@code visibility}, or -1 if it sees everything; empty if the
 *     map was not vis'ed
 * @param extensions the names of the BSPX lumps, whether they are read or not
 */
public record Quake2Bsp(
        Format format,
        List<Entity> entities,
        Geometry geometry,
        List<TexInfo> texInfos,
        LightSamples light,
        List<LightLayout> lightLayouts,
        List<Node> nodes,
        List<Leaf> leaves,
        IntArray leafFaces,
        IntArray leafBrushes,
        List<Brush> brushes,
        List<BrushSide> brushSides,
        VisData visibility,
        IntArray visRows,
        List<Model> models,
        Set<String> extensions)
        implements ClassicBsp {
    /** In the contents of a leaf or brush: a wall, or the void round the map. */
    public static final int CONTENTS_SOLID = 1;
    /** A solid that can be seen through. */
    public static final int CONTENTS_WINDOW = 2;
    /** Lava, slime or water. */
    public static final int CONTENTS_LIQUID = 8 | 16 | 32;
    /** Unseen, and solid to players alone. */
    public static final int CONTENTS_PLAYER_CLIP = 0x10000;

    /** Whether a file that begins with {@code content} claims to be a Quake II map. */
    public static boolean matches(byte[] content) {
        return Quake2BspReader.formatOf(content).isPresent();
    }

    /** Parses a whole file; {@code file} is its name in errors and warnings. */
    public static Quake2Bsp read(String file, byte[] content, Warnings warnings) throws FormatException {
        return new Quake2BspReader(file, content, warnings).read();
    }

    /** The two layouts of the file. */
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
        /** It ripples. */
        WARP(8),
        /** It is a third opaque. */
        TRANS33(0x10),
        /** It is two thirds opaque. */
        TRANS66(0x20),
        /** Its texture slides. */
        FLOWING(0x40),
        /** It is not drawn. */
        NODRAW(0x80),
        /** Its texture has holes, in the re-release and in later engines. */
        ALPHA_TEST(1 << 25);

        private final int bit;

        Flag(int bit) {
            this.bit = bit;
        }
    }

    /**
     * How a texture lies on faces.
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
     * A convex piece of space.
     *
     * @param cluster negative in solid space; in a map that was vis'ed, less than the number of rows
     * @param firstBrush with {@code brushCount}, a run of the leaf brushes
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
            implements Room {
        @Override
        public boolean isAir() {
            return (contents & (CONTENTS_SOLID | CONTENTS_WINDOW | CONTENTS_LIQUID)) == 0;
        }
    }

    /** The space behind a run of the brush sides. */
    public record Brush(int firstSide, int sideCount, int contents) {}

    /** A brush's side; its texinfo is -1 if it has none. */
    public record BrushSide(int plane, int texInfo) {}

    /** The world or a brush entity. Its brushes are those in the leaves of its tree. */
    public record Model(Box bounds, Vec3 origin, int headNode, int firstFace, int faceCount) implements BspModel {}
}
