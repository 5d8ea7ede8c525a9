package org.quadkit.converters.internal.importer.bsp;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.ClipTree;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.CollisionModel;
import org.quadkit.converters.internal.geometry.collision.Hull;
import org.quadkit.converters.internal.geometry.collision.HullModel;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The clip hulls of a Quake or Half-Life map, and its liquids. */
public final class HullCollision implements CollisionAssembly.Models {
    /** The contents of flowing water. */
    private static final int FIRST_CURRENT = -9;

    private static final int LAST_CURRENT = -14;

    private static final List<Vector3fc> CURRENTS = List.of(
            new Vector3f(1, 0, 0),
            new Vector3f(0, 1, 0),
            new Vector3f(-1, 0, 0),
            new Vector3f(0, -1, 0),
            new Vector3f(0, 0, 1),
            new Vector3f(0, 0, -1));

    /** For a player who is in it up to the waist. */
    private static final float CURRENT_SPEED = 100;

    private final QuakeBsp bsp;
    private final SpawnedMap spawned;
    private final SpawnRules rules;
    private final HullSet hulls;
    private final TriggerShape triggerShape;
    private final MapAssets assets;
    private final ClipTree clipTree;
    private final Supplier<ClipTree> pointTree;
    private final Supplier<ClipTree> filledTree;
    private final List<SpawnedBrush> pools;

    /** What a player must touch to set off a trigger: its bounding box, or its clip hull. */
    public enum TriggerShape {
        BOX,
        HULL
    }

    private HullCollision(
            QuakeBsp bsp, SpawnedMap spawned, HullSet hulls, TriggerShape triggerShape, MapAssets assets) {
        this.bsp = bsp;
        this.spawned = spawned;
        this.rules = spawned.rules();
        this.hulls = hulls;
        this.triggerShape = triggerShape;
        this.assets = assets;
        clipTree = new ClipTree(bsp.clipNodes().stream()
                .map(node -> new ClipTree.Node(
                        Plane.of(bsp.geometry().planes().get(node.plane())), link(node.front()), link(node.back())))
                .toList());
        pointTree = drawnTree(bsp, contents -> contents == Contents.SOLID);
        filledTree = drawnTree(bsp, contents -> contents != Contents.EMPTY);
        pools = spawned.brushes(SpawnedEntity.Role.LIQUID);
    }

    /** The collision of a map whose first instances are these brush entities. */
    public static CollisionWorld of(
            QuakeBsp bsp,
            SpawnedMap spawned,
            List<SpawnedBrush> instances,
            HullSet hulls,
            TriggerShape triggerShape,
            MapAssets assets) {
        return CollisionAssembly.of(new HullCollision(bsp, spawned, hulls, triggerShape, assets), spawned, instances);
    }

    @Override
    public HullSet hulls() {
        return hulls;
    }

    @Override
    public double bottom() {
        return bsp.models().get(0).bounds().min().z();
    }

    @Override
    public CollisionModel solid(int model) {
        return hullsOf(model, model == 0 ? Hull.EVERYWHERE : bounds(model));
    }

    private CollisionModel hullsOf(int model, Bounds bounds) {
        List<Integer> roots = new ArrayList<>(List.of(drawnRoot(model)));
        bsp.models().get(model).clipHeads().stream().forEach(head -> roots.add(link(head)));
        return new HullModel(
                hulls(), pointTree, clipTree, List.copyOf(roots), bounds, rules.player(), rules.eyeHeight());
    }

    @Override
    public List<Collider> pits() {
        return BrushEntities.of(spawned, SpawnedEntity.Role.PIT, assets).stream()
                .flatMap(pit -> playerHull(pit).stream())
                .toList();
    }

    @Override
    public BrushVolume volume(SpawnedBrush placed) {
        return triggerShape == TriggerShape.HULL
                ? new BrushVolume(bounds(placed), playerHull(placed))
                : BrushVolume.of(bounds(placed), rules.player());
    }

    /** A pool that is no instance, or whose world stands still, counts as the world's. */
    @Override
    public List<TriggerZone> contents(int model, Vector3fc origin) {
        List<TriggerZone> zones = new ArrayList<>(model == 0 ? worldLiquids() : List.of());
        for (SpawnedBrush pool : pools) {
            boolean moves = !spawned.isFrozen() && pool.is(SpawnedEntity.Role.DRAWN);
            if (moves ? pool.model() == model && pool.origin().equals(origin, 0) : model == 0) {
                TriggerZone wet =
                        TriggerZone.liquid(filledTree.get(), drawnRoot(pool.model()), pool.origin(), bounds(pool));
                zones.add(wet);
                flowing(wet, pool.entity().integer("skin", 0)).ifPresent(zones::add);
            }
        }
        return zones;
    }

    private List<TriggerZone> worldLiquids() {
        int[] kinds = bsp.leaves().stream()
                .mapToInt(QuakeBsp.Leaf::contents)
                .filter(HullCollision::isLiquid)
                .distinct()
                .toArray();
        List<TriggerZone> zones = new ArrayList<>();
        for (int tint : Arrays.stream(kinds).map(spawned::liquidTint).distinct().toArray()) {
            zones.add(worldLiquid(contents -> isLiquid(contents) && spawned.liquidTint(contents) == tint)
                    .tinted(tint));
        }
        for (int kind : kinds) {
            if (kind <= FIRST_CURRENT) {
                flowing(worldLiquid(contents -> contents == kind), kind).ifPresent(zones::add);
            }
        }
        return zones;
    }

    private TriggerZone worldLiquid(IntPredicate counts) {
        return TriggerZone.liquid(drawnTree(bsp, counts).get(), drawnRoot(0), new Vector3f(), Hull.EVERYWHERE);
    }

    /** Half-Life moves a swimmer as a pusher does. Quake's currents are plain water. */
    private Optional<TriggerZone> flowing(TriggerZone liquid, int contents) {
        if (contents > FIRST_CURRENT || spawned.isFrozen() || !rules.hasFlowingWater()) {
            return Optional.empty();
        }
        Vector3fc velocity = new Vector3f(CURRENTS.get(FIRST_CURRENT - contents)).mul(CURRENT_SPEED);
        return Optional.of(new TriggerZone(liquid.region(), new TriggerEffect.Wind(velocity)));
    }

    /** Hull 0, with the leaves of some contents as its solid cells. Until it is made, it keeps only three lumps alive. */
    private static Supplier<ClipTree> drawnTree(QuakeBsp bsp, IntPredicate counts) {
        var nodes = bsp.nodes();
        var leaves = bsp.leaves();
        var planes = bsp.geometry().planes();
        IntUnaryOperator link = child ->
                child >= 0 ? child : counts.test(leaves.get(~child).contents()) ? ClipTree.SOLID : ClipTree.EMPTY;
        return Suppliers.memoize(() -> new ClipTree(nodes.stream()
                .map(node -> new ClipTree.Node(
                        Plane.of(planes.get(node.plane())),
                        link.applyAsInt(node.front()),
                        link.applyAsInt(node.back())))
                .toList()));
    }

    /** A model that is a single leaf has no surface, and holds no liquid. */
    private int drawnRoot(int model) {
        return Math.max(ClipTree.EMPTY, bsp.models().get(model).headNode());
    }

    /** Whether these contents are water, slime, lava or a current. */
    public static boolean isLiquid(int contents) {
        return contents == Contents.WATER
                || contents == Contents.SLIME
                || contents == Contents.LAVA
                || (contents <= FIRST_CURRENT && contents >= LAST_CURRENT);
    }

    private List<Collider> playerHull(SpawnedBrush placed) {
        return hullsOf(placed.model(), bounds(placed.model())).forPlayer(placed.origin());
    }

    private Bounds bounds(SpawnedBrush placed) {
        return bounds(placed.model()).moved(placed.origin());
    }

    /** Compilers write these bounds a unit too tight. */
    private Bounds bounds(int model) {
        return Bounds.of(bsp.models().get(model).bounds()).grown(1);
    }

    private static int link(int child) {
        if (child >= 0) {
            return child;
        }
        return child == Contents.SOLID ? ClipTree.SOLID : ClipTree.EMPTY;
    }
}
