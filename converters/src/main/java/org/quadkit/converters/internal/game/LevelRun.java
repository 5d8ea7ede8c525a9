package org.quadkit.converters.internal.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** Joins a {@link Level}, which knows entities, to a world, which knows instances. */
final class LevelRun implements Playthrough {
    /** What can be hit of an entity without a brush model, at the least. */
    private static final Bounds BODY = new Bounds(-16, -16, -24, 16, 16, 40);

    /** A trigger that is shot is often a thin coat on a wall, or just inside it. */
    private static final float WALL_DEPTH = 4;

    private final World world;
    private final Level level;
    private final Bounds player;

    /** By instance. */
    private final @Nullable GameEntity[] owners;

    private WorldState state = WorldState.INITIAL;

    LevelRun(World world, Level level, Bounds player) {
        this.world = world;
        this.level = level;
        this.player = player;
        Map<Integer, GameEntity> byNumber = new HashMap<>();
        level.entities().forEach(entity -> byNumber.put(entity.number(), entity));
        owners = world.instances().stream()
                .map(instance -> byNumber.get(instance.entity()))
                .toArray(GameEntity[]::new);
    }

    @Override
    public void advanceTo(double seconds) {
        level.advanceTo(Clock.micros(seconds));
    }

    /** The same object for as long as nothing changes, which those who cache by state compare quickly. */
    @Override
    public WorldState state() {
        WorldState.Builder now = WorldState.builder();
        for (int number = 0; number < owners.length; number++) {
            GameEntity owner = owners[number];
            if (owner != null) {
                describe(number, owner, now);
            }
        }
        LightStyles loaded = world.lightStyles();
        level.lightStyles().forEach((style, letters) -> {
            List<Integer> values = loaded.valuesOf(letters);
            if (!values.equals(loaded.pattern(style))) {
                now.lightStyle(style, values);
            }
        });
        WorldState built = now.build();
        state = built.equals(state) ? state : built;
        return state;
    }

    private void describe(int number, GameEntity owner, WorldState.Builder now) {
        if (!owner.isPresent()) {
            now.remove(number);
            return;
        }
        if (owner.frame() != 0) {
            now.frame(number, owner.frame());
        }
        if (owner.hasMoved()) {
            // An entity may show several models, each at an offset of its own.
            Instance instance = world.instances().get(number);
            Transform pose = owner.transform();
            Vector3f origin = new Vector3f(instance.origin()).sub(owner.spawnOrigin());
            var moved = new Transform(pose.pointToWorld(origin), pose.rotation());
            if (!moved.equals(instance.transform())) {
                now.move(number, moved);
            }
        }
    }

    @Override
    public List<TriggerEffect> touch(Vector3fc eye, Vector3fc forward) {
        level.placePlayer(eye, forward);
        Bounds body = player.moved(eye);
        for (GameEntity entity : level.entities()) {
            if (entity.isPresent() && entity.touchBox().touches(body)) {
                level.act(entity::touched);
            }
        }
        return List.of();
    }

    @Override
    public void bump(int instance) {
        tell(instance, GameEntity::bumped);
    }

    @Override
    public void block(int instance) {
        tell(instance, GameEntity::blocked);
    }

    @Override
    public Vector3fc conveyorVelocity(int instance) {
        GameEntity owner = owner(instance);
        return owner == null ? new Vector3f() : owner.conveyorVelocity();
    }

    @Override
    public boolean operate(Vector3fc eye, Vector3fc forward, float distance, int instance) {
        level.placePlayer(eye, forward);
        GameEntity hit = owner(instance);
        GameEntity nearest = hit != null && hit.isOperable() ? hit : null;
        float reach = nearest == null ? distance + WALL_DEPTH : distance;
        Map<GameEntity, Bounds> models = modelBounds();
        for (GameEntity entity : level.entities()) {
            if (entity.isPresent() && entity.isOperable() && !entity.equals(hit)) {
                Bounds box = entity.hasBrushModel()
                        ? entity.worldBounds()
                        : BODY.union(models.getOrDefault(entity, BODY)).moved(entity.origin());
                float entry = entry(eye, forward, box);
                if (entry < reach) {
                    reach = entry;
                    nearest = entity;
                }
            }
        }
        if (nearest != null) {
            level.act(nearest::operate);
        }
        return nearest != null;
    }

    @Override
    public void activateAll() {
        for (GameEntity entity : level.entities()) {
            if (!entity.isRemoved()) {
                level.act(entity::activate);
            }
        }
        // What a trigger would remove is mostly a barrier. Of other things, a visitor would rather see them.
        level.entities().stream()
                .flatMap(entity -> level.named(entity.text("killtarget")).stream())
                .filter(GameEntity::hasBrushModel)
                .forEach(GameEntity::remove);
    }

    @Override
    public List<GameEvent> takeEvents() {
        return level.takeEvents();
    }

    private Map<GameEntity, Bounds> modelBounds() {
        Map<GameEntity, Bounds> bounds = new HashMap<>();
        for (int number = 0; number < owners.length; number++) {
            GameEntity owner = owners[number];
            if (owner != null && world.instances().get(number) instanceof ModelInstance model) {
                model.model()
                        .parts()
                        .forEach(part -> bounds.merge(owner, part.mesh().bounds(), Bounds::union));
            }
        }
        return bounds;
    }

    /** How far along a ray a box begins. One that the eye is in does not hide the rest. */
    private static float entry(Vector3fc eye, Vector3fc forward, Bounds box) {
        var span = new Vector2f();
        var min = new Vector3f(box.minX(), box.minY(), box.minZ());
        var max = new Vector3f(box.maxX(), box.maxY(), box.maxZ());
        if (!Intersectionf.intersectRayAab(eye, forward, min, max, span)) {
            return Float.POSITIVE_INFINITY;
        }
        return span.x >= 0 ? span.x : span.y;
    }

    private void tell(int instance, Consumer<GameEntity> action) {
        GameEntity owner = owner(instance);
        if (owner != null) {
            level.act(() -> action.accept(owner));
        }
    }

    private @Nullable GameEntity owner(int instance) {
        GameEntity owner = instance < 0 ? null : owners[instance];
        return owner != null && owner.isPresent() ? owner : null;
    }
}
