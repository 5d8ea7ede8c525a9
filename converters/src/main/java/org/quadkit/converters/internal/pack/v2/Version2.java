package org.quadkit.converters.internal.pack.v2;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.v1.Schema;
import org.quadkit.converters.internal.pack.v1.WorldReader;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.DefinedModel;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

/** Reads a scene of version 2. Each of its keys is optional, and without it the scene is as version 1 reads it. */
public final class Version2 {
    public static final Schema SCHEMA = new Schema(2, Version2::read);

    private Version2() {}

    private static World read(Node scene, List<Texture> textures, PackInput pack) throws FormatException {
        World base = WorldReader.read(scene, textures, pack);
        int entities = base.entities().size();
        return base.toBuilder()
                .simulation(
                        scene.has("progs")
                                ? RecordedSpawnReader.read(pack.json(scene.at("progs")), base)
                                : base.simulation())
                .materials(scene.at("materials").amend(base.materials(), MaterialMotionReader::amend))
                .instances(
                        scene.at("brushEntities")
                                .amend(base.brushInstances(), (node, brush) -> brush(node, brush, base, pack)),
                        scene.at("props")
                                .amend(
                                        base.modelInstances(),
                                        (node, prop) -> directional(node, prop).withEntity(entity(node, entities))))
                .collision(SolidsReader.read(
                        scene.at("solids"), base.collision(), base.instances().size(), pack))
                .entitySpawns(
                        scene.has("entitySpawns")
                                ? entitySpawns(pack.json(scene.at("entitySpawns")), entities)
                                : List.of())
                .build();
    }

    private static BrushInstance brush(Node node, BrushInstance brush, World base, PackInput pack)
            throws FormatException {
        List<Integer> alternates = node.has("alternates")
                ? node.list(
                        "alternates", first -> first.whole(0, base.surfaces().size() - brush.surfaceCount()))
                : List.of();
        for (int first : alternates) {
            for (Surface surface : base.surfaces().subList(first, first + brush.surfaceCount())) {
                WorldReader.reserveCopy(surface.mesh(), pack);
            }
        }
        return new BrushInstance(
                brush.firstSurface(),
                brush.surfaceCount(),
                brush.origin(),
                brush.model(),
                entity(node, base.entities().size()),
                alternates);
    }

    private static ModelInstance directional(Node node, ModelInstance prop) throws FormatException {
        if (!node.has("directional")) {
            return prop;
        }
        Model model = prop.model();
        List<Model.Animation> animations = new ArrayList<>(model.animations());
        for (int index : node.at("directional").wholes(0, animations.size() - 1)) {
            animations.set(index, animations.get(index).asDirectional());
        }
        return prop.withModel(
                new Model(model.name(), model.parts(), List.copyOf(animations), model.facing(), model.skins()));
    }

    private static int entity(Node instance, int entities) throws FormatException {
        return instance.has("entity") ? instance.whole("entity", 0, entities - 1) : Instance.NO_ENTITY;
    }

    private static List<EntitySpawn> entitySpawns(Node file, int entities) throws FormatException {
        List<EntitySpawn> spawns = new ArrayList<>();
        int next = 0;
        for (Node node : file.list(item -> item)) {
            int entity = node.whole("entity", next, entities - 1);
            spawns.add(new EntitySpawn(
                    entity,
                    node.has("min") ? bounds(node) : Bounds.EMPTY,
                    node.has("model") ? definedModel(node.at("model")) : null));
            next = entity + 1;
        }
        return List.copyOf(spawns);
    }

    private static DefinedModel definedModel(Node model) throws FormatException {
        return new DefinedModel(
                model.text("file"),
                model.whole("skin", 0, Integer.MAX_VALUE),
                model.whole("frame", 0, Integer.MAX_VALUE),
                model.number("scale"));
    }

    private static Bounds bounds(Node spawn) throws FormatException {
        Vector3fc min = spawn.anyVector("min");
        Vector3fc max = spawn.anyVector("max");
        return new Bounds(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }
}
