package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.scene.SpawnList;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** Writes what a game's own code has spawned, since a pack does not hold the code. */
final class RecordedSpawnWriter {
    private RecordedSpawnWriter() {}

    /** Empty for a world that no such code runs. */
    static Optional<JsonObject> write(World world) {
        return world.simulation()
                .spawnedByCode(SpawnList.USUAL_SECONDS)
                .map(spawned -> Json.object()
                        .put(
                                "state",
                                StateOverride.between(
                                                world,
                                                WorldState.INITIAL,
                                                world.simulation().stateAt(0))
                                        .text())
                        .put("entities", Json.array(spawned.entities(), RecordedSpawnWriter::write))
                        .put("models", spawned.models())
                        .put("sounds", spawned.sounds())
                        .build());
    }

    private static JsonObject write(SpawnList.Item item) {
        return Json.object()
                .put("classname", item.className())
                .put("model", item.model())
                .put("origin", item.origin())
                .put("angles", item.angles())
                .put("frame", item.frame())
                .put("skin", item.skin())
                .build();
    }
}
