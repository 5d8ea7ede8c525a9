package org.quadkit.converters.internal.game;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.GameLogic;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.common.MapEntities;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/**
 * A running map with no geometry. Each entity is a class name, then keys and values, with commas for the spaces in a
 * value: {@code "func_door box 0,0,0,64,8,96 angle 90"}. The key {@code box} gives it a brush model of those bounds, as
 * the engine sees them. Entity n has instance n.
 */
public final class TestLevel {
    public final World world;
    public final Playthrough run;
    public final List<String> warnings = new ArrayList<>();

    public TestLevel(String game, String... texts) {
        List<Entity> entities = List.of(texts).stream().map(TestLevel::entity).toList();
        List<Instance> instances = IntStream.range(0, texts.length)
                .<Instance>mapToObj(n ->
                        new BrushInstance(0, 0, new Vector3f(entities.get(n).vector("origin")), 0, n))
                .toList();
        var visibility = new Visibility(List.of(), List.of(new Visibility.Leaf(0, new int[0])), Pvs.allVisible(1));
        SpawnedMap spawned = Spawner.spawn(entities, 0, Games.withId(game).spawnRules(), ImportOptions.DEFAULT);
        world = GameLogic.addedTo(
                World.builder("test", visibility)
                        .instances(instances)
                        .entities(MapEntities.of(entities))
                        .entitySpawns(IntStream.range(0, texts.length)
                                .mapToObj(n -> new EntitySpawn(n, box(entities.get(n))))
                                .toList())
                        .lightStyles(spawned.lightStyles())
                        .emission(Emission.of(game))
                        .build(),
                (file, message) -> warnings.add(message));
        run = world.simulation().play();
    }

    /** Lets time pass. */
    public TestLevel at(double seconds) {
        run.advanceTo(seconds);
        return this;
    }

    /** The player's eye is here for a moment, looking along +x. */
    public TestLevel touch(float x, float y, float z) {
        run.touch(new Vector3f(x, y, z), new Vector3f(1, 0, 0));
        return this;
    }

    /** Uses or shoots an entity's brush model, and returns whether it answered. */
    public boolean operate(int entity) {
        return run.operate(new Vector3f(-9999), new Vector3f(-1, 0, 0), 1, entity);
    }

    public Transform transform(int entity) {
        return run.state().transform(world, entity);
    }

    public Vector3fc origin(int entity) {
        return transform(entity).origin();
    }

    public boolean isPresent(int entity) {
        return run.state().isPresent(entity);
    }

    private static Entity entity(String text) {
        List<String> words = Splitter.on(' ').splitToList("classname " + text);
        return new Entity(IntStream.range(0, words.size() / 2)
                .mapToObj(i ->
                        new Entity.Pair(words.get(2 * i), words.get(2 * i + 1).replace(',', ' ')))
                .toList());
    }

    private static Bounds box(Entity entity) {
        return entity.get("box")
                .map(text ->
                        Splitter.on(' ').splitToStream(text).map(Float::valueOf).toList())
                .map(n -> new Bounds(n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5)).grown(-1))
                .orElse(Bounds.EMPTY);
    }
}
