package org.quadkit.formats.bsp.quake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.Face;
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
import org.quadkit.formats.bsp.internal.TreeLumps;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.internal.Background;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.Unsupported;

/** Finds a map's lumps and puts their readers together. */
final class QuakeBspReader {
    private static final int MAGIC_BYTES = 4;
    private static final int PLANE_BYTES = 20;
    private static final int TEXINFO_BYTES = 40;

    private final Region file;
    private final Warnings warnings;
    private final QuakeBsp.Format format;
    private final Lumps<Lump> lumps;
    private final Bspx bspx;
    private final Optional<ExtraHeader> extra;

    QuakeBspReader(String name, byte[] content, Warnings warnings) throws FormatException {
        this.file = Region.of(name, content);
        this.warnings = warnings;
        QuakeBsp.Format claimed = formatOf(content)
                .orElseThrow(() -> file.error(0, "not a Quake map: it begins with none of 29, 30, BSP2 and 2PSB"));
        List<Lump> order = Arrays.asList(Lump.values());
        boolean swapped = claimed.isHalfLife() && hasPlanesFirst(new Lumps<>(file, MAGIC_BYTES, order));
        if (swapped) {
            Collections.swap(order, 0, 1);
        }
        this.format = swapped ? QuakeBsp.Format.BSP30_BLUE_SHIFT : claimed;
        this.lumps = new Lumps<>(file, MAGIC_BYTES, order);
        this.bspx = lumps.bspx(warnings);
        this.extra = claimed.isHalfLife() ? ExtraHeader.of(file, warnings) : Optional.empty();
        lumps.warnOfDropped(warnings);
    }

    private static boolean hasPlanesFirst(Lumps<Lump> usual) {
        return holdsPlanes(usual.get(Lump.ENTITIES)) && !holdsPlanes(usual.get(Lump.PLANES));
    }

    /** A plane ends with its type, from 0 to 5, which four bytes of entity text cannot be mistaken for. */
    private static boolean holdsPlanes(Region lump) {
        return lump.holds(0, PLANE_BYTES)
                && Integer.toUnsignedLong(lump.buffer().getInt(PLANE_BYTES - Integer.BYTES)) <= 5;
    }

    private static Optional<QuakeBsp.Format> formatOf(byte[] content) {
        return switch (new String(content, 0, Math.min(MAGIC_BYTES, content.length), ISO_8859_1)) {
            case "\035\0\0\0" -> Optional.of(QuakeBsp.Format.BSP29);
            case "\036\0\0\0" -> Optional.of(QuakeBsp.Format.BSP30);
            case "BSP2" -> Optional.of(QuakeBsp.Format.BSP2);
            case "2PSB" -> Optional.of(QuakeBsp.Format.BSP2_RMQ);
            default -> Optional.empty();
        };
    }

    /** The light, with the entities that may state its scale. */
    private record Lit(ImmutableList<Entity> entities, QuakeBsp.Lighting lighting) {}

    QuakeBsp read() throws FormatException {
        ImmutableList<Miptex> textures = TextureLump.read(lumps.get(Lump.TEXTURES), format.isHalfLife(), warnings);
        ImmutableList<QuakeBsp.TexInfo> texInfos = texInfos(textures.size());
        boolean wide = format == QuakeBsp.Format.BSP2 || format == QuakeBsp.Format.BSP2_RMQ;
        Geometry geometry = GeometryLumps.of(lumps, wide).read(texInfos.size(), warnings);
        if (!format.isHalfLife()
                && TreeReader.holdsHexen2Models(
                        lumps.get(Lump.MODELS), geometry.faces().size())) {
            throw Unsupported.of(file.file(), "lump MODELS", "this is a Hexen II map, which Quadkit does not read");
        }
        Background.Loader<Lit> reading = Background.load(held -> {
            ImmutableList<Entity> entities = lumps.entities(held);
            return new Lit(entities, lighting(geometry, texInfos, entities, held));
        });
        var tree = new TreeLumps(geometry, wide, wide, format == QuakeBsp.Format.BSP2);
        TreeReader trees = new TreeReader(tree, warnings);
        IntArray leafFaces = trees.leafFaces(lumps.get(Lump.MARKSURFACES));
        ImmutableList<QuakeBsp.Leaf> leaves = trees.leaves(
                lumps.get(Lump.LEAVES),
                leafFaces.length(),
                lumps.get(Lump.VISIBILITY).length());
        ImmutableList<Node> nodes = trees.nodes(lumps.get(Lump.NODES), leaves.size());
        Region clipLump = lumps.get(Lump.CLIPNODES);
        ImmutableList<QuakeBsp.ClipNode> clipNodes =
                trees.clipNodes(clipLump, wide || (extra.isPresent() && ExtraHeader.hasWideClipNodes(clipLump)));
        Lit lit = reading.load(warnings);
        return new QuakeBsp(
                format,
                lit.entities,
                geometry,
                texInfos,
                textures,
                lit.lighting,
                nodes,
                leaves,
                leafFaces,
                VisData.of(lumps.get(Lump.VISIBILITY).buffer()),
                clipNodes,
                trees.models(lumps.get(Lump.MODELS), nodes.size(), leaves.size(), clipNodes.size()),
                bspx.lumps());
    }

    private ImmutableList<QuakeBsp.TexInfo> texInfos(int textureCount) throws FormatException {
        return lumps.get(Lump.TEXINFO).records(TEXINFO_BYTES, from -> {
            Projection axes = Fields.projection(from);
            int texture = from.getInt();
            return new QuakeBsp.TexInfo(
                    Fields.saneAxes(axes, Integer.toString(texture), file.file(), warnings),
                    texture >= 0 && texture < textureCount ? texture : -1,
                    from.getInt());
        });
    }

    private QuakeBsp.Lighting lighting(
            Geometry geometry, List<QuakeBsp.TexInfo> texInfos, List<Entity> entities, Warnings held) {
        Function<QuakeBsp.TexInfo, Projection> axes =
                extra.isPresent() ? extra.get()::lightAxes : QuakeBsp.TexInfo::toTexels;
        var layouts = new LightLayouts(geometry, index -> axes.apply(texInfos.get(index)), bspx, held);
        if (format.isHalfLife()) {
            Predicate<Face> lit = face -> extra.isEmpty() || !ExtraHeader.hasWorldLuxels(texInfos.get(face.texInfo()));
            long unread = geometry.faces().stream().filter(lit.negate()).count();
            if (unread > 0) {
                held.warn(
                        file.file(),
                        "the light of " + unread
                                + " faces is in world luxels, which Quadkit does not read; they get none");
            }
            LightSamples rgb = LightSamples.ofRgb(lumps.get(Lump.LIGHTING).buffer());
            return new QuakeBsp.Lighting(
                    rgb.toGrey(),
                    Optional.of(rgb).filter(samples -> samples.count() > 0),
                    layouts.withinRgb(lumps.get(Lump.LIGHTING).length(), lit, file.file(), held));
        }
        LightSamples stored = LightSamples.ofGrey(lumps.get(Lump.LIGHTING).buffer());
        Optional<LightSamples> color = colorLump("RGBLIGHTING", LitFile.RGB_BYTES, stored.count(), held)
                .map(LightSamples::ofRgb)
                .or(() -> colorLump("LIGHTING_E5BGR9", LitFile.HDR_BYTES, stored.count(), held)
                        .map(LitFile::fromSharedExponent));
        LightSamples grey =
                stored.count() > 0 ? stored : color.map(LightSamples::toGrey).orElse(stored);
        if (!entities.isEmpty()) {
            layouts.adoptScaleIfItFits(entities.get(0).integer("_lightmap_scale", 0), grey.count());
        }
        return new QuakeBsp.Lighting(grey, color, layouts.within(grey.count(), file.file(), held));
    }

    private Optional<ByteBuffer> colorLump(String name, int sampleBytes, int greyCount, Warnings held) {
        return bspx.records(name, greyCount > 0 ? greyCount : bspx.length(name) / sampleBytes, sampleBytes, held);
    }
}
