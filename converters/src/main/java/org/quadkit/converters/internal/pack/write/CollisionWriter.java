package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.ClipTree;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Hull;
import org.quadkit.converters.internal.geometry.collision.Ownership;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriangleCollider;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.SceneFiles;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.CollisionWorld;

/** Writes a scene's colliders and trigger zones. */
final class CollisionWriter {

    private CollisionWriter() {}

    /** A world that {@code isLive} has things to use and shoot, which are aimed at along a line. */
    static JsonObject write(CollisionWorld collision, boolean isLive, SceneFiles pack) {
        if (collision.equals(CollisionWorld.NONE) || collision.equals(CollisionWorld.EVERYWHERE)) {
            return Json.kind(collision.equals(CollisionWorld.NONE) ? "none" : "everywhere")
                    .build();
        }
        var colliders = (ColliderSet) collision;
        Ownership owners = colliders.ownership();
        List<ClipTree> trees = new ArrayList<>();
        return Json.kind("obstacles")
                .put("solids", write(colliders.solids(), trees).store(pack))
                .put("lifts", write(colliders.lifts(), trees).store(pack))
                .put(
                        "zones",
                        write(
                                        colliders.zones().stream()
                                                .map(TriggerZone::region)
                                                .toList(),
                                        trees)
                                .store(pack))
                .put("influences", Json.array(colliders.zones(), zone -> TriggerEffectWriter.write(zone.effect())))
                .put("pits", write(colliders.pits(), trees).store(pack))
                .put("trees", Json.array(trees, tree -> write(tree).store(pack)))
                .put("bottom", (float) colliders.bottom())
                .put("owners", owners.isFixed() ? null : write(owners))
                .put(
                        "points",
                        isLive
                                ? colliders
                                        .pointSolids()
                                        .map(points -> write(points, pack))
                                        .orElse(null)
                                : null)
                .build();
    }

    private static JsonObject write(ColliderSet.PointSolids points, SceneFiles pack) {
        List<ClipTree> trees = new ArrayList<>();
        return Json.object()
                .put("solids", write(points.colliders(), trees).store(pack))
                .put("trees", Json.array(trees, tree -> write(tree).store(pack)))
                .put("owners", Json.array(points.owners(), CollisionWriter::write))
                .put("margin", points.margin())
                .build();
    }

    private static JsonObject write(Ownership owners) {
        return Json.object()
                .put("solids", Json.array(owners.solids(), CollisionWriter::write))
                .put("lifts", Json.array(owners.lifts(), CollisionWriter::write))
                .put("zones", Json.array(owners.zones(), CollisionWriter::write))
                .put("centre", owners.playerCentre())
                .build();
    }

    private static JsonObject write(Ownership.Run run) {
        return Json.object()
                .put("instance", run.instance() == CollisionWorld.FIXED ? null : run.instance())
                .put("origin", run.origin())
                .put("count", run.count())
                .build();
    }

    private static ArrayOut write(ClipTree tree) {
        var out = new ArrayOut();
        tree.nodes()
                .forEach(node -> out.plane(node.plane())
                        .ints(Words.storedClipChild(node.front()), Words.storedClipChild(node.back())));
        return out;
    }

    /** Adds the clip tree of each hull to {@code trees}, once. */
    private static ArrayOut write(List<Collider> colliders, List<ClipTree> trees) {
        var out = new ArrayOut();
        for (Collider collider : colliders) {
            if (collider instanceof Brush brush) {
                out.ints(Words.BRUSH).bounds(brush.bounds()).ints(brush.planes().size());
                brush.planes().forEach(out::plane);
            } else if (collider instanceof Hull hull) {
                if (!trees.contains(hull.tree())) {
                    trees.add(hull.tree());
                }
                out.ints(Words.HULL, trees.indexOf(hull.tree()), Words.storedClipChild(hull.root()))
                        .vector(hull.offset())
                        .bounds(hull.bounds());
            } else {
                var triangle = (TriangleCollider) collider;
                PlayerBox player = triangle.player();
                out.ints(Words.TRIANGLE)
                        .vector(triangle.a())
                        .vector(triangle.b())
                        .vector(triangle.c());
                out.floats(player.radius(), player.below(), player.above());
            }
        }
        return out;
    }
}
