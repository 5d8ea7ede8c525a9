package org.quadkit.formats.bsp.quake;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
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
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.internal.Region;

/**
 * A compiled Quake or Half-Life map. Every index and range is in range, no node has two parents, and neither tree has a
 * cycle or more than 2,048 levels. Boxes are as the file has them, and may be nonsense.
 */
public final class QuakeBsp implements ClassicBsp {

    private final Format format;
    private final List<Entity> entities;
    private final Geometry geometry;
    private final List<TexInfo> texInfos;
    private final List<Miptex> textures;
    private final Lighting lighting;
    private final List<Node> nodes;
    private final List<Leaf> leaves;
    private final IntArray leafFaces;
    private final VisData visibility;
    private final List<ClipNode> clipNodes;
    private final List<Model> models;
    private final ImmutableMap<String, Region> extensions;

    QuakeBsp(
            Format format,
            ImmutableList<Entity> entities,
            Geometry geometry,
            ImmutableList<TexInfo> texInfos,
            ImmutableList<Miptex> textures,
            Lighting lighting,
            ImmutableList<Node> nodes,
            ImmutableList<Leaf> leaves,
            IntArray leafFaces,
            VisData visibility,
            ImmutableList<ClipNode> clipNodes,
            ImmutableList<Model> models,
            ImmutableMap<String, Region> extensions) {
        this.format = format;
        this.entities = entities;
        this.geometry = geometry;
        this.texInfos = texInfos;
        this.textures = textures;
        this.lighting = lighting;
        this.nodes = nodes;
        this.leaves = leaves;
        this.leafFaces = leafFaces;
        this.visibility = visibility;
        this.clipNodes = clipNodes;
        this.models = models;
        this.extensions = extensions;
    }

    /** Parses a whole file; {@code file} is its name in errors and warnings. */
    public static QuakeBsp read(String file, byte[] content, Warnings warnings) throws FormatException {
        return new QuakeBspReader(file, content, warnings).read();
    }

    /** The same map with other entities, such as those of a {@code .ent} file. */
    public QuakeBsp withEntities(List<Entity> replacement) {
        return new QuakeBsp(
                format,
                ImmutableList.copyOf(replacement),
                geometry,
                ImmutableList.copyOf(texInfos),
                ImmutableList.copyOf(textures),
                lighting,
                ImmutableList.copyOf(nodes),
                ImmutableList.copyOf(leaves),
                leafFaces,
                visibility,
                ImmutableList.copyOf(clipNodes),
                ImmutableList.copyOf(models),
                extensions);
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

    /** The textures, which texinfos name by index. */
    public List<Miptex> textures() {
        return textures;
    }

    /** The baked light. */
    public Lighting lighting() {
        return lighting;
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

    /** The potentially visible sets (PVS). */
    public VisData visibility() {
        return visibility;
    }

    /** The collision hulls of all models. */
    public List<ClipNode> clipNodes() {
        return clipNodes;
    }

    @Override
    public List<Model> models() {
        return models;
    }

    /** The names of the BSPX lumps, whether they are read or not. */
    public Set<String> extensions() {
        return extensions.keySet();
    }

    /** The bytes of a BSPX lump, read-only. */
    public Optional<ByteBuffer> extension(String name) {
        return Optional.ofNullable(extensions.get(name))
                .map(lump -> lump.buffer().asReadOnlyBuffer());
    }

    @Override
    public List<LightLayout> lightLayouts() {
        return lighting.layouts();
    }

    /** The variants of the file format. */
    public enum Format {
        /** The original, with 16-bit indices and bounds. */
        BSP29,
        /** 32-bit indices, and bounds as floats. */
        BSP2,
        /** The forerunner of BSP2, which begins with {@code 2PSB}: 32-bit indices, 16-bit bounds. */
        BSP2_RMQ,
        /** Half-Life's: as the original, with light in colour and a palette in each texture. */
        BSP30,
        /** The same with the first two lumps swapped, as in Blue Shift. It too says version 30. */
        BSP30_BLUE_SHIFT;

        /** Whether it is one of Half-Life's two. */
        public boolean isHalfLife() {
            return this == BSP30 || this == BSP30_BLUE_SHIFT;
        }
    }

    /**
     * A texinfo: how a texture is projected onto faces.
     *
     * @param toTexels from the world to texels
     * @param texture an index into the textures, or -1 where the file names a slot that it lacks
     */
    public record TexInfo(Projection toTexels, int texture, int flags) {
        /** Whether the compiler was told not to light it, as for sky and classic liquids. */
        public boolean isSpecial() {
            return (flags & 1) != 0;
        }
    }

    /**
     * The baked light.
     *
     * @param grey the light lump, or where that is empty the grey of {@code color}; no samples if the map is not lit
     * @param color the same samples in colour, from BSPX or from Half-Life's light lump
     * @param layouts one for each face, with the BSPX lumps applied; they hold for a {@link LitFile} too
     */
    public record Lighting(LightSamples grey, Optional<LightSamples> color, List<LightLayout> layouts) {
        /** Keeps immutable copies. */
        public Lighting {
            layouts = ImmutableList.copyOf(layouts);
        }
    }

    /**
     * A BSP leaf: a convex region of space. Leaf 0 stands for all that is solid.
     *
     * @param contents one of {@link Contents}
     * @param visOffset where its row starts in the {@link VisData}, or -1 if it sees everything
     * @param firstFace with {@code faceCount}, a range of the leaf faces
     * @param ambientLevels the loudness of water, sky, slime and lava, a byte each from the lowest
     */
    public record Leaf(int contents, int visOffset, Box bounds, int firstFace, int faceCount, int ambientLevels)
            implements BspLeaf {
        @Override
        public boolean isAir() {
            return contents == Contents.EMPTY;
        }
    }

    /** A node of a collision hull. A child is a clip node's index or, if negative, one of {@link Contents}. */
    public record ClipNode(int plane, int front, int back) {}

    /**
     * The world or a brush entity.
     *
     * @param headNode the root of its rendering BSP tree (hull 0), written as a {@link Node}'s child is
     * @param clipHeads the roots of hulls 1 (the player's), 2 and 3, written as a {@link ClipNode}'s child is; a hull
     *     that the file lacks is {@link Contents#EMPTY}
     * @param visLeafCount for the world, how many leaves from leaf 1 on have a bit in each row of the {@link VisData}
     */
    public record Model(
            Box bounds, Vec3 origin, int headNode, IntArray clipHeads, int visLeafCount, int firstFace, int faceCount)
            implements BspModel {}
}
