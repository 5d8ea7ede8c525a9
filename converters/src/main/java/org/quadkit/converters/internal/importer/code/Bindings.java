package org.quadkit.converters.internal.importer.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.model.ModelInstancer;
import org.quadkit.converters.internal.importer.model.ModelPoser;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.quakec.EntityState;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.quakec.Server;
import org.quadkit.converters.internal.quakec.Snapshot;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.World;

/**
 * Which of a world's instances were loaded for which of the code's entities. Immutable.
 *
 * @param settled what was loaded from
 * @param bySerial in the entities' order
 * @param poser null in a world without models
 */
record Bindings(
        World world,
        Snapshot settled,
        Map<Integer, Slot> bySerial,
        Function<Map<String, String>, Optional<GlobalFog>> fogOf,
        @Nullable ModelPoser poser) {
    static final int NONE = -1;

    private static final double SETTLED_SECONDS = GameCode.SETTLING_FRAMES * Server.FRAME_SECONDS;

    /** The instances that show an entity and that stop the walker, each {@link #NONE} if there is none. */
    record Slot(EntityState loaded, int drawn, int solid) {}

    static Bindings ofBrushes(
            World world,
            Snapshot settled,
            List<SpawnedBrush> instanced,
            Function<Map<String, String>, Optional<GlobalFog>> fogOf) {
        Map<Integer, Integer> drawn = new HashMap<>();
        Map<Integer, Integer> solid = new HashMap<>();
        for (int instance = 0; instance < instanced.size(); instance++) {
            SpawnedEntity spawned = instanced.get(instance).spawned();
            (spawned.is(SpawnedEntity.Role.SOLID) ? solid : drawn).put(spawned.serial(), instance);
        }
        Map<Integer, Slot> slots = new LinkedHashMap<>();
        for (EntityState state : settled.entities()) {
            int serial = state.serial();
            slots.put(serial, new Slot(state, drawn.getOrDefault(serial, NONE), solid.getOrDefault(serial, NONE)));
        }
        return new Bindings(world, settled, slots, fogOf, null);
    }

    Bindings with(ModelInstancer.Result models, ModelPoser modelPoser) {
        Map<Integer, Slot> slots = new LinkedHashMap<>(bySerial);
        models.instancesBySerial()
                .forEach((serial, instance) ->
                        slots.put(serial, new Slot(requireNonNull(bySerial.get(serial)).loaded, instance, NONE)));
        return new Bindings(models.world(), settled, slots, fogOf, modelPoser);
    }

    /** Items and monsters take a moment to drop to the floor. A visitor sees them there from the start. */
    static boolean isSettling(double seconds) {
        return seconds < SETTLED_SECONDS;
    }

    List<EntityState> shown(Snapshot snapshot, double seconds) {
        if (!isSettling(seconds)) {
            return snapshot.entities();
        }
        List<EntityState> shown = new ArrayList<>(snapshot.entities());
        shown.removeIf(state -> !state.isBrushModel());
        for (EntityState state : settled.entities()) {
            if (!state.isBrushModel() && !state.isPassing()) {
                shown.add(state);
            }
        }
        return shown;
    }

    EntityState.Pose pose(EntityState state, double seconds) {
        return isSettling(seconds) && !state.isBrushModel()
                ? state.motion().to()
                : state.motion().at(seconds);
    }
}
