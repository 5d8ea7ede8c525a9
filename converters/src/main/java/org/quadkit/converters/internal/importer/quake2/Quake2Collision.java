package org.quadkit.converters.internal.importer.quake2;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.CollisionModel;
import org.quadkit.converters.internal.geometry.collision.ConvexModel;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.bsp.BrushEntities;
import org.quadkit.converters.internal.importer.bsp.CollisionAssembly;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;

/** The brushes that stop a player, and what moves one. */
final class Quake2Collision implements CollisionAssembly.Models {
    private static final PlayerBox PLAYER = Quake2SpawnRules.INSTANCE.player();
    static final int CONTENTS_LAVA = 8;
    static final int CONTENTS_SLIME = 16;
    private static final int CONTENTS_WATER = 32;
    private static final int CONTENTS_LADDER = 0x2000_0000;
    private static final int STOPS_POINTS = Quake2Bsp.CONTENTS_SOLID | Quake2Bsp.CONTENTS_WINDOW;
    private static final int STOPS_PLAYER = STOPS_POINTS | Quake2Bsp.CONTENTS_PLAYER_CLIP;
    /** In steps through the tree. Entities can share trees and brushes, so a small file could ask for any amount. */
    private static final long MAX_WORK = 20_000_000;

    private final Quake2Bsp bsp;
    private final SpawnedMap spawned;
    private final MapAssets assets;
    private final boolean hasCurrents;
    private long work;

    private Quake2Collision(Quake2Bsp bsp, SpawnedMap spawned, MapAssets assets) {
        this.spawned = spawned;
        this.assets = assets;
        this.bsp = bsp;
        hasCurrents = bsp.brushes().stream().anyMatch(brush -> (brush.contents() & Currents.ANY) != 0);
    }

    static CollisionWorld of(Quake2Bsp bsp, SpawnedMap spawned, List<SpawnedBrush> drawn, MapAssets assets) {
        var models = new Quake2Collision(bsp, spawned, assets);
        CollisionWorld collision = CollisionAssembly.of(models, spawned, drawn);
        if (models.work > MAX_WORK) {
            assets.warn("there are too many brushes; not all of them stop a walking player");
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
    public CollisionModel solid(int model) {
        return brushes(model, STOPS_PLAYER);
    }

    @Override
    public List<Collider> pits() {
        return BrushEntities.of(spawned, SpawnedEntity.Role.PIT, assets).stream()
                .flatMap(pit -> brushes(pit.model(), ~0).forPlayer(pit.origin()).stream())
                .toList();
    }

    /** The game feels a trigger by its box alone. */
    @Override
    public BrushVolume volume(SpawnedBrush placed) {
        return BrushVolume.of(
                Bounds.of(bsp.models().get(placed.model()).bounds()).moved(placed.origin()), PLAYER);
    }

    @Override
    public List<TriggerZone> contents(int model, Vector3fc origin) {
        List<TriggerZone> zones = new ArrayList<>();
        for (int liquid : new int[] {CONTENTS_LAVA, CONTENTS_SLIME, CONTENTS_WATER}) {
            brushes(model, liquid)
                    .brushes()
                    .forEach(brush -> TriggerZone.liquid(brush.shape(), origin)
                            .ifPresent(zone -> zones.add(zone.tinted(spawned.liquidTint(liquid)))));
        }
        brushes(model, CONTENTS_LADDER)
                .brushes()
                .forEach(brush ->
                        TriggerZone.ladder(brush.shape(), origin, PLAYER).ifPresent(zones::add));
        if (hasCurrents) {
            for (int index : brushesOf(bsp.models().get(model))) {
                Quake2Bsp.Brush brush = bsp.brushes().get(index);
                if ((brush.contents() & Currents.ANY) != 0 && isAffordable(brush)) {
                    Currents.zone(brush.contents(), sides(brush), origin, PLAYER)
                            .ifPresent(zones::add);
                }
            }
        }
        return zones;
    }

    private boolean isAffordable(Quake2Bsp.Brush brush) {
        return brush.sideCount() > 0 && brush.sideCount() <= Brush.MAX_SIDES && work <= MAX_WORK;
    }

    private List<Plane> sides(Quake2Bsp.Brush brush) {
        int count = brush.sideCount();
        work += (long) count * count;
        return bsp.brushSides().subList(brush.firstSide(), brush.firstSide() + count).stream()
                .map(side -> Plane.of(bsp.geometry().planes().get(side.plane())))
                .toList();
    }

    /** The brushes of a model that have any of these contents. */
    private ConvexModel brushes(int model, int contents) {
        List<ConvexModel.Part<List<Plane>>> brushes = new ArrayList<>();
        for (int index : brushesOf(bsp.models().get(model))) {
            Quake2Bsp.Brush brush = bsp.brushes().get(index);
            if ((brush.contents() & contents) != 0 && isAffordable(brush)) {
                brushes.add(new ConvexModel.Part<>(sides(brush), (brush.contents() & STOPS_POINTS) == 0));
            }
        }
        return new ConvexModel(brushes, List.of(), PLAYER);
    }

    private Set<Integer> brushesOf(Quake2Bsp.Model model) {
        Set<Integer> brushes = new TreeSet<>();
        Deque<Integer> pending = new ArrayDeque<>(List.of(model.headNode()));
        while (!pending.isEmpty() && ++work <= MAX_WORK) {
            int child = pending.pop();
            if (child >= 0) {
                pending.push(bsp.nodes().get(child).front());
                pending.push(bsp.nodes().get(child).back());
            } else {
                Quake2Bsp.Leaf leaf = bsp.leaves().get(~child);
                work += leaf.brushCount();
                IntStream.range(0, leaf.brushCount())
                        .forEach(i -> brushes.add(bsp.leafBrushes().get(leaf.firstBrush() + i)));
            }
        }
        return brushes;
    }
}
