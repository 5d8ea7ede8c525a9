package org.quadkit.converters.internal.tool.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.entity.Entity;

/** Arranges a map as nodes: the fixed world, its entities, the models in it and its sky. */
final class MapDocument {
    /** The sky cube's side, in lengths of the map. */
    private static final float SKY_SIZE = 2;

    private final World world;
    private final ExportOptions options;
    /** Things stand where they spawn. */
    private final WorldState state;

    private final BitSet fixed;
    private final MapMeshes meshes;
    private final Map<List<Integer>, List<Primitive>> brushMeshes = new HashMap<>();

    private MapDocument(World world, ExportOptions options) {
        this.world = world;
        this.options = options;
        state = world.simulation().stateAt(0);
        fixed = world.staticSurfaceNumbers();
        BitSet used = new BitSet();
        world.placedSurfaces(state).forEach(placed -> used.set(placed.number()));
        meshes = new MapMeshes(world, used, options);
    }

    static Document of(World world, ExportOptions options) {
        return new MapDocument(world, options).document();
    }

    private Document document() {
        List<Integer> unclaimed = IntStream.range(0, world.instances().size())
                .filter(state::isPresent)
                .filter(number ->
                        !(world.instances().get(number) instanceof BrushInstance brush) || brush.hasSurfaces())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<Node> entities = IntStream.range(0, world.entities().size())
                .mapToObj(number -> entity(number, unclaimed))
                .toList();
        List<Node> models = unclaimed.stream().map(this::instance).toList();
        List<Node> nodes = new ArrayList<>();
        nodes.add(Node.shape("world", new Matrix4f(), meshes.ofSurfaces(fixed.stream())));
        nodes.add(Node.group("entities", entities));
        nodes.add(Node.group("models", models));
        if (options.sky()) {
            sky().ifPresent(nodes::add);
        }
        SpawnPoint start = world.spawns().get(0);
        Matrix4f camera = Node.placed(start.eye(), Node.axes(start.pitch(), start.yaw(), 0), options)
                .rotateY((float) -Math.PI / 2);
        return new Document(world.name(), nodes, Optional.of(camera), List.of(), List.of());
    }

    private Node instance(int number) {
        Transform pose = state.transform(world, number);
        if (world.instances().get(number) instanceof ModelInstance model) {
            Matrix3f axes = new Matrix3f(model.effective(pose).rotation()).mul(model.axes());
            return Node.shape(model.model().name(), Node.placed(pose.origin(), axes, options), meshes.ofModel(model));
        }
        return Node.shape(
                "brush model", Node.placed(pose.origin(), new Matrix3f(pose.rotation()), options), mesh((BrushInstance)
                        world.instances().get(number)));
    }

    /** Takes the entity's shape, if it is drawn, out of {@code unclaimed}. */
    private Node entity(int number, List<Integer> unclaimed) {
        MapEntity source = world.entities().get(number);
        Entity entity = source.parsed();
        String name = (entity.className().isEmpty() ? "entity" : entity.className())
                + entity.get("targetname").map(target -> " " + target).orElse("");
        String model = entity.get("model").orElse("").strip();
        Vector3fc origin = source.vector("origin").orElseGet(Vector3f::new);
        if (!model.startsWith("*")) {
            float[] angles = entity.vector("angles", 0, entity.number("angle", 0), 0);
            Matrix4f matrix = Node.placed(origin, Node.axes(angles[0], angles[1], angles[2]), options);
            return new Node(name, matrix, List.of(), source.pairs(), List.of());
        }
        // A brush entity's angle is the way that it moves, and does not turn it.
        for (Integer instance : unclaimed) {
            // A version 1 pack does not say whose an instance is.
            if (world.instances().get(instance) instanceof BrushInstance brush
                    && brush.model() > 0
                    && (brush.entity() == Instance.NO_ENTITY
                            ? model.equals("*" + brush.model())
                                    && brush.origin().distance(origin) < 1
                            : brush.entity() == number)) {
                unclaimed.remove(instance);
                Transform pose = state.transform(world, instance);
                return new Node(
                        name,
                        Node.placed(pose.origin(), new Matrix3f(pose.rotation()), options),
                        mesh(brush),
                        source.pairs(),
                        List.of());
            }
        }
        return new Node(name, placed(origin), List.of(), source.pairs(), List.of());
    }

    private Matrix4f placed(Vector3fc origin) {
        return Node.placed(origin, new Matrix3f(), options);
    }

    private List<Primitive> mesh(BrushInstance brush) {
        int first = brush.firstSurface();
        return brushMeshes.computeIfAbsent(
                List.of(first, brush.surfaceCount()),
                key -> meshes.ofSurfaces(IntStream.range(first, first + brush.surfaceCount())));
    }

    /** Of several skies, the one that covers most. */
    private Optional<Node> sky() {
        double[] areas = new double[world.materials().size()];
        Bounds bounds = Bounds.EMPTY;
        for (Surface surface : fixed.stream().mapToObj(world.surfaces()::get).toList()) {
            bounds = bounds.union(surface.mesh().bounds());
            areas[surface.material()] +=
                    world.materials().get(surface.material()).sky() == null
                            ? 0
                            : surface.mesh().area();
        }
        Vector3f least = new Vector3f(bounds.minX(), bounds.minY(), bounds.minZ());
        Vector3f size = new Vector3f(bounds.maxX(), bounds.maxY(), bounds.maxZ()).sub(least);
        return IntStream.range(0, areas.length)
                .filter(number -> areas[number] > 0)
                .boxed()
                .max(Comparator.comparingDouble(number -> areas[number]))
                .map(world.materials()::get)
                .map(material -> new SkyCube(material, Objects.requireNonNull(material.sky()), world.frameGain()))
                .map(cube -> Node.shape(
                        "sky",
                        placed(least.fma(0.5f, size)),
                        cube.mesh(SKY_SIZE / 2 * size.get(size.maxComponent()), options)));
    }
}
