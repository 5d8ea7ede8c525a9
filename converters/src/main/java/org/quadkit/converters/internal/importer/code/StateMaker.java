package org.quadkit.converters.internal.importer.code;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.model.ModelPoser;
import org.quadkit.converters.internal.importer.spawn.SpawnedModel;
import org.quadkit.converters.internal.quakec.EntityState;
import org.quadkit.converters.internal.quakec.Server;
import org.quadkit.converters.internal.quakec.Snapshot;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.ModelState;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/**
 * Turns one run's snapshots into world states. It works through the entities once a snapshot, and for each frame only
 * through those that are in motion. For one thread.
 */
final class StateMaker {
    private static final Vector3fc UNTURNED = new Vector3f();

    private final Bindings bindings;
    private final World world;
    private final Consumer<String> warnings;

    /** As of the last snapshot. */
    private Map<Integer, Shown> bySerial = Map.of();

    private final List<Shown> inMotion = new ArrayList<>();
    private @Nullable Snapshot described;
    private boolean wasSettling;
    private WorldState resting = WorldState.INITIAL;
    private Map<Integer, List<Integer>> styles = Map.of();
    private @Nullable GlobalFog fog;

    /**
     * An entity and the instances that stand for it now.
     *
     * @param drawnAngles those that the drawn instance has in its own space
     * @param model how that instance differs from the loaded one
     * @param atRest its transform and the solid's once the entity's motion has ended, each null if it is the loaded one
     */
    private record Shown(
            EntityState entity,
            int drawn,
            int solid,
            Vector3fc drawnAngles,
            @Nullable ModelState model,
            Map<Integer, Transform> atRest) {}

    StateMaker(Bindings bindings, Consumer<String> warnings) {
        this.bindings = bindings;
        this.warnings = warnings;
        world = bindings.world();
    }

    @SuppressWarnings("ReferenceEquality") // A snapshot is made once.
    WorldState state(Snapshot snapshot, double seconds) {
        if (snapshot != described || wasSettling != Bindings.isSettling(seconds)) {
            describe(snapshot, seconds);
        }
        if (inMotion.isEmpty()) {
            return resting;
        }
        Map<Integer, Transform> moved = new HashMap<>(resting.moved());
        for (Shown shown : inMotion) {
            place(shown, bindings.pose(shown.entity, seconds), moved);
        }
        return resting.withMoved(moved);
    }

    OptionalInt serialOfSolid(int instance) {
        return bySerial.values().stream()
                .filter(shown -> shown.solid == instance)
                .mapToInt(shown -> shown.entity.serial())
                .findFirst();
    }

    @SuppressWarnings("ReferenceEquality") // What has not changed is handed on.
    private void describe(Snapshot snapshot, double seconds) {
        Map<Integer, Shown> earlier = wasSettling == Bindings.isSettling(seconds) ? bySerial : Map.of();
        wasSettling = Bindings.isSettling(seconds);
        List<EntityState> entities = bindings.shown(snapshot, seconds);
        bySerial = Maps.newHashMapWithExpectedSize(entities.size());
        var used = new BitSet();
        List<EntityState> homeless = new ArrayList<>();
        for (EntityState entity : entities) {
            Shown known = earlier.get(entity.serial());
            Bindings.Slot slot = bindings.bySerial().get(entity.serial());
            boolean hasOwn = slot != null && slot.loaded().model().equals(entity.model());
            if (isMap(entity) && !hasOwn) {
                homeless.add(entity);
            } else {
                add(known != null && known.entity == entity ? known : show(entity, hasOwn ? slot : null, known), used);
            }
        }
        for (EntityState entity : homeless) {
            borrow(entity, used);
        }
        if (described == null || described.lightStyles() != snapshot.lightStyles()) {
            styles = switchedStyles(snapshot);
        }
        if (described == null || described.settings() != snapshot.settings() || earlier.isEmpty()) {
            fog = wasSettling ? null : changedFog(snapshot);
        }
        described = snapshot;
        resting = assemble(used, Math.floor(seconds / Server.FRAME_SECONDS) * Server.FRAME_SECONDS);
    }

    private WorldState assemble(BitSet used, double frameStart) {
        WorldState.Builder state = WorldState.builder().fog(fog);
        styles.forEach(state::lightStyle);
        inMotion.clear();
        for (Shown shown : bySerial.values()) {
            shown.atRest.forEach(state::move);
            if (shown.model != null) {
                state.model(shown.drawn, shown.model);
            }
            if (shown.drawn != Bindings.NONE
                    && shown.entity.isBrushModel()
                    && shown.entity.frames().frame() != 0) {
                state.frame(shown.drawn, 1);
            }
            if (shown.entity.motion().end() > frameStart
                    && (shown.drawn != Bindings.NONE || shown.solid != Bindings.NONE)) {
                inMotion.add(shown);
            }
        }
        for (Bindings.Slot slot : bindings.bySerial().values()) {
            for (int instance : new int[] {slot.drawn(), slot.solid()}) {
                if (instance != Bindings.NONE && !used.get(instance)) {
                    state.remove(instance);
                }
            }
        }
        WorldState built = state.build();
        return built.equals(resting) ? resting : built;
    }

    private void add(Shown shown, BitSet used) {
        bySerial.put(shown.entity.serial(), shown);
        for (int instance : new int[] {shown.drawn, shown.solid}) {
            if (instance != Bindings.NONE && instance < world.instances().size()) {
                used.set(instance);
            }
        }
    }

    /** A brush model or item box cannot be loaded later, so a new one takes the instances of one that is gone. */
    private void borrow(EntityState entity, BitSet used) {
        if (!CodeSpawner.isSeen(entity) && !entity.isSolid()) {
            return;
        }
        for (Bindings.Slot slot : bindings.bySerial().values()) {
            if (slot.loaded().model().equals(entity.model())
                    && slot.drawn() != Bindings.NONE
                    && !used.get(slot.drawn())
                    && (slot.solid() == Bindings.NONE || !used.get(slot.solid()))) {
                add(show(entity, slot, null), used);
                return;
            }
        }
        if (!wasSettling && CodeSpawner.isSeen(entity) && (entity.isBrushModel() || bindings.poser() != null)) {
            warnings.accept("brush models and item boxes that it makes after the first second are not drawn");
        }
    }

    private Shown show(EntityState entity, Bindings.@Nullable Slot slot, @Nullable Shown before) {
        int drawn = slot == null || !CodeSpawner.isSeen(entity) ? Bindings.NONE : slot.drawn();
        int solid = slot == null || !entity.isSolid() ? Bindings.NONE : slot.solid();
        Vector3fc angles = slot == null || drawn == Bindings.NONE || entity.isBrushModel()
                ? UNTURNED
                : slot.loaded().motion().to().angles();
        ModelState model = null;
        if (isMap(entity)) {
            if (!wasSettling
                    && drawn != Bindings.NONE
                    && slot != null
                    && CodeSpawner.shownAlpha(slot.loaded()) != CodeSpawner.shownAlpha(entity)) {
                warnings.accept("it fades brush entities, which keep the alpha that they start with");
            }
        } else if (CodeSpawner.isSeen(entity)
                && !wasSettling
                && (slot == null || drawn == Bindings.NONE || !isAsLoaded(entity, slot.loaded()))) {
            model = posed(entity, angles, before);
            int own = drawn == Bindings.NONE ? world.instances().size() + entity.serial() : drawn;
            drawn = model == null ? Bindings.NONE : own;
        }
        var shown = new Shown(entity, drawn, solid, angles, model, new HashMap<>());
        place(shown, entity.motion().to(), shown.atRest);
        return shown;
    }

    private static boolean isAsLoaded(EntityState entity, EntityState loaded) {
        EntityState.Loop frames = CodeSpawner.loadedFrames(loaded);
        EntityState.Loop now = entity.frames().loop();
        return (now == null
                        ? frames.first() == entity.frames().frame() && frames.last() == frames.first()
                        : now.equals(frames))
                && entity.skin() == loaded.skin()
                && entity.alpha() == loaded.alpha()
                && entity.scale() == loaded.scale()
                && entity.motion()
                                .to()
                                .origin()
                                .distanceSquared(loaded.motion().to().origin())
                        < 1;
    }

    private @Nullable ModelState posed(EntityState entity, Vector3fc angles, @Nullable Shown before) {
        ModelPoser poser = bindings.poser();
        if (poser == null) {
            return null;
        }
        EntityState.Frames frames = entity.frames();
        EntityState.Loop loop = frames.loop();
        var key = new ModelState.Key(
                entity.model(),
                entity.skin(),
                entity.alpha(),
                entity.scale(),
                loop == null ? frames.previous() : loop.first(),
                loop == null ? frames.frame() : loop.last(),
                frames.since(),
                entity.motion().to().origin());
        if (before != null
                && before.model != null
                && before.model.key().equals(key)
                && before.drawnAngles.equals(angles)) {
            return before.model;
        }
        SpawnedModel model = CodeSpawner.model(
                entity, angles, loop == null ? new EntityState.Loop(frames.frame(), frames.frame()) : loop);
        return poser.pose(key, model, loop == null ? frames.previous() : ModelPoser.NO_FRAME)
                .orElse(null);
    }

    private void place(Shown shown, EntityState.Pose pose, Map<Integer, Transform> moved) {
        EntityState entity = shown.entity;
        if (shown.drawn != Bindings.NONE) {
            Matrix3f turn = new Matrix3f();
            if (!pose.angles().equals(shown.drawnAngles, 0)) {
                turn = rotation(entity, pose.angles())
                        .mul(rotation(entity, shown.drawnAngles).transpose());
            }
            move(shown.drawn, new Transform(pose.origin(), turn), moved);
        }
        if (shown.solid != Bindings.NONE) {
            move(
                    shown.solid,
                    new Transform(pose.origin(), rotation(entity, entity.turnsSolid() ? pose.angles() : UNTURNED)),
                    moved);
        }
    }

    private void move(int instance, Transform to, Map<Integer, Transform> moved) {
        if (instance < world.instances().size()
                && !to.isRotated()
                && to.origin().equals(world.instances().get(instance).origin(), 0)) {
            moved.remove(instance);
        } else {
            moved.put(instance, to);
        }
    }

    /** A positive pitch lifts the nose of an alias model, and lowers that of anything else. */
    private static Matrix3f rotation(EntityState entity, Vector3fc angles) {
        boolean isAlias = Ascii.toLowerCase(entity.model()).endsWith(".mdl");
        return new Matrix3f()
                .rotationZYX(radians(angles.y()), radians(isAlias ? -angles.x() : angles.x()), radians(angles.z()));
    }

    private static float radians(float degrees) {
        return (float) Math.toRadians(degrees % 360);
    }

    /** Whether its model is one of the map's, or a small map of its own. */
    private static boolean isMap(EntityState entity) {
        String model = entity.model();
        return entity.isBrushModel()
                || model.regionMatches(true, model.length() - ".bsp".length(), ".bsp", 0, ".bsp".length());
    }

    private Map<Integer, List<Integer>> switchedStyles(Snapshot snapshot) {
        Map<Integer, List<Integer>> switched = new HashMap<>();
        snapshot.lightStyles().forEach((style, letters) -> {
            List<Integer> values = CodeSpawner.styleValues(letters);
            if (!values.equals(world.lightStyles().pattern(style))) {
                switched.put(style, values);
            }
        });
        return switched;
    }

    private @Nullable GlobalFog changedFog(Snapshot snapshot) {
        Map<String, String> loaded = bindings.settled().settings();
        snapshot.settings().forEach((key, value) -> {
            if (!key.endsWith("fog") && !value.equals(loaded.get(key))) {
                warnings.accept("it changes the " + key + " later on, which stays as it is at the start");
            }
        });
        Optional<GlobalFog> now = bindings.fogOf().apply(snapshot.settings());
        return now.equals(Optional.ofNullable(world.globalFog())) ? null : now.orElse(GlobalFog.NONE);
    }
}
