package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.container.SceneFiles;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.pack.v2.Version2;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.DefinedModel;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.MapEntity;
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

/** Writes the scenes of one map or asset, and encodes the textures and models that they share only once. */
final class WorldWriter {
    private final PackOutput pack;
    private final SceneFiles files;
    private final Map<Texture, JsonObject> textures = new HashMap<>();
    private final Map<Model, String> models = new HashMap<>();

    WorldWriter(PackOutput pack) {
        this.pack = pack;
        files = new SceneFiles(pack);
    }

    static <T> Map<T, Integer> numbered(List<T> distinct) {
        Map<T, Integer> numbers = new HashMap<>();
        distinct.forEach(item -> numbers.put(item, numbers.size()));
        return numbers;
    }

    JsonObject texture(Texture texture) {
        return textures.computeIfAbsent(texture, key -> TextureWriter.write(texture, pack));
    }

    /** Returns the file's name. The first {@code shared} surfaces are a group that another variant may have too. */
    String write(World world, int shared) throws FormatException {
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
        GlobalFog fog = world.globalFog();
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
                                        material -> MaterialWriter.write(material, textureNumbers::get)))
                        .put("surfaces", Json.array(groups, group -> SurfaceWriter.write(group, files)))
                        .put("visibility", VisibilityWriter.write(world.visibility(), files))
                        .put("brushEntities", Json.array(world.brushInstances(), WorldWriter::write))
                        .put("lightStyles", world.lightStyles().patterns())
                        .put("fogVolumes", Json.array(world.fogVolumes(), WorldWriter::write))
                        .put("haze", fog == null ? null : write(fog))
                        .put("portals", Json.array(world.portals(), WorldWriter::write))
                        .put(
                                "solids",
                                CollisionWriter.write(
                                        world.collision(), !world.entitySpawns().isEmpty(), files))
                        .put("spawns", Json.array(world.spawns(), WorldWriter::write))
                        .put("particleSources", Json.array(world.particleSources(), WorldWriter::write))
                        .put("models", Json.array(shown, this::model))
                        .put(
                                "props",
                                Json.array(
                                        world.modelInstances(),
                                        prop -> ModelWriter.write(
                                                prop, Objects.requireNonNull(modelNumbers.get(prop.model())))))
                        .put("entities", files.json("entities", Json.array(world.entities(), WorldWriter::write)))
                        .put(
                                "entitySpawns",
                                world.entitySpawns().isEmpty()
                                        ? null
                                        : files.json("entities", Json.array(world.entitySpawns(), WorldWriter::write)))
                        .put(
                                "progs",
                                RecordedSpawnWriter.write(world)
                                        .map(spawned -> files.json("entities", spawned))
                                        .orElse(null))
                        .build());
        readBack(name, used, world.name());
        return name;
    }

    /** A scene that the reader would refuse must fail now, while its source is still there. */
    private void readBack(String file, List<Texture> used, String name) throws FormatException {
        PackInput input = files.input();
        try {
            Version2.SCHEMA.scenes().read(input.json(new Node(name, "$", new JsonPrimitive(file))), used, input);
        } catch (FormatException e) {
            throw new FormatException(name, "is beyond what a pack can hold: " + e.getMessage());
        }
    }

    private String model(Model model) {
        return models.computeIfAbsent(model, key -> files.json("models", ModelWriter.write(model, files)));
    }

    private static JsonObject write(BrushInstance entity) {
        return Json.object()
                .put("first", entity.firstSurface())
                .put("count", entity.surfaceCount())
                .put("origin", entity.origin())
                .put("model", entity.model())
                .put("entity", entityOf(entity))
                .put("alternates", entity.alternates().isEmpty() ? null : entity.alternates())
                .build();
    }

    static @Nullable Integer entityOf(Instance instance) {
        return instance.entity() == Instance.NO_ENTITY ? null : instance.entity();
    }

    private static JsonObject write(EntitySpawn spawn) {
        Json json = Json.object().put("entity", spawn.entity());
        Bounds box = spawn.brushBounds();
        if (!box.equals(Bounds.EMPTY)) {
            json.put("min", Json.numbers(box.minX(), box.minY(), box.minZ()))
                    .put("max", Json.numbers(box.maxX(), box.maxY(), box.maxZ()));
        }
        DefinedModel model = spawn.model();
        if (model != null) {
            json.put(
                    "model",
                    Json.object()
                            .put("file", model.file())
                            .put("skin", model.skin())
                            .put("frame", model.frame())
                            .put("scale", model.scale())
                            .build());
        }
        return json.build();
    }

    private static JsonObject write(FogVolume fog) {
        Plane side = fog.surface();
        return Json.object()
                .put("rgb", fog.rgb())
                .put("opaqueDepth", fog.opaqueDepth())
                .put("surface", side == null ? null : Json.numbers(side.x(), side.y(), side.z(), side.distance()))
                .build();
    }

    private static JsonObject write(GlobalFog fog) {
        return Json.object()
                .put("rgb", fog.rgb())
                .put("density", fog.density())
                .put("skyOpacity", fog.skyOpacity())
                .build();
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

    private static JsonObject write(ParticleSource source) {
        Bounds box = source.bounds();
        return Json.object()
                .put("kind", Words.of(Words.PARTICLES, source.kind()))
                .put("box", Json.numbers(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ()))
                .build();
    }

    private static JsonObject write(SpawnPoint spawn) {
        return Json.object()
                .put("eye", spawn.eye())
                .put("pitch", spawn.pitch())
                .put("yaw", spawn.yaw())
                .build();
    }

    private static JsonArray write(MapEntity entity) {
        return Json.array(entity.pairs(), pair -> List.of(pair.key(), pair.value()));
    }
}
