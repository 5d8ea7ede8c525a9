package org.quadkit.converters.internal.tool.info;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.ShownEntities;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/**
 * What a map shows at one time by its game's stock rules.
 *
 * @param models the map, its brush models, and the models of all that spawned, whether or not it shows now
 */
public record SpawnReport(List<Item> entities, List<String> models) {
    /** A model of an entity, with the entity's class as the map spells it. */
    public record Item(String className, ShownEntities.Shown shown) {}

    /** {@code bare} is a map that was loaded without models. */
    public static SpawnReport of(World bare, double seconds, Warnings warnings) throws FormatException {
        GameProfile game = Games.of(bare).orElseThrow(() -> new FormatException(bare.name(), "is not a map"));
        if (bare.entitySpawns().isEmpty() && !bare.entities().isEmpty()) {
            throw new FormatException(
                    bare.name(), "a pack of version 1 does not say what spawns; convert its source again");
        }
        List<Item> items = ShownEntities.at(seconds, bare, game, warnings).stream()
                .map(shown -> new Item(bare.entities().get(shown.entity()).value("classname"), shown))
                .toList();
        Stream<String> brushes = bare.entities().stream()
                .flatMap(entity -> EntityKeys.brushModel(entity.parsed(), Integer.MAX_VALUE).stream())
                .sorted()
                .map(number -> "*" + number);
        Stream<String> files = Spawner.models(bare, game.spawnRules()).stream()
                .map(model -> model.appearance().file());
        return new SpawnReport(
                items,
                Stream.of(Stream.of("maps/" + bare.name() + ".bsp"), brushes, files)
                        .flatMap(names -> names)
                        .distinct()
                        .toList());
    }

    /** The names and values in reports, which are a contract. The tables know no sounds. */
    public Map<String, Object> fields() {
        return new Fields()
                .put("source", "table")
                .put("entities", entities.stream().map(SpawnReport::fields).toList())
                .put("models", models)
                .put("sounds", List.of())
                .toMap();
    }

    /** A line for each of the entities. */
    public List<String> lines() {
        return entities.stream()
                .map(item -> item.className + " " + item.shown.model() + " at " + numbers(item.shown.origin())
                        + ", angles " + numbers(item.shown.angles()))
                .toList();
    }

    private static Map<String, Object> fields(Item item) {
        return new Fields()
                .put("classname", item.className)
                .put("model", item.shown.model())
                .put("origin", numbers(item.shown.origin()))
                .put("angles", numbers(item.shown.angles()))
                .put("frame", item.shown.frame())
                .put("skin", item.shown.skin())
                .toMap();
    }

    /** To a thousandth, which also leaves no negative zero and nothing that JSON cannot hold. */
    private static List<Double> numbers(Vector3fc vector) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Math.round(vector.get(axis) * 1000.0) / 1000.0)
                .toList();
    }
}
