package org.quadkit.converters.internal.importer.spawn;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity.Role;
import org.quadkit.converters.internal.scene.DefinedModel;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** Decides which of a map's entities are present when it starts, and what each is. It knows no geometry. */
public final class Spawner {
    /** Keeps the animations of neighbours out of step. */
    private static final float SECONDS_APART = 0.7f;

    private Spawner() {}

    /**
     * Spawns {@code entities} by a game's stock rules.
     *
     * @param modelCount how many brush models the map has, the world among them
     * @param options if plain, the effects of game logic are left out
     */
    public static SpawnedMap spawn(List<Entity> entities, int modelCount, SpawnRules rules, ImportOptions options) {
        boolean plain = options.plain();
        Match match = options.match().resolved(rules.usualMode());
        List<SpawnedEntity> present = IntStream.range(0, entities.size())
                .filter(number -> rules.isPresent(entities.get(number), match))
                .mapToObj(number ->
                        new SpawnedEntity(number, entities.get(number), roles(entities.get(number), rules, plain)))
                .toList();
        return new SpawnedMap(
                rules,
                rules.classTable(),
                present,
                modelCount,
                plain,
                rules.lightStyles(present.stream().map(SpawnedEntity::entity).toList(), plain),
                Suppliers.memoize(() -> models(present, rules, looks(rules.classTable(), entities, plain))),
                null);
    }

    /** The same map, with its models from another table. {@code entities} are all that it lists. */
    public static SpawnedMap withClasses(SpawnedMap map, List<Entity> entities, ClassTable classes) {
        return new SpawnedMap(
                map.rules(),
                classes,
                map.entities(),
                map.modelCount(),
                map.isFrozen(),
                map.lightStyles(),
                Suppliers.memoize(() -> models(map.entities(), map.rules(), looks(classes, entities, map.isFrozen()))),
                null);
    }

    /** The models of a world in which game logic runs, whether it was imported or read from a pack. */
    public static List<SpawnedModel> models(World world, SpawnRules rules) {
        List<Entity> entities = world.entities().stream().map(MapEntity::parsed).toList();
        List<SpawnedEntity> present = world.entitySpawns().stream()
                .map(EntitySpawn::entity)
                .map(number ->
                        new SpawnedEntity(number, entities.get(number), roles(entities.get(number), rules, false)))
                .toList();
        Map<Integer, List<Appearance>> defined = new HashMap<>();
        for (EntitySpawn spawn : world.entitySpawns()) {
            DefinedModel model = spawn.model();
            if (model != null) {
                defined.put(spawn.entity(), List.of(Appearance.of(model)));
            }
        }
        Function<SpawnedEntity, List<Appearance>> stock = looks(rules.classTable(), entities, false);
        return models(
                present,
                rules,
                spawned -> Objects.requireNonNullElseGet(defined.get(spawned.number()), () -> stock.apply(spawned)));
    }

    private static Function<SpawnedEntity, List<Appearance>> looks(
            ClassTable classes, List<Entity> entities, boolean plain) {
        Entity worldspawn = EntityKeys.worldspawn(entities);
        return spawned -> classes.appearances(spawned.entity(), worldspawn, !plain);
    }

    private static Set<Role> roles(Entity entity, SpawnRules rules, boolean plain) {
        if (!EntityKeys.hasBrushModel(entity)) {
            return Set.of();
        }
        Set<Role> roles = EnumSet.noneOf(Role.class);
        if (rules.isDrawn(entity, plain)) {
            roles.add(Role.DRAWN);
            if (!plain) {
                roles.add(Role.FRAMED);
            }
            if (rules.isSolid(entity, plain)) {
                roles.add(Role.SOLID);
            }
        }
        if (!plain && rules.isUnseenSolid(entity)) {
            roles.add(Role.SOLID);
        }
        if (!plain && Triggers.mayHaveZones(entity)) {
            roles.add(Role.TRIGGER);
        }
        if (plain && BrushClasses.isLift(entity)) {
            roles.add(Role.LIFT);
        }
        if (rules.isPit(entity)) {
            roles.add(Role.PIT);
        }
        if (rules.isLiquid(entity)) {
            roles.add(Role.LIQUID);
        }
        return Sets.immutableEnumSet(roles);
    }

    private static List<SpawnedModel> models(
            List<SpawnedEntity> present, SpawnRules rules, Function<SpawnedEntity, List<Appearance>> looks) {
        List<SpawnedEntity> showing = rules.showingModels(present);
        List<SpawnedModel> models = new ArrayList<>();
        for (int i = 0; i < showing.size(); i++) {
            SpawnedEntity spawned = showing.get(i);
            for (Appearance appearance : looks.apply(spawned)) {
                models.add(new SpawnedModel(spawned, appearance, i * SECONDS_APART));
            }
        }
        return List.copyOf(models);
    }
}
