package org.quadkit.converters.internal.importer.quake3;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriangleCollider;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.geometry.mesh.BezierPatch;
import org.quadkit.converters.internal.geometry.mesh.VertexGrid;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.GameRules;
import org.quadkit.converters.internal.importer.spawn.BrushClasses;
import org.quadkit.converters.internal.importer.spawn.Triggers;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;

/** The brushes and patches that stop a player. As in the game, faces and triangle meshes do not. */
final class Quake3Collision {
    private static final PlayerBox PLAYER = GameRules.QUAKE3.player();
    /** Lava, slime and water. */
    private static final int CONTENTS_LIQUID = 8 | 16 | 32;

    private static final int STOPS_PLAYER = Quake3Bsp.CONTENTS_SOLID | Quake3Bsp.CONTENTS_PLAYER_CLIP;

    /** Fixed, so that a map walks the same however finely its curves are drawn. */
    private static final double PATCH_ERROR = 4;

    private static final int HURT_STARTS_OFF = 1;
    private static final int HURT_IS_SLOW = 16;
    private static final int TICKS_PER_SECOND = 20;

    /** In triangles' worth. Records can share sides and vertices, so a small file could ask for any amount. */
    private static final long MAX_WORK = 600_000;

    private final Quake3Bsp bsp;
    private long work;

    private Quake3Collision(Quake3Bsp bsp) {
        this.bsp = bsp;
    }

    static CollisionWorld of(
            Quake3Bsp bsp, List<PlacedModel> placed, List<Entity> entities, String file, Warnings warnings) {
        var maker = new Quake3Collision(bsp);
        var solids = new ArrayList<Collider>();
        maker.addSolids(bsp.models().get(0), new Vector3f(), solids);
        var lifts = new ArrayList<Collider>();
        List<Entity> present =
                entities.stream().filter(EntityKeys::isInFreeForAll).toList();
        var zones = new ArrayList<>(Triggers.of(GameRules.QUAKE3, present, maker::volume));
        maker.addLiquids(bsp.models().get(0), new Vector3f(), zones);
        for (PlacedModel model : placed) {
            maker.addLiquids(bsp.models().get(model.model()), model.origin(), zones);
            if (BrushClasses.isSolid(model.entity())) {
                maker.addSolids(
                        bsp.models().get(model.model()),
                        model.origin(),
                        BrushClasses.isLift(model.entity()) ? lifts : solids);
            }
        }
        var pits = new ArrayList<Collider>();
        present.stream()
                .filter(Quake3Collision::isPit)
                .flatMap(entity -> maker.volume(entity).stream())
                .forEach(pit -> pits.addAll(pit.touching()));
        if (maker.work > MAX_WORK) {
            warnings.warn(file, "there are too many brushes and curves; not all of them stop a walking player");
        }
        return new ColliderSet(
                solids, lifts, pits, zones, bsp.models().get(0).bounds().min().z());
    }

    private static boolean isPit(Entity entity) {
        return !EntityKeys.hasFlag(entity, HURT_STARTS_OFF)
                && BrushClasses.isDeadly(entity, EntityKeys.hasFlag(entity, HURT_IS_SLOW) ? 1 : TICKS_PER_SECOND);
    }

    private Optional<BrushVolume> volume(Entity entity) {
        return EntityKeys.brushModel(entity, bsp.models().size())
                .map(number -> volume(bsp.models().get(number), EntityKeys.origin(entity)));
    }

    private BrushVolume volume(Quake3Bsp.Model model, Vector3fc origin) {
        List<Collider> touching = new ArrayList<>();
        affordable(model.brushes().of(bsp.brushes())).forEach(brush -> addBrush(brush, origin, touching));
        return new BrushVolume(Bounds.of(model.bounds()).moved(origin), touching);
    }

    private void addLiquids(Quake3Bsp.Model model, Vector3fc origin, List<TriggerZone> zones) {
        affordable(model.brushes().of(bsp.brushes()))
                .filter(brush -> (bsp.shaders().get(brush.shader()).contents() & CONTENTS_LIQUID) != 0)
                .forEach(brush -> sides(brush)
                        .flatMap(sides -> TriggerZone.liquid(sides, origin))
                        .ifPresent(zones::add));
    }

    private void addSolids(Quake3Bsp.Model model, Vector3fc origin, List<Collider> solids) {
        affordable(model.brushes().of(bsp.brushes()))
                .filter(brush -> stopsPlayer(brush.shader()))
                .forEach(brush -> addBrush(brush, origin, solids));
        affordable(model.surfaces().of(bsp.surfaces()))
                .filter(surface -> surface.kind() == Quake3Bsp.Surface.Kind.PATCH && stopsPlayer(surface.shader()))
                .forEach(patch -> addPatch(patch, origin, solids));
    }

    private <T> Stream<T> affordable(List<T> records) {
        return records.stream().takeWhile(record -> ++work <= MAX_WORK);
    }

    private boolean stopsPlayer(int shader) {
        return (bsp.shaders().get(shader).contents() & STOPS_PLAYER) != 0;
    }

    private void addBrush(Quake3Bsp.Brush brush, Vector3fc origin, List<Collider> obstacles) {
        sides(brush).flatMap(sides -> Brush.of(sides, origin, PLAYER)).ifPresent(obstacles::add);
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

    private void addPatch(Quake3Bsp.Surface surface, Vector3fc origin, List<Collider> solids) {
        var controls = FloatBuffer.allocate(3 * surface.vertices().count());
        for (Quake3Bsp.Vertex vertex : surface.vertices().of(bsp.vertices())) {
            controls.put(vertex.position().x())
                    .put(vertex.position().y())
                    .put(vertex.position().z());
        }
        var patch = new BezierPatch(
                new VertexGrid(surface.patchWidth(), surface.patchHeight(), 3, controls.array()), PATCH_ERROR);
        work += 2 * patch.vertexCount();
        if (work <= MAX_WORK) {
            solids.addAll(TriangleCollider.allOf(patch.tessellate(), origin, PLAYER));
        }
    }
}
