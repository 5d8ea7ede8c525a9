package org.quadkit.converters.internal.pack.v1;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.container.ParallelNodes;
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

/** Reads a scene's file. */
public final class WorldReader {
    private static final int MAX_STYLE_VALUE = 1 << 14;
    private static final int MAX_PORTALS = 4096;
    private static final int SKY_BYTES = 1 << 20;

    private WorldReader() {}

    static List<Texture> textures(Node scene, PackInput pack, Warnings warnings) throws FormatException {
        return ParallelNodes.read(scene.at("textures"), texture -> TextureReader.read(texture, pack, warnings));
    }

    public static World read(Node node, List<Texture> textures, PackInput pack) throws FormatException {
        List<Material> materials = node.list("materials", material -> MaterialReader.read(material, textures));
        List<FogVolume> fogs = node.list("fogVolumes", WorldReader::fog);
        List<Surface> surfaces = ImmutableList.copyOf(Iterables.concat(
                node.list("surfaces", group -> SurfaceReader.read(group, pack, materials.size(), fogs.size()))));
        List<Model> models = ParallelNodes.read(node.at("models"), model -> ModelReader.model(pack.json(model), pack));
        List<SpawnPoint> spawns = node.list("spawns", WorldReader::spawn);
        node.require(!spawns.isEmpty(), "there is no start point");
        World world = World.builder(
                        node.text("name"), VisibilityReader.read(node.at("visibility"), pack, surfaces.size()))
                .materials(materials)
                .surfaces(surfaces)
                .instances(
                        node.list("brushEntities", entity -> brushEntity(entity, surfaces.size())),
                        node.list("props", prop -> ModelReader.prop(prop, models, materials.size(), fogs.size())))
                .lightStyles(new LightStyles(node.list("lightStyles", pattern -> pattern.wholes(0, MAX_STYLE_VALUE))))
                .fogVolumes(fogs)
                .globalFog(node.optional("haze", WorldReader::globalFog))
                .portals(node.list("portals", MAX_PORTALS, WorldReader::portal))
                .collision(CollisionReader.read(node.at("solids"), pack))
                .spawns(spawns)
                .particleSources(node.list("particleSources", WorldReader::particleSource))
                .frameGain(node.whole("frameGain", 1, 2))
                .entities(pack.json(node.at("entities")).list(WorldReader::entity))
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

    public static void reserveCopy(Mesh mesh, PackInput pack) throws FormatException {
        pack.reserveValues(2);
        pack.reserve((long) Integer.BYTES * (mesh.corners().length + mesh.vertexCount()));
    }

    private static BrushInstance brushEntity(Node node, int surfaces) throws FormatException {
        int first = node.whole("first", 0, surfaces);
        return new BrushInstance(
                first,
                node.whole("count", 0, surfaces - first),
                node.vector("origin"),
                node.whole("model", 0, Integer.MAX_VALUE));
    }

    private static FogVolume fog(Node node) throws FormatException {
        float[] side = node.has("surface") ? node.numbers("surface", 4) : null;
        return new FogVolume(
                node.rgb("rgb"),
                node.number("opaqueDepth"),
                side == null ? null : new Plane(side[0], side[1], side[2], side[3]));
    }

    private static GlobalFog globalFog(Node node) throws FormatException {
        return new GlobalFog(node.rgb("rgb"), node.number("density"), node.number("skyOpacity"));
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

    private static ParticleSource particleSource(Node node) throws FormatException {
        float[] box = node.numbers("box", 6);
        node.require(box[0] <= box[3] && box[1] <= box[4] && box[2] <= box[5], "the box is inside out");
        return new ParticleSource(
                node.word("kind", Words.PARTICLES), new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]));
    }

    private static SpawnPoint spawn(Node node) throws FormatException {
        return new SpawnPoint(node.vector("eye"), node.finite("pitch"), node.finite("yaw"));
    }

    private static MapEntity entity(Node node) throws FormatException {
        return new MapEntity(node.list(pair -> {
            List<String> texts = pair.list(Node::text);
            pair.require(texts.size() == 2, "expected a key and a value");
            return new MapEntity.Pair(texts.get(0), texts.get(1));
        }));
    }
}
