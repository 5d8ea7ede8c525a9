package org.quadkit.converters.internal.tool.info;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.ShownEntities;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.SpawnList;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** What a map shows at one time, by its game's own code or else by the stock rules. */
public record SpawnReport(SpawnList spawned, boolean isByCode) {
    /** {@code bare} is a map that was loaded without models. */
    public static SpawnReport of(World bare, double seconds, Warnings warnings) throws FormatException {
        GameProfile game = Games.of(bare).orElseThrow(() -> new FormatException(bare.name(), "is not a map"));
        if (bare.entitySpawns().isEmpty() && !bare.entities().isEmpty()) {
            throw new FormatException(
                    bare.name(), "a pack of version 1 does not say what spawns; convert its source again");
        }
        Optional<SpawnList> byCode = bare.simulation().spawnedByCode(seconds);
        if (byCode.isPresent()) {
            return new SpawnReport(byCode.get(), true);
        }
        Stream<String> brushes = bare.entities().stream()
                .flatMap(entity -> EntityKeys.brushModel(entity.parsed(), Integer.MAX_VALUE).stream())
                .sorted()
                .map(number -> "*" + number);
        Stream<String> files = Spawner.models(bare, game.spawnRules()).stream()
                .map(model -> model.appearance().file());
        List<String> models = Stream.of(Stream.of("maps/" + bare.name() + ".bsp"), brushes, files)
                .flatMap(names -> names)
                .distinct()
                .toList();
        // The tables know no sounds.
        return new SpawnReport(
                new SpawnList(ShownEntities.at(seconds, bare, game, warnings), models, List.of()), false);
    }

    /** The names and values in reports, which are a contract. */
    public Map<String, Object> fields() {
        return new Fields()
                .put("source", isByCode ? "progs" : "table")
                .put(
                        "entities",
                        spawned.entities().stream().map(SpawnReport::fields).toList())
                .put("models", spawned.models())
                .put("sounds", spawned.sounds())
                .toMap();
    }

    /** A line for each of the entities. */
    public List<String> lines() {
        return spawned.entities().stream()
                .map(item -> item.className() + " " + item.model() + " at " + numbers(item.origin()) + ", angles "
                        + numbers(item.angles()))
                .toList();
    }

    private static Map<String, Object> fields(SpawnList.Item item) {
        return new Fields()
                .put("classname", item.className())
                .put("model", item.model())
                .put("origin", numbers(item.origin()))
                .put("angles", numbers(item.angles()))
                .put("frame", item.frame())
                .put("skin", item.skin())
                .toMap();
    }

    /** To a thousandth, which also leaves no negative zero and nothing that JSON cannot hold. */
    private static List<Double> numbers(Vector3fc vector) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Math.round(vector.get(axis) * 1000.0) / 1000.0)
                .toList();
    }
}
