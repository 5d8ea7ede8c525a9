package org.quadkit.converters.internal.importer.bsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.joml.Vector3f;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.ClipTree;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Hull;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.GameRules;
import org.quadkit.converters.internal.importer.spawn.BrushClasses;
import org.quadkit.converters.internal.importer.spawn.Triggers;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/** The player's clip hulls of the world and of its solid brush entities, and what moves the player among them. */
public final class HullCollision {
    /** The contents of flowing water. */
    private static final int FIRST_CURRENT = -9;

    private static final int LAST_CURRENT = -14;

    private final QuakeBsp bsp;
    private final GameRules rules;
    private final MapAssets assets;
    private final ClipTree tree;

    /** The compiler grew the hulls by the game's player. They stop its origin, not its eye. */
    public HullCollision(QuakeBsp bsp, GameRules rules, MapAssets assets) {
        this.bsp = bsp;
        this.rules = rules;
        this.assets = assets;
        tree = new ClipTree(bsp.clipNodes().stream()
                .map(node -> new ClipTree.Node(plane(node.plane()), link(node.front()), link(node.back())))
                .toList());
    }

    public ColliderSet with(List<BrushEntities.Placed> solids, Predicate<Entity> isPit) {
        QuakeBsp.Model world = bsp.models().get(0);
        var fixed = new Hull(tree, root(world), new Vector3f(0, 0, rules.eyeHeight()), Hull.EVERYWHERE);
        List<Hull> walls = new ArrayList<>(List.of(fixed));
        List<Hull> lifts = new ArrayList<>();
        solids.forEach(placed -> (BrushClasses.isLift(placed.entity()) ? lifts : walls).add(hull(placed)));
        List<Entity> present = bsp.entities().stream()
                .filter(entity -> rules == GameRules.HALF_LIFE || EntityKeys.isOnNormalSkill(entity))
                .toList();
        List<TriggerZone> zones = new ArrayList<>(Triggers.of(
                rules, present, entity -> BrushEntities.placed(bsp, entity).map(this::volume)));
        addLiquids(zones);
        return new ColliderSet(
                walls,
                lifts,
                BrushEntities.of(bsp, isPit, assets).stream().map(this::hull).toList(),
                zones,
                world.bounds().min().z());
    }

    /** Quake feels a trigger by its box alone. */
    private BrushVolume volume(BrushEntities.Placed placed) {
        return rules == GameRules.HALF_LIFE
                ? new BrushVolume(bounds(placed), List.of(hull(placed)))
                : BrushVolume.of(bounds(placed), rules.player());
    }

    private void addLiquids(List<TriggerZone> zones) {
        if (bsp.leaves().stream().anyMatch(leaf -> isLiquid(leaf.contents()))) {
            ClipTree wet = drawnTree(HullCollision::isLiquid);
            zones.add(TriggerZone.liquid(wet, drawnRoot(0), new Vector3f(), Hull.EVERYWHERE));
        }
        // Half-Life fills an entity with the contents that its skin names.
        List<BrushEntities.Placed> pools = bsp.entities().stream()
                .filter(entity -> rules == GameRules.HALF_LIFE && isLiquid(entity.integer("skin", 0)))
                .flatMap(entity -> BrushEntities.placed(bsp, entity).stream())
                .toList();
        if (!pools.isEmpty()) {
            ClipTree filled = drawnTree(contents -> contents != Contents.EMPTY);
            pools.forEach(pool ->
                    zones.add(TriggerZone.liquid(filled, drawnRoot(pool.model()), pool.origin(), bounds(pool))));
        }
    }

    /** The clip hulls know nothing of liquids, so those are found in the tree that is drawn. */
    private ClipTree drawnTree(IntPredicate counts) {
        IntUnaryOperator link = child ->
                child >= 0 ? child : counts.test(bsp.leaves().get(~child).contents()) ? ClipTree.SOLID : ClipTree.EMPTY;
        return new ClipTree(bsp.nodes().stream()
                .map(node -> new ClipTree.Node(
                        plane(node.plane()), link.applyAsInt(node.front()), link.applyAsInt(node.back())))
                .toList());
    }

    /** A model that is a single leaf has no surface, and holds no liquid. */
    private int drawnRoot(int model) {
        return Math.max(ClipTree.EMPTY, bsp.models().get(model).headNode());
    }

    private static boolean isLiquid(int contents) {
        return contents == Contents.WATER
                || contents == Contents.SLIME
                || contents == Contents.LAVA
                || (contents <= FIRST_CURRENT && contents >= LAST_CURRENT);
    }

    private Hull hull(BrushEntities.Placed placed) {
        return new Hull(
                tree,
                root(bsp.models().get(placed.model())),
                placed.origin().add(0, 0, rules.eyeHeight()),
                rules.player().around(bounds(placed)));
    }

    /** Compilers write these bounds a unit too tight. */
    private Bounds bounds(BrushEntities.Placed placed) {
        return Bounds.of(bsp.models().get(placed.model()).bounds()).grown(1).moved(placed.origin());
    }

    private Plane plane(int number) {
        return Plane.of(bsp.geometry().planes().get(number));
    }

    private static int root(QuakeBsp.Model model) {
        return link(model.clipHeads().get(0));
    }

    private static int link(int child) {
        if (child >= 0) {
            return child;
        }
        return child == Contents.SOLID ? ClipTree.SOLID : ClipTree.EMPTY;
    }
}
