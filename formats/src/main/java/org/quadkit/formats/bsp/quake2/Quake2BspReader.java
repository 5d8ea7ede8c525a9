package org.quadkit.formats.bsp.quake2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.VisData;
import org.quadkit.formats.bsp.internal.Bspx;
import org.quadkit.formats.bsp.internal.Fields;
import org.quadkit.formats.bsp.internal.GeometryLumps;
import org.quadkit.formats.bsp.internal.LightLayouts;
import org.quadkit.formats.bsp.internal.Lumps;
import org.quadkit.formats.bsp.internal.Table;
import org.quadkit.formats.bsp.internal.TreeLumps;
import org.quadkit.formats.internal.Region;

/** Reads and checks a map's lumps. Areas only serve the game's doors, and are not read. */
final class Quake2BspReader {
    private static final int MAGIC_BYTES = 8;
    private static final int TEXINFO_BYTES = 76;
    private static final int NAME_BYTES = 32;
    private static final int MODEL_BYTES = 48;
    private static final int BRUSH_BYTES = 12;
    /** A cluster's two offsets: of its PVS and of its PHS (potentially hearable set). */
    private static final int CLUSTER_BYTES = 8;

    private static final Quake2Bsp.Brush NO_BRUSH = new Quake2Bsp.Brush(0, 0, 0);

    private final String file;
    private final Warnings warnings;
    private final Quake2Bsp.Format format;
    private final boolean wide;
    private final Lumps<Lump> lumps;

    Quake2BspReader(String file, byte[] content, Warnings warnings) throws FormatException {
        Region whole = Region.of(file, content);
        this.file = file;
        this.warnings = warnings;
        format = formatOf(content)
                .orElseThrow(() -> whole.error(0, "not a Quake II map: it is neither IBSP nor QBSP of version 38"));
        wide = format == Quake2Bsp.Format.QBSP;
        lumps = new Lumps<>(whole, MAGIC_BYTES, List.of(Lump.values()));
        lumps.warnOfDropped(warnings);
    }

    private static Optional<Quake2Bsp.Format> formatOf(byte[] content) {
        return switch (new String(content, 0, Math.min(MAGIC_BYTES, content.length), ISO_8859_1)) {
            case "IBSP\046\0\0\0" -> Optional.of(Quake2Bsp.Format.IBSP38);
            case "QBSP\046\0\0\0" -> Optional.of(Quake2Bsp.Format.QBSP);
            default -> Optional.empty();
        };
    }

    Quake2Bsp read() throws FormatException {
        ImmutableList<Quake2Bsp.TexInfo> texInfos = texInfos();
        Geometry geometry = GeometryLumps.of(lumps, wide).read(texInfos.size(), warnings);
        var tree = new TreeLumps(geometry, wide, true, wide);
        ImmutableList<Quake2Bsp.BrushSide> sides = brushSides(tree, texInfos.size());
        ImmutableList<Quake2Bsp.Brush> stored = brushes(sides.size());
        IntArray leafFaces = TreeLumps.checked(
                tree.indices(lumps.get(Lump.LEAFFACES)),
                "face",
                geometry.faces().size());
        // For an index past the lump, the engine finds a zeroed brush in its static array, so an empty one is appended.
        IntArray leafBrushes = IntArray.copyOf(tree.indices(lumps.get(Lump.LEAFBRUSHES))
                .repaired(
                        brush -> brush < 0 || brush >= stored.size(),
                        brush -> stored.size(),
                        "names a brush that the map lacks; it stops nothing",
                        warnings)
                .records());
        ImmutableList<Quake2Bsp.Brush> brushes = leafBrushes.asList().contains(stored.size())
                ? ImmutableList.<Quake2Bsp.Brush>builder()
                        .addAll(stored)
                        .add(NO_BRUSH)
                        .build()
                : stored;
        ImmutableList<Quake2Bsp.Leaf> leaves = leaves(tree, leafFaces.length(), leafBrushes.length());
        ImmutableList<Node> nodes = tree.trees(tree.nodes(lumps.get(Lump.NODES)), leaves.size(), warnings);
        Bspx bspx = lumps.bspx(warnings);
        boolean lightsLiquids = bspx.lumps().containsKey("DECOUPLED_LM");
        Region light = lumps.get(Lump.LIGHTING);
        var layouts = new LightLayouts(geometry, index -> texInfos.get(index).toTexels(), bspx, warnings);
        return new Quake2Bsp(
                format,
                lumps.entities(warnings),
                geometry,
                texInfos,
                LightSamples.ofRgb(light.buffer()),
                layouts.withinRgb(
                        light.length(), face -> isLit(texInfos.get(face.texInfo()), lightsLiquids), file, warnings),
                nodes,
                leaves,
                leafFaces,
                leafBrushes,
                brushes,
                sides,
                VisData.of(lumps.get(Lump.VISIBILITY).buffer()),
                visRows(leaves),
                tree.checked(models(), nodes.size(), leaves.size()),
                bspx.lumps().keySet());
    }

    /** Compilers leave offsets on sky and liquids, with no samples behind them. */
    private static boolean isLit(Quake2Bsp.TexInfo texInfo, boolean lightsLiquids) {
        return !texInfo.has(Quake2Bsp.Flag.SKY) && (lightsLiquids || !texInfo.has(Quake2Bsp.Flag.WARP));
    }

    private ImmutableList<Quake2Bsp.TexInfo> texInfos() throws FormatException {
        int count = lumps.get(Lump.TEXINFO).count(TEXINFO_BYTES);
        return lumps.get(Lump.TEXINFO).records(TEXINFO_BYTES, from -> {
            Projection axes = Fields.projection(from);
            int flags = from.getInt();
            int value = from.getInt();
            String texture = Region.name(from, NAME_BYTES);
            int next = from.getInt();
            if (next >= count) {
                warnings.warn(
                        file,
                        "the animation of " + texture + " goes on at texinfo " + next + " of " + count
                                + "; it ends there");
            }
            // The engine takes 0 for none, too.
            return new Quake2Bsp.TexInfo(
                    Fields.saneAxes(axes, texture, file, warnings),
                    flags,
                    value,
                    texture,
                    next > 0 && next < count ? next : -1);
        });
    }

    private ImmutableList<Quake2Bsp.BrushSide> brushSides(TreeLumps tree, int texInfoCount) throws FormatException {
        Table<Quake2Bsp.BrushSide> table = Table.read(lumps.get(Lump.BRUSHSIDES), 2 * tree.indexBytes(), from -> {
            int plane = Fields.index(from, wide);
            int texInfo = Fields.index(from, wide);
            return new Quake2Bsp.BrushSide(plane, texInfo >= 0 && texInfo < texInfoCount ? texInfo : -1);
        });
        table.checkIndices(
                "plane", Quake2Bsp.BrushSide::plane, tree.geometry().planes().size());
        return table.records();
    }

    private ImmutableList<Quake2Bsp.Brush> brushes(int sideCount) throws FormatException {
        Table<Quake2Bsp.Brush> table = Table.read(
                        lumps.get(Lump.BRUSHES),
                        BRUSH_BYTES,
                        from -> new Quake2Bsp.Brush(from.getInt(), from.getInt(), from.getInt()))
                .repaired(
                        brush -> Table.overruns(brush.firstSide(), brush.sideCount(), sideCount),
                        brush -> NO_BRUSH,
                        "has sides that the map lacks; the brush stops nothing",
                        warnings);
        table.checkRuns("brush side", Quake2Bsp.Brush::firstSide, Quake2Bsp.Brush::sideCount, sideCount);
        return table.records();
    }

    private ImmutableList<Quake2Bsp.Leaf> leaves(TreeLumps tree, int faceCount, int brushCount) throws FormatException {
        Table<Quake2Bsp.Leaf> table = Table.read(
                        lumps.get(Lump.LEAVES),
                        4 + tree.boxBytes() + 6 * tree.indexBytes(),
                        from -> new Quake2Bsp.Leaf(
                                from.getInt(),
                                cluster(from),
                                Fields.index(from, wide),
                                Fields.box(from, wide),
                                Fields.index(from, wide),
                                Fields.index(from, wide),
                                Fields.index(from, wide),
                                Fields.index(from, wide)))
                .repaired(
                        leaf -> Table.overruns(leaf.firstBrush(), leaf.brushCount(), brushCount),
                        leaf -> new Quake2Bsp.Leaf(
                                leaf.contents(),
                                leaf.cluster(),
                                leaf.area(),
                                leaf.bounds(),
                                leaf.firstFace(),
                                leaf.faceCount(),
                                leaf.firstBrush(),
                                Table.within(leaf.firstBrush(), leaf.brushCount(), brushCount)),
                        "lists brushes past the end of lump LEAFBRUSHES; those are left out",
                        warnings);
        table.checkRuns("leaf face", Quake2Bsp.Leaf::firstFace, Quake2Bsp.Leaf::faceCount, faceCount);
        table.checkRuns("leaf brush", Quake2Bsp.Leaf::firstBrush, Quake2Bsp.Leaf::brushCount, brushCount);
        return table.records();
    }

    private int cluster(ByteBuffer from) {
        int cluster = Fields.index(from, wide);
        return !wide && cluster == 0xffff ? -1 : cluster;
    }

    private Table<Quake2Bsp.Model> models() throws FormatException {
        return Table.read(
                lumps.get(Lump.MODELS),
                MODEL_BYTES,
                from -> new Quake2Bsp.Model(
                        Fields.box(from, true), Fields.vector(from), from.getInt(), from.getInt(), from.getInt()));
    }

    private IntArray visRows(List<Quake2Bsp.Leaf> leaves) {
        Region lump = lumps.get(Lump.VISIBILITY);
        ByteBuffer bytes = lump.buffer();
        int count = lump.holds(0, Integer.BYTES) ? bytes.getInt() : 0;
        if (count == 0) {
            return IntArray.of();
        }
        if (!lump.holds(Integer.BYTES, (long) count * CLUSTER_BYTES)
                || leaves.stream().anyMatch(leaf -> leaf.cluster() >= count)) {
            warnings.warn(file, "the vis lump, of " + count + " clusters, does not fit the map; it is ignored");
            return IntArray.of();
        }
        var rows = IntArray.of(IntStream.range(0, count)
                .map(cluster -> bytes.getInt(Integer.BYTES + cluster * CLUSTER_BYTES))
                .map(row -> lump.holds(row, 1) ? row : -1)
                .toArray());
        if (rows.asList().contains(-1)) {
            warnings.warn(file, "the vis rows of some clusters lie outside the lump; they see everything");
        }
        return rows;
    }
}
