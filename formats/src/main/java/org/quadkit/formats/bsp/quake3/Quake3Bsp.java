package org.quadkit.formats.bsp.quake3;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.List;
import org.quadkit.formats.Box;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.entity.Entity;

/**
 * A Quake III map. Every index in it is in range, every number is finite, there is at least one leaf and one model
 * (the first is the fixed world), no node has two parents, and the tree has no cycle and at most 2,048 levels.
 */
public final class Quake3Bsp {
    /** The width and height of a lightmap page. */
    public static final int PAGE_SIDE = 128;
    /** The bytes of a lightmap page: rows of red, green and blue. */
    public static final int PAGE_BYTES = PAGE_SIDE * PAGE_SIDE * 3;
    /** In a shader's surface flags: it is not drawn. */
    public static final int SURFACE_NO_DRAW = 0x80;

    /** In a shader's contents: a wall. */
    public static final int CONTENTS_SOLID = 1;

    /** In a shader's contents: unseen, and solid to players alone. */
    public static final int CONTENTS_PLAYER_CLIP = 0x10000;

    private final ImmutableList<Entity> entities;
    private final ImmutableList<Shader> shaders;
    private final ImmutableList<BspPlane> planes;
    private final ImmutableList<Node> nodes;
    private final ImmutableList<Leaf> leaves;
    private final IntArray leafSurfaces;
    private final IntArray leafBrushes;
    private final ImmutableList<Model> models;
    private final ImmutableList<Brush> brushes;
    private final ImmutableList<BrushSide> brushSides;
    private final ImmutableList<Vertex> vertices;
    private final IntArray indices;
    private final ImmutableList<Fog> fogs;
    private final ImmutableList<Surface> surfaces;
    private final ByteBuffer lightmaps;
    private final ByteBuffer lightGrid;
    private final Clusters clusters;

    private Quake3Bsp(LumpReader lumps, Repairs repairs) throws FormatException {
        entities = lumps.entities();
        shaders = lumps.shaders();
        planes = lumps.planes();
        nodes = repairs.nodes(lumps.nodes());
        leafSurfaces = lumps.integers(Lump.LEAF_SURFACES);
        leafBrushes = lumps.integers(Lump.LEAF_BRUSHES);
        leaves = repairs.leaves(lumps.leaves(), leafSurfaces.length(), leafBrushes.length());
        models = lumps.models();
        brushes = lumps.brushes();
        brushSides = lumps.brushSides();
        vertices = lumps.vertices();
        indices = lumps.integers(Lump.INDICES);
        fogs = lumps.fogs(brushes);
        surfaces = repairs.surfaces(lumps.surfaces(fogs.size()), vertices.size(), indices);
        lightmaps = lumps.copy(Lump.LIGHTMAPS);
        lightGrid = lumps.copy(Lump.LIGHT_GRID);
        clusters = lumps.clusters();
    }

    /** Reads a map; {@code file} names it in errors and warnings. */
    public static Quake3Bsp read(String file, byte[] content, Warnings warnings) throws FormatException {
        var lumps = new LumpReader(file, content, warnings);
        var bsp = new Quake3Bsp(lumps, new Repairs(lumps, warnings));
        new CrossReferences(bsp, lumps).check();
        return bsp;
    }

    /** The entities; the first is the worldspawn. */
    public List<Entity> entities() {
        return entities;
    }

    /** The shaders that surfaces, brushes and sides name by index. */
    public List<Shader> shaders() {
        return shaders;
    }

    /** The planes of nodes and brush sides. */
    public List<BspPlane> planes() {
        return planes;
    }

    /** The tree, whose root is node 0; with no nodes, all space is leaf 0. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The leaves of the BSP tree. */
    public List<Leaf> leaves() {
        return leaves;
    }

    /** Surface numbers, of which each leaf has a range. */
    public IntArray leafSurfaces() {
        return leafSurfaces;
    }

    /** Brush numbers, of which each leaf has a range. */
    public IntArray leafBrushes() {
        return leafBrushes;
    }

    /** The world, then the models of brush entities. */
    public List<Model> models() {
        return models;
    }

    /** The convex volumes that things collide with. */
    public List<Brush> brushes() {
        return brushes;
    }

    /** The brush sides, of which each brush has a range. */
    public List<BrushSide> brushSides() {
        return brushSides;
    }

    /** The vertices, of which each surface has a range. */
    public List<Vertex> vertices() {
        return vertices;
    }

    /**
     * The triangle indices, of which each surface has a {@link Run}. They are relative to the surface's first vertex.
     */
    public IntArray indices() {
        return indices;
    }

    /** The fog volumes that surfaces name by index. */
    public List<Fog> fogs() {
        return fogs;
    }

    /** The draw surfaces, of which each model has a range. */
    public List<Surface> surfaces() {
        return surfaces;
    }

    /** The lightmap pages, {@link #PAGE_BYTES} each; read-only. */
    public ByteBuffer lightmaps() {
        return lightmaps.asReadOnlyBuffer();
    }

    /**
     * The light grid, with eight bytes per cell: ambient colour, directed colour, and the direction as two angles;
     * read-only.
     */
    public ByteBuffer lightGrid() {
        return lightGrid.asReadOnlyBuffer();
    }

    /** The potentially visible sets (PVS). */
    public Clusters clusters() {
        return clusters;
    }

    /** A range of records in another lump. An empty one begins at 0. */
    public record Run(int first, int count) {
        /** The index after the last. */
        public int end() {
            return first + count;
        }

        /** The run's part of {@code all}. */
        public <T> List<T> of(List<T> all) {
            return all.subList(first, end());
        }

        /** The run's part of {@code all}. */
        public IntArray of(IntArray all) {
            return all.subArray(first, end());
        }
    }

    /** A shader's name, with the flags that the compiler took from its script. */
    public record Shader(String name, int surfaceFlags, int contents) {}

    /** A child is a node's index, or the complement ({@code ~}) of a leaf's. */
    public record Node(int plane, int front, int back, Box bounds) {}

    /**
     * A BSP leaf: a convex region of space.
     *
     * @param cluster negative in solid space; it may be past the end of {@link #clusters()}
     * @param surfaces in {@link #leafSurfaces()}
     * @param brushes in {@link #leafBrushes()}
     */
    public record Leaf(int cluster, int area, Box bounds, Run surfaces, Run brushes) {}

    /** The fixed world or a brush entity. The runs are in {@link #surfaces()} and {@link #brushes()}. */
    public record Model(Box bounds, Run surfaces, Run brushes) {}

    /** The space behind all the planes of a run of {@link #brushSides()}; its shader gives its contents. */
    public record Brush(Run sides, int shader) {}

    /** A plane that faces out of its brush. */
    public record BrushSide(int plane, int shader) {}

    /** A corner of a triangle or a control point of a patch. Light coordinates run from 0 to 1 across a page. */
    public record Vertex(Vec3 position, float s, float t, float lightS, float lightT, Vec3 normal, int argb) {}

    /**
     * A brush full of fog.
     *
     * @param brush its index, or -1 for the fog that some compilers put in the whole map
     * @param visibleSide which of the brush's sides the fog is seen through, or -1
     */
    public record Fog(String shader, int brush, int visibleSide) {}

    /**
     * A draw surface.
     *
     * @param fog an index into {@link #fogs()}, or -1
     * @param vertices for a patch, {@code patchHeight} rows of {@code patchWidth} control points; both are odd and at
     *     least 3
     * @param indices whole triangles; empty for patches and flares
     * @param lightmap a page (which may not exist), -1 for none, -2 for white or -3 for vertex light
     * @param origin a flare's position
     * @param normal of a planar face or a flare
     */
    public record Surface(
            int shader,
            int fog,
            Kind kind,
            Run vertices,
            Run indices,
            int lightmap,
            Vec3 origin,
            Vec3 normal,
            int patchWidth,
            int patchHeight) {
        /** What a surface is made of. */
        public enum Kind {
            /** A kind that the game does not know. It has no vertices. */
            UNKNOWN,
            /** A flat face, as triangles. */
            PLANAR,
            /** A grid of biquadratic Bezier patches. */
            PATCH,
            /** The triangles of a model that was compiled in. */
            MESH,
            /** A lens flare, at a point. */
            FLARE
        }
    }

    /** The potentially visible sets. A map that was not vis'ed has none. */
    public static final class Clusters {
        private final int count;
        private final int rowBytes;
        private final ByteBuffer rows;

        Clusters(int count, int rowBytes, ByteBuffer rows) {
            this.count = count;
            this.rowBytes = rowBytes;
            this.rows = rows;
        }

        /** The number of clusters. */
        public int count() {
            return count;
        }

        /** The length of a cluster's row. */
        public int rowBytes() {
            return rowBytes;
        }

        /** A row for each cluster, with a bit for each that it may see, lowest first; read-only. */
        public ByteBuffer rows() {
            return rows.asReadOnlyBuffer();
        }
    }
}
