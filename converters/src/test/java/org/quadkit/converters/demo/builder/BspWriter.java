package org.quadkit.converters.demo.builder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays a compiled map out as IBSP46. Every cluster sees every other. */
final class BspWriter {
    private static final Vec GRID_CELL = new Vec(64, 64, 128);
    private static final int POSITION_STEPS = 32;
    private static final int PLANAR = 1;
    private static final int PATCH = 2;

    private final Lump shaders = new Lump();
    private final Lump planes = new Lump();
    private final Lump leaves = new Lump();
    private final Lump leafSurfaces = new Lump();
    private final Lump leafBrushes = new Lump();
    private final Lump brushes = new Lump();
    private final Lump sides = new Lump();
    private final Lump vertices = new Lump();
    private final Lump indices = new Lump();
    private final Lump surfaces = new Lump();
    private final Map<String, Integer> shaderIndices = new HashMap<>();
    private final Map<List<Object>, Integer> planeIndices = new HashMap<>();
    private final List<Box> surfaceBounds;
    private final List<Box> brushBounds;
    private final IdentityHashMap<Surface, Box> detailGroups;
    private final Atlas atlas;
    private final Light light;
    private int nodeCount;
    private int clusters;

    BspWriter(List<Surface> allSurfaces, List<Brush> allBrushes, Light light) {
        this.light = light;
        atlas = new Atlas(allSurfaces);
        detailGroups = DetailGroups.bounds(allSurfaces);
        surfaceBounds = allSurfaces.stream().map(Surface::bounds).toList();
        brushBounds = allBrushes.stream().map(Brush::box).toList();
        allSurfaces.forEach(this::addSurface);
        allBrushes.forEach(this::addBrush);
    }

    /** Each of {@code triggers} becomes a model, numbered from 1. */
    byte[] write(String entities, Tree tree, List<Box> triggers) {
        // By custom leaf 0 is solid and not in the tree.
        addLeaf(new Tree.Leaf(new Box(tree.box().min(), tree.box().min()), true));
        Lump nodes = new Lump();
        addTree(tree, nodes);
        Lump models = new Lump()
                .vectors(tree.box().min(), tree.box().max())
                .ints(0, surfaceBounds.size(), 0, brushBounds.size());
        for (Box trigger : triggers) {
            models.vectors(trigger.min(), trigger.max()).ints(surfaceBounds.size(), 0, brushes.count(), 1);
            addBrush(new Brush(trigger, Finish.of(Shader.TRIGGER)));
        }
        return file(List.of(
                new Lump().bytes((entities + "\0").getBytes(ISO_8859_1)),
                shaders,
                planes,
                nodes,
                leaves,
                leafSurfaces,
                leafBrushes,
                models,
                brushes,
                sides,
                vertices,
                indices,
                /* fogs */ new Lump(),
                surfaces,
                new Lump().bytes(atlas.pages(light)),
                lightGrid(tree),
                visibility()));
    }

    private static byte[] file(List<Lump> lumps) {
        Lump header = new Lump().bytes("IBSP".getBytes(ISO_8859_1)).ints(46);
        Lump body = new Lump();
        int offset = 8 + 8 * lumps.size();
        for (Lump lump : lumps) {
            byte[] bytes = lump.toBytes();
            int padded = (bytes.length + 3) / 4 * 4;
            header.ints(offset, bytes.length);
            body.bytes(Arrays.copyOf(bytes, padded));
            offset += padded;
        }
        return header.bytes(body.toBytes()).toBytes();
    }

    private int shader(Shader shader) {
        return shaderIndices.computeIfAbsent(
                shader.name(),
                name -> shaders.bytes(Arrays.copyOf(name.getBytes(ISO_8859_1), 64))
                        .ints(shader.kind().surfaceFlags, shader.kind().contents)
                        .next());
    }

    /** The plane that faces up the axis; its opposite has the next index. */
    private int plane(int axis, double at) {
        return planeIndices.computeIfAbsent(List.of(axis, at), key -> {
            Vec normal = Vec.unit(axis);
            planes.vectors(normal).floats(at).vectors(normal.times(-1)).floats(-at);
            return 2 * planes.next();
        });
    }

    private void addBrush(Brush brush) {
        brushes.ints(sides.count(), 6, shader(brush.finish().wall())).next();
        for (int axis = 0; axis < 3; axis++) {
            Vec normal = Vec.unit(axis);
            sides.ints(
                            plane(axis, brush.box().min().get(axis)) + 1,
                            shader(brush.finish().facing(normal.times(-1))))
                    .next();
            sides.ints(
                            plane(axis, brush.box().max().get(axis)),
                            shader(brush.finish().facing(normal)))
                    .next();
        }
    }

    private void addSurface(Surface surface) {
        Atlas.Place place = atlas.placeOf(surface);
        int count = surface.vertices().size();
        surfaces.ints(shader(surface.shader()), -1, surface.patchWidth() > 0 ? PATCH : PLANAR)
                .ints(
                        vertices.count(),
                        count,
                        indices.count(),
                        surface.triangles().size())
                .ints(place.page(), place.x(), place.y(), place.width(), place.height());
        if (surface.patchWidth() > 0) {
            Box group = detailGroups.get(surface);
            surfaces.vectors(Vec.ZERO, group.min(), group.max(), Vec.ZERO)
                    .ints(surface.patchWidth(), count / surface.patchWidth());
        } else {
            surfaces.vectors(
                            Vec.ZERO,
                            Vec.ZERO,
                            Vec.ZERO,
                            surface.vertices().get(0).normal())
                    .ints(0, 0);
        }
        surface.triangles().forEach(index -> indices.ints(index).next());
        byte[] colour = Light.bytes(meanLight(surface));
        for (Surface.Vertex vertex : surface.vertices()) {
            Vec lightmap = place.coordinates(vertex.sample());
            vertices.rounded(POSITION_STEPS, vertex.corner().position())
                    .rounded(1024, vertex.corner().s(), vertex.corner().t(), lightmap.x(), lightmap.y())
                    .rounded(128, vertex.normal())
                    .bytes(colour)
                    .bytes((byte) Math.round(255 * vertex.corner().alpha()))
                    .next();
        }
    }

    /** Only a game with lightmaps turned off shows vertex colours, so one a surface will do, and it compresses. */
    private Vec meanLight(Surface surface) {
        Light source = surface.shader().isLit() ? light : Light.EVEN;
        return surface.vertices().stream()
                .map(vertex -> source.on(surface.chart(), vertex.sample()))
                .reduce(Vec.ZERO, Vec::plus)
                .times(1.0 / surface.vertices().size());
    }

    /** Appends the tree in depth-first order, and gives the number by which its parent refers to it. */
    private int addTree(Tree tree, Lump nodes) {
        if (!(tree instanceof Tree.Node node)) {
            return -1 - addLeaf((Tree.Leaf) tree);
        }
        int index = nodeCount++;
        Lump below = new Lump();
        nodes.ints(plane(node.axis(), node.at()), addTree(node.front(), below), addTree(node.back(), below))
                .wholeBounds(node.box())
                .bytes(below.toBytes());
        return index;
    }

    private int addLeaf(Tree.Leaf leaf) {
        leaves.ints(leaf.solid() ? -1 : clusters++, leaf.solid() ? -1 : 0).wholeBounds(leaf.box());
        list(leaf.solid() ? List.of() : surfaceBounds, leaf.box().grown(0.1), leafSurfaces);
        list(brushBounds, leaf.box(), leafBrushes);
        return leaves.next();
    }

    private void list(List<Box> candidates, Box space, Lump list) {
        int first = list.count();
        IntStream.range(0, candidates.size())
                .filter(i -> space.overlaps(candidates.get(i)))
                .forEach(i -> list.ints(i).next());
        leaves.ints(first, list.count() - first);
    }

    private Lump visibility() {
        int rowBytes = (clusters + 63) / 64 * 8;
        byte[] rows = new byte[clusters * rowBytes];
        Arrays.fill(rows, (byte) 255);
        return new Lump().ints(clusters, rowBytes).bytes(rows);
    }

    private Lump lightGrid(Tree tree) {
        Lump grid = new Lump();
        for (double z : gridLines(tree.box(), 2)) {
            for (double y : gridLines(tree.box(), 1)) {
                for (double x : gridLines(tree.box(), 0)) {
                    // Off the floors and walls, which tend to lie on the grid.
                    Vec point = new Vec(x, y, z).plus(Vec.ONE, 0.5);
                    grid.bytes(tree.isSolidAt(point) ? new byte[8] : gridPoint(light.at(point)));
                }
            }
        }
        return grid;
    }

    private static double[] gridLines(Box bounds, int axis) {
        double cell = GRID_CELL.get(axis);
        int first = (int) Math.ceil(bounds.min().get(axis) / cell);
        int last = (int) Math.floor(bounds.max().get(axis) / cell);
        return IntStream.rangeClosed(first, last).mapToDouble(i -> i * cell).toArray();
    }

    private static byte[] gridPoint(Light.Probe probe) {
        Vec direction = probe.direction();
        double fromZenith = StrictMath.acos(direction.z());
        double yaw = StrictMath.atan2(direction.y(), direction.x());
        return new Lump()
                .bytes(Light.bytes(probe.ambient()))
                .bytes(Light.bytes(probe.directed()))
                .bytes((byte) Math.round(fromZenith * 128 / Math.PI), (byte) Math.round(yaw * 128 / Math.PI))
                .toBytes();
    }
}
