package org.quadkit.converters.internal.pack;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.ClipTree;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Hull;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriangleCollider;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.FormatException;

/** What stops or moves a walking player. */
final class CollisionSchema {
    private static final int BRUSH = 0;
    private static final int HULL = 1;
    private static final int TRIANGLE = 2;

    private CollisionSchema() {}

    static JsonObject write(CollisionWorld solids, SceneFiles pack) {
        if (solids.equals(CollisionWorld.NONE) || solids.equals(CollisionWorld.EVERYWHERE)) {
            return Json.kind(solids.equals(CollisionWorld.NONE) ? "none" : "everywhere")
                    .build();
        }
        var obstacles = (ColliderSet) solids;
        List<ClipTree> trees = new ArrayList<>();
        return Json.kind("obstacles")
                .put("solids", write(obstacles.solids(), trees).store(pack))
                .put("lifts", write(obstacles.lifts(), trees).store(pack))
                .put(
                        "zones",
                        write(
                                        obstacles.zones().stream()
                                                .map(TriggerZone::region)
                                                .toList(),
                                        trees)
                                .store(pack))
                .put("influences", Json.array(obstacles.zones(), zone -> TriggerEffectSchema.write(zone.influence())))
                .put("pits", write(obstacles.pits(), trees).store(pack))
                .put("trees", Json.array(trees, tree -> write(tree).store(pack)))
                .put("bottom", (float) obstacles.bottom())
                .build();
    }

    static CollisionWorld read(Node node, PackInput pack) throws FormatException {
        return switch (node.text("kind")) {
            case "none" -> CollisionWorld.NONE;
            case "everywhere" -> CollisionWorld.EVERYWHERE;
            case "obstacles" -> {
                List<ClipTree> trees = node.list(
                        "trees",
                        tree -> new ClipTree(
                                pack.array(tree).all(in -> new ClipTree.Node(in.plane(), in.whole(), in.whole()))));
                yield new ColliderSet(
                        pack.array(node.at("solids")).all(in -> obstacle(in, trees)),
                        pack.array(node.at("lifts")).all(in -> obstacle(in, trees)),
                        pack.array(node.at("pits")).all(in -> obstacle(in, trees)),
                        zones(node, pack.array(node.at("zones")).all(in -> obstacle(in, trees))),
                        node.number("bottom"));
            }
            default -> throw node.unknownKind();
        };
    }

    private static List<TriggerZone> zones(Node node, List<Collider> regions) throws FormatException {
        List<TriggerEffect> influences = node.list("influences", TriggerEffectSchema::read);
        node.require(influences.size() == regions.size(), "there is not one influence for each zone");
        return IntStream.range(0, regions.size())
                .mapToObj(i -> new TriggerZone(regions.get(i), influences.get(i)))
                .toList();
    }

    private static ArrayOut write(ClipTree tree) {
        var out = new ArrayOut();
        tree.nodes().forEach(node -> out.plane(node.plane()).ints(node.front(), node.back()));
        return out;
    }

    /** Adds to {@code trees} those that it meets first. */
    private static ArrayOut write(List<Collider> obstacles, List<ClipTree> trees) {
        var out = new ArrayOut();
        for (Collider obstacle : obstacles) {
            if (obstacle instanceof Brush brush) {
                out.ints(BRUSH).bounds(brush.bounds()).ints(brush.planes().size());
                brush.planes().forEach(out::plane);
            } else if (obstacle instanceof Hull hull) {
                if (!trees.contains(hull.tree())) {
                    trees.add(hull.tree());
                }
                out.ints(HULL, trees.indexOf(hull.tree()), hull.root())
                        .vector(hull.offset())
                        .bounds(hull.bounds());
            } else {
                var triangle = (TriangleCollider) obstacle;
                PlayerBox player = triangle.player();
                out.ints(TRIANGLE).vector(triangle.a()).vector(triangle.b()).vector(triangle.c());
                out.floats(player.radius(), player.below(), player.above());
            }
        }
        return out;
    }

    private static Collider obstacle(ArrayIn in, List<ClipTree> trees) throws FormatException {
        return switch (in.whole(BRUSH, TRIANGLE)) {
            case BRUSH -> brush(in);
            case HULL -> new Hull(trees.get(in.whole(0, trees.size() - 1)), in.whole(), in.vector(), in.bounds());
            default -> new TriangleCollider(in.vector(), in.vector(), in.vector(), player(in.finite(3)));
        };
    }

    private static Brush brush(ArrayIn in) throws FormatException {
        Bounds bounds = in.bounds();
        return new Brush(in.several(ArrayIn::plane), bounds);
    }

    private static PlayerBox player(float[] reach) {
        return new PlayerBox(reach[0], reach[1], reach[2]);
    }
}
