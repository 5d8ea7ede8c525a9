package org.quadkit.converters.internal.pack.v1;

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
import org.quadkit.converters.internal.pack.container.ArrayIn;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.FormatException;

/** Reads a scene's colliders and trigger zones. */
public final class CollisionReader {

    private CollisionReader() {}

    static CollisionWorld read(Node node, PackInput pack) throws FormatException {
        return switch (node.text("kind")) {
            case "none" -> CollisionWorld.NONE;
            case "everywhere" -> CollisionWorld.EVERYWHERE;
            case "obstacles" -> {
                List<ClipTree> trees = trees(node, pack);
                yield new ColliderSet(
                        pack.array(node.at("solids")).all(in -> collider(in, trees)),
                        pack.array(node.at("lifts")).all(in -> collider(in, trees)),
                        pack.array(node.at("pits")).all(in -> collider(in, trees)),
                        zones(node, pack.array(node.at("zones")).all(in -> collider(in, trees))),
                        node.number("bottom"));
            }
            default -> throw node.unknownKind();
        };
    }

    /** The {@code solids} of an object that has {@code trees} too. */
    public static List<Collider> solids(Node node, PackInput pack) throws FormatException {
        List<ClipTree> trees = trees(node, pack);
        return pack.array(node.at("solids")).all(in -> collider(in, trees));
    }

    private static List<ClipTree> trees(Node node, PackInput pack) throws FormatException {
        return node.list(
                "trees",
                tree -> new ClipTree(pack.array(tree)
                        .all(in -> new ClipTree.Node(
                                in.plane(), Words.clipChild(in.whole()), Words.clipChild(in.whole())))));
    }

    private static List<TriggerZone> zones(Node node, List<Collider> regions) throws FormatException {
        List<TriggerEffect> effects = node.list("influences", TriggerEffectReader::read);
        node.require(effects.size() == regions.size(), "there is not one influence for each zone");
        return IntStream.range(0, regions.size())
                .mapToObj(i -> new TriggerZone(regions.get(i), effects.get(i)))
                .toList();
    }

    private static Collider collider(ArrayIn in, List<ClipTree> trees) throws FormatException {
        return switch (in.whole(Words.BRUSH, Words.TRIANGLE)) {
            case Words.BRUSH -> brush(in);
            case Words.HULL ->
                new Hull(
                        trees.get(in.whole(0, trees.size() - 1)),
                        Words.clipChild(in.whole()),
                        in.vector(),
                        in.bounds());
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
