package org.quadkit.converters.internal.importer.quake3;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.CollisionModel;
import org.quadkit.converters.internal.geometry.collision.ConvexModel;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.geometry.mesh.BezierPatch;
import org.quadkit.converters.internal.geometry.mesh.VertexGrid;
import org.quadkit.converters.internal.importer.bsp.CollisionAssembly;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

/** The brushes and patches that stop a player. As in the game, faces and triangle meshes do not. */
final class Quake3Collision implements CollisionAssembly.Models {
    private static final PlayerBox PLAYER = Quake3SpawnRules.INSTANCE.player();
    /** Lava, slime and water. */
    private static final int CONTENTS_LIQUID = 8 | 16 | 32;

    private static final int STOPS_PLAYER = Quake3Bsp.CONTENTS_SOLID | Quake3Bsp.CONTENTS_PLAYER_CLIP;

    /** Fixed, so that a map walks the same however finely its curves are drawn. */
    private static final double PATCH_ERROR = 4;

    /** In triangles' worth. Records can share sides and vertices, so a small file could ask for any amount. */
    private static final long MAX_WORK = 600_000;

    private final Quake3Bsp bsp;
    private final SpawnedMap spawned;
    private long work;

    private Quake3Collision(Quake3Bsp bsp, SpawnedMap spawned) {
        this.spawned = spawned;
        this.bsp = bsp;
    }

    static CollisionWorld of(
            Quake3Bsp bsp, SpawnedMap spawned, List<SpawnedBrush> drawn, String file, Warnings warnings) {
        var models = new Quake3Collision(bsp, spawned);
        CollisionWorld collision = CollisionAssembly.of(models, spawned, drawn);
        if (models.work > MAX_WORK) {
            warnings.warn(file, "there are too many brushes and curves; not all of them stop a walking player");
        }
        return collision;
    }

    @Override
    public HullSet hulls() {
        return HullSet.BRUSHES;
    }

    @Override
    public double bottom() {
        return bsp.models().get(0).bounds().min().z();
    }

    @Override
    public List<Collider> pits() {
        List<Collider> pits = new ArrayList<>();
        spawned.brushes(SpawnedEntity.Role.PIT)
                .forEach(pit -> pits.addAll(volume(pit).touching()));
        return pits;
    }

    @Override
    public BrushVolume volume(SpawnedBrush placed) {
        Quake3Bsp.Model model = bsp.models().get(placed.model());
        Vector3fc origin = placed.origin();
        List<Collider> touching = new ArrayList<>();
        affordable(model.brushes().of(bsp.brushes()))
                .forEach(brush -> sides(brush)
                        .flatMap(sides -> Brush.of(sides, origin, PLAYER))
                        .ifPresent(touching::add));
        return new BrushVolume(Bounds.of(model.bounds()).moved(origin), touching);
    }

    @Override
    public List<TriggerZone> contents(int model, Vector3fc origin) {
        List<TriggerZone> zones = new ArrayList<>();
        affordable(bsp.models().get(model).brushes().of(bsp.brushes()))
                .filter(brush -> has(brush.shader(), CONTENTS_LIQUID))
                .forEach(brush -> sides(brush)
                        .flatMap(sides -> TriggerZone.liquid(sides, origin))
                        .ifPresent(zones::add));
        return zones;
    }

    @Override
    public CollisionModel solid(int number) {
        Quake3Bsp.Model model = bsp.models().get(number);
        List<ConvexModel.Part<List<Plane>>> brushes = new ArrayList<>();
        affordable(model.brushes().of(bsp.brushes()))
                .filter(brush -> has(brush.shader(), STOPS_PLAYER))
                .forEach(brush -> sides(brush).ifPresent(sides -> brushes.add(part(sides, brush.shader()))));
        List<ConvexModel.Part<VertexGrid>> patches = new ArrayList<>();
        affordable(model.surfaces().of(bsp.surfaces()))
                .filter(surface ->
                        surface.kind() == Quake3Bsp.Surface.Kind.PATCH && has(surface.shader(), STOPS_PLAYER))
                .forEach(patch -> tessellate(patch).ifPresent(grid -> patches.add(part(grid, patch.shader()))));
        return new ConvexModel(brushes, patches, PLAYER);
    }

    private <T> ConvexModel.Part<T> part(T shape, int shader) {
        return new ConvexModel.Part<>(shape, !has(shader, Quake3Bsp.CONTENTS_SOLID));
    }

    private <T> Stream<T> affordable(List<T> records) {
        return records.stream().takeWhile(record -> ++work <= MAX_WORK);
    }

    private boolean has(int shader, int contents) {
        return (bsp.shaders().get(shader).contents() & contents) != 0;
    }

    private Optional<List<Plane>> sides(Quake3Bsp.Brush brush) {
        long count = brush.sides().count();
        if (count > Brush.MAX_SIDES) {
            return Optional.empty();
        }
        work += count * count / 16;
        return Optional.of(brush.sides().of(bsp.brushSides()).stream()
                .map(side -> Plane.of(bsp.planes().get(side.plane())))
                .toList());
    }

    private Optional<VertexGrid> tessellate(Quake3Bsp.Surface surface) {
        var controls = FloatBuffer.allocate(3 * surface.vertices().count());
        for (Quake3Bsp.Vertex vertex : surface.vertices().of(bsp.vertices())) {
            controls.put(vertex.position().x())
                    .put(vertex.position().y())
                    .put(vertex.position().z());
        }
        var patch = new BezierPatch(
                new VertexGrid(surface.patchWidth(), surface.patchHeight(), 3, controls.array()), PATCH_ERROR);
        work += 2 * patch.vertexCount();
        return work <= MAX_WORK ? Optional.of(patch.tessellate()) : Optional.empty();
    }
}
