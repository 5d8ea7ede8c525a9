package org.quadkit.converters.internal.pack;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** A scene's file. An instance writes the looks of one map or model, and works out what they share only once. */
public final class WorldSchema {
    private static final int BRIGHTEST_STYLE = 1 << 14;
    private static final int MAX_PORTALS = 4096;
    private static final int SKY_BYTES = 1 << 20;
    private static final ImmutableBiMap<String, ParticleSource.Kind> PARTICLES =
            ImmutableBiMap.of("flame", ParticleSource.Kind.FLAME, "teleporter", ParticleSource.Kind.TELEPORTER);

    private final PackOutput pack;
    private final SceneFiles files;
    private final Map<Texture, JsonObject> textures = new HashMap<>();
    private final Map<Model, String> models = new HashMap<>();

    public WorldSchema(PackOutput pack) {
        this.pack = pack;
        files = new SceneFiles(pack);
    }

    static <T> Map<T, Integer> numbered(List<T> distinct) {
        Map<T, Integer> numbers = new HashMap<>();
        distinct.forEach(item -> numbers.put(item, numbers.size()));
        return numbers;
    }

    public JsonObject texture(Texture texture) {
        return textures.computeIfAbsent(texture, key -> TextureSchema.write(texture, pack));
    }

    /** Returns the file's name. The first {@code shared} surfaces are a group that another look may have too. */
    public String write(World world, int shared) throws FormatException {
        List<Texture> used = world.textures().toList();
        Map<Texture, Integer> textureNumbers = numbered(used);
        List<Model> shown = world.modelInstances().stream()
                .map(ModelInstance::model)
                .distinct()
                .toList();
        Map<Model, Integer> modelNumbers = numbered(shown);
        List<Surface> all = world.surfaces();
        List<List<Surface>> groups = Stream.of(all.subList(0, shared), all.subList(shared, all.size()))
                .filter(group -> !group.isEmpty())
                .toList();
        GlobalFog haze = world.haze();
        String name = files.json(
                "scenes",
                Json.object()
                        .put("name", world.name())
                        .put("frameGain", world.frameGain())
                        .put("textures", Json.array(used, this::texture))
                        .put(
                                "materials",
                                Json.array(
                                        world.materials(),
                                        material -> MaterialSchema.write(material, textureNumbers::get)))
                        .put("surfaces", Json.array(groups, group -> SurfaceSchema.write(group, files)))
                        .put("visibility", VisibilitySchema.write(world.visibility(), files))
                        .put("brushEntities", Json.array(world.brushInstances(), WorldSchema::write))
                        .put("lightStyles", world.lightStyles().patterns())
                        .put("fogVolumes", Json.array(world.fogVolumes(), WorldSchema::write))
                        .put("haze", haze == null ? null : write(haze))
                        .put("portals", Json.array(world.portals(), WorldSchema::write))
                        .put("solids", CollisionSchema.write(world.solids(), files))
                        .put("spawns", Json.array(world.spawns(), WorldSchema::write))
                        .put("particleSources", Json.array(world.particleSources(), WorldSchema::write))
                        .put("models", Json.array(shown, this::model))
                        .put(
                                "props",
                                Json.array(
                                        world.modelInstances(),
                                        prop -> PropSchema.write(
                                                prop, Objects.requireNonNull(modelNumbers.get(prop.model())))))
                        .put("entities", files.json("entities", Json.array(world.entities(), WorldSchema::write)))
                        .build());
        readBack(name, used, world.name());
        return name;
    }

    /** A scene that the reader would refuse must fail now, while its source is still there. */
    private void readBack(String file, List<Texture> used, String name) throws FormatException {
        PackInput input = files.input();
        try {
            read(input.json(new Node(name, "$", new JsonPrimitive(file))), used, input);
        } catch (FormatException e) {
            throw new FormatException(name, "is beyond what a pack can hold: " + e.getMessage());
        }
    }

    static List<Texture> textures(Node scene, PackInput pack, Warnings warnings) throws FormatException {
        return ParallelNodes.read(scene.at("textures"), texture -> TextureSchema.read(texture, pack, warnings));
    }

    static World read(Node node, List<Texture> textures, PackInput pack) throws FormatException {
        List<Material> materials = node.list("materials", material -> MaterialSchema.read(material, textures));
        List<FogVolume> fogs = node.list("fogVolumes", WorldSchema::fog);
        List<Surface> surfaces = ImmutableList.copyOf(Iterables.concat(
                node.list("surfaces", group -> SurfaceSchema.read(group, pack, materials.size(), fogs.size()))));
        List<Model> models = ParallelNodes.read(node.at("models"), model -> PropSchema.model(pack.json(model), pack));
        List<SpawnPoint> spawns = node.list("spawns", WorldSchema::spawn);
        node.require(!spawns.isEmpty(), "there is no start point");
        World world = World.builder(
                        node.text("name"), VisibilitySchema.read(node.at("visibility"), pack, surfaces.size()))
                .materials(materials)
                .surfaces(surfaces)
                .instances(
                        node.list("brushEntities", entity -> brushEntity(entity, surfaces.size())),
                        node.list("props", prop -> PropSchema.prop(prop, models, materials.size(), fogs.size())))
                .lightStyles(new LightStyles(node.list("lightStyles", pattern -> pattern.wholes(0, BRIGHTEST_STYLE))))
                .fogVolumes(fogs)
                .haze(node.optional("haze", WorldSchema::haze))
                .portals(node.list("portals", MAX_PORTALS, WorldSchema::portal))
                .solids(CollisionSchema.read(node.at("solids"), pack))
                .spawns(spawns)
                .particleSources(node.list("particleSources", WorldSchema::particleSource))
                .frameGain(node.whole("frameGain", 1, 2))
                .entities(pack.json(node.at("entities")).list(WorldSchema::entity))
                .build();
        reserveDrawing(world, pack);
        return world;
    }

    /** The renderer builds a dome for each sky, and a copy of what each brush entity and prop shows. */
    private static void reserveDrawing(World world, PackInput pack) throws FormatException {
        pack.reserve(SKY_BYTES
                * world.materials().stream()
                        .filter(material -> material.sky() != null)
                        .count());
        for (BrushInstance entity : world.brushInstances()) {
            for (Surface surface : entity.surfacesIn(world.surfaces())) {
                reserveCopy(surface.mesh(), pack);
            }
        }
        for (ModelInstance prop : world.modelInstances()) {
            for (Model.Part part : prop.model().parts()) {
                reserveCopy(part.mesh(), pack);
            }
        }
    }

    private static void reserveCopy(Mesh mesh, PackInput pack) throws FormatException {
        pack.reserveValues(2);
        pack.reserve((long) Integer.BYTES * (mesh.corners().length + mesh.vertexCount()));
    }

    private String model(Model model) {
        return models.computeIfAbsent(model, key -> files.json("models", PropSchema.write(model, files)));
    }

    private static JsonObject write(BrushInstance entity) {
        return Json.object()
                .put("first", entity.firstSurface())
                .put("count", entity.surfaceCount())
                .put("origin", entity.origin())
                .put("model", entity.model())
                .build();
    }

    private static BrushInstance brushEntity(Node node, int surfaces) throws FormatException {
        int first = node.whole("first", 0, surfaces);
        return new BrushInstance(
                first,
                node.whole("count", 0, surfaces - first),
                node.vector("origin"),
                node.whole("model", 0, Integer.MAX_VALUE));
    }

    private static JsonObject write(FogVolume fog) {
        Plane side = fog.surface();
        return Json.object()
                .put("rgb", fog.rgb())
                .put("opaqueDepth", fog.opaqueDepth())
                .put("surface", side == null ? null : Json.numbers(side.x(), side.y(), side.z(), side.distance()))
                .build();
    }

    private static FogVolume fog(Node node) throws FormatException {
        float[] side = node.has("surface") ? node.numbers("surface", 4) : null;
        return new FogVolume(
                node.rgb("rgb"),
                node.number("opaqueDepth"),
                side == null ? null : new Plane(side[0], side[1], side[2], side[3]));
    }

    private static JsonObject write(GlobalFog haze) {
        return Json.object()
                .put("rgb", haze.rgb())
                .put("density", haze.density())
                .put("skyOpacity", haze.skyOpacity())
                .build();
    }

    private static GlobalFog haze(Node node) throws FormatException {
        return new GlobalFog(node.rgb("rgb"), node.number("density"), node.number("skyOpacity"));
    }

    private static JsonObject write(Portal portal) {
        Portal.Exit exit = portal.exit();
        return Json.object()
                .put("marker", portal.marker())
                .put("exit", exit == null ? null : write(exit))
                .build();
    }

    private static JsonObject write(Portal.Exit exit) {
        return Json.object()
                .put("origin", exit.origin())
                .put("forward", exit.forward())
                .put("roll", exit.rollDegrees())
                .put("spin", exit.spinDegreesPerSecond())
                .put("sway", exit.swayDegrees())
                .build();
    }

    private static Portal portal(Node node) throws FormatException {
        return new Portal(
                node.vector("marker"),
                node.optional(
                        "exit",
                        exit -> new Portal.Exit(
                                exit.vector("origin"),
                                exit.vector("forward"),
                                exit.finite("roll"),
                                exit.finite("spin"),
                                exit.finite("sway"))));
    }

    private static JsonObject write(ParticleSource source) {
        Bounds box = source.bounds();
        return Json.object()
                .put("kind", PARTICLES.inverse().get(source.kind()))
                .put("box", Json.numbers(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()))
                .build();
    }

    private static ParticleSource particleSource(Node node) throws FormatException {
        float[] box = node.numbers("box", 6);
        node.require(box[0] <= box[3] && box[1] <= box[4] && box[2] <= box[5], "the box is inside out");
        return new ParticleSource(
                node.word("kind", PARTICLES), new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]));
    }

    private static JsonObject write(SpawnPoint spawn) {
        return Json.object()
                .put("eye", spawn.eye())
                .put("pitch", spawn.pitch())
                .put("yaw", spawn.yaw())
                .build();
    }

    private static SpawnPoint spawn(Node node) throws FormatException {
        return new SpawnPoint(node.vector("eye"), node.finite("pitch"), node.finite("yaw"));
    }

    private static JsonArray write(MapEntity entity) {
        return Json.array(entity.pairs(), pair -> List.of(pair.key(), pair.value()));
    }

    private static MapEntity entity(Node node) throws FormatException {
        return new MapEntity(node.list(pair -> {
            List<String> texts = pair.list(Node::text);
            pair.require(texts.size() == 2, "expected a key and a value");
            return new MapEntity.Pair(texts.get(0), texts.get(1));
        }));
    }
}
