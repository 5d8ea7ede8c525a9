package org.quadkit.formats.bsp.quake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.LightSamples;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.Projection;
import org.quadkit.formats.bsp.VisData;
import org.quadkit.formats.bsp.internal.Bspx;
import org.quadkit.formats.bsp.internal.Fields;
import org.quadkit.formats.bsp.internal.GeometryLumps;
import org.quadkit.formats.bsp.internal.LightLayouts;
import org.quadkit.formats.entity.Entities;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.internal.Region;

/** Finds a map's lumps and puts their readers together. */
final class QuakeBspReader {
    private static final int MAGIC_BYTES = 4;
    private static final int HEADER_BYTES = MAGIC_BYTES + 8 * Lump.values().length;
    private static final int TEXINFO_BYTES = 40;

    private final Region file;
    private final Warnings warnings;
    private final QuakeBsp.Format format;
    private final Map<Lump, Region> lumps = new EnumMap<>(Lump.class);
    private final Bspx bspx;

    QuakeBspReader(String name, byte[] content, Warnings warnings) throws FormatException {
        this.file = Region.of(name, content);
        this.warnings = warnings;
        this.format = formatOf(content)
                .orElseThrow(() -> file.error(0, "not a Quake map: it begins with none of 29, BSP2 and 2PSB"));
        ByteBuffer header = file.part("header", 0, HEADER_BYTES).buffer().position(MAGIC_BYTES);
        long end = HEADER_BYTES;
        for (Lump lump : Lump.values()) {
            long offset = header.getInt();
            long length = Integer.toUnsignedLong(header.getInt());
            // Tools leave any offset on an empty lump.
            long start = length == 0 && !file.holds(offset, 0) ? 0 : offset;
            lumps.put(lump, file.part("lump " + lump, start, length));
            end = Math.max(end, start + length);
        }
        this.bspx = Bspx.read(file, end, warnings);
    }

    static Optional<QuakeBsp.Format> formatOf(byte[] content) {
        return switch (new String(content, 0, Math.min(MAGIC_BYTES, content.length), ISO_8859_1)) {
            case "\035\0\0\0" -> Optional.of(QuakeBsp.Format.BSP29);
            case "BSP2" -> Optional.of(QuakeBsp.Format.BSP2);
            case "2PSB" -> Optional.of(QuakeBsp.Format.BSP2_RMQ);
            default -> Optional.empty();
        };
    }

    QuakeBsp read() throws FormatException {
        ImmutableList<Miptex> textures = TextureLump.read(lump(Lump.TEXTURES), false, warnings);
        ImmutableList<QuakeBsp.TexInfo> texInfos = texInfos(textures.size());
        Geometry geometry = new GeometryLumps(
                        lump(Lump.PLANES),
                        lump(Lump.VERTICES),
                        lump(Lump.EDGES),
                        lump(Lump.SURFEDGES),
                        lump(Lump.FACES),
                        format != QuakeBsp.Format.BSP29)
                .read(texInfos.size(), warnings);
        TreeReader trees = new TreeReader(format, geometry, warnings);
        ImmutableIntArray leafFaces = trees.leafFaces(lump(Lump.MARKSURFACES));
        ImmutableList<QuakeBsp.Leaf> leaves = trees.leaves(
                lump(Lump.LEAVES), leafFaces.length(), lump(Lump.VISIBILITY).length());
        ImmutableList<Node> nodes = trees.nodes(lump(Lump.NODES), leaves.size());
        ImmutableList<QuakeBsp.ClipNode> clipNodes = trees.clipNodes(lump(Lump.CLIPNODES));
        return new QuakeBsp(
                format,
                entities(),
                geometry,
                texInfos,
                textures,
                lighting(geometry, texInfos),
                nodes,
                leaves,
                leafFaces,
                new VisData(lump(Lump.VISIBILITY).buffer()),
                clipNodes,
                trees.models(lump(Lump.MODELS), nodes.size(), leaves.size(), clipNodes.size()),
                bspx.lumps().keySet());
    }

    private Region lump(Lump lump) {
        return Objects.requireNonNull(lumps.get(lump));
    }

    private ImmutableList<Entity> entities() {
        byte[] text = new byte[lump(Lump.ENTITIES).length()];
        lump(Lump.ENTITIES).buffer().get(text);
        return ImmutableList.copyOf(Entities.parse(file.file(), text, warnings));
    }

    private ImmutableList<QuakeBsp.TexInfo> texInfos(int textureCount) throws FormatException {
        return lump(Lump.TEXINFO).records(TEXINFO_BYTES, from -> {
            Projection axes = Fields.projection(from);
            int texture = from.getInt();
            if (!Fields.isSane(axes)) {
                warnings.warn(
                        file.file(), "the axes of texture " + texture + " are huge or not finite; they are read as 0");
                axes = Projection.ZERO;
            }
            return new QuakeBsp.TexInfo(axes, texture >= 0 && texture < textureCount ? texture : -1, from.getInt());
        });
    }

    private QuakeBsp.Lighting lighting(Geometry geometry, List<QuakeBsp.TexInfo> texInfos) {
        LightSamples stored = LightSamples.ofGrey(lump(Lump.LIGHTING).buffer());
        Optional<LightSamples> color = colorLump("RGBLIGHTING", LitFile.RGB_BYTES, stored.count())
                .map(LightSamples::ofRgb)
                .or(() -> colorLump("LIGHTING_E5BGR9", LitFile.HDR_BYTES, stored.count())
                        .map(LitFile::fromSharedExponent));
        LightSamples grey =
                stored.count() > 0 ? stored : color.map(LightSamples::toGrey).orElse(stored);
        var layouts = new LightLayouts(geometry, index -> texInfos.get(index).toTexels(), bspx, warnings);
        return new QuakeBsp.Lighting(grey, color, layouts.within(grey.count(), file.file(), warnings));
    }

    private Optional<ByteBuffer> colorLump(String name, int sampleBytes, int greyCount) {
        return bspx.records(name, greyCount > 0 ? greyCount : bspx.length(name) / sampleBytes, sampleBytes, warnings);
    }
}
