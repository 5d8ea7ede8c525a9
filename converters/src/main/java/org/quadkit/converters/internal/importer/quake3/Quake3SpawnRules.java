package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.BrushClasses;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.converters.internal.importer.spawn.ItemTeams;
import org.quadkit.converters.internal.importer.spawn.Pushers;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** What Quake III's stock code makes of entities when a map starts. */
final class Quake3SpawnRules implements SpawnRules {
    static final Quake3SpawnRules INSTANCE = new Quake3SpawnRules();

    private static final PlayerBox PLAYER = new PlayerBox(15, 50, 6);
    private static final ClassTable CLASSES = new ClassTable(Quake3SpawnRules.class, "classes.txt");
    /** The game removes every other brush, but for its triggers. */
    private static final Set<String> MOVERS = Set.of(
            "func_door",
            "func_plat",
            "func_button",
            "func_train",
            "func_static",
            "func_rotating",
            "func_bobbing",
            "func_pendulum");

    private static final int TELEPORTER_SPECTATORS_ONLY = 1;
    private static final int HURT_STARTS_OFF = 1;
    private static final int HURT_IS_SLOW = 16;
    private static final int HITS_PER_SECOND = 10;

    private Quake3SpawnRules() {}

    @Override
    public PlayerBox player() {
        return PLAYER;
    }

    @Override
    public float eyeHeight() {
        return 26;
    }

    @Override
    public Match.Mode usualMode() {
        return Match.Mode.DEATHMATCH;
    }

    /** A deathmatch is the game's free-for-all, and the nearest to co-operation is its team game. */
    @Override
    public boolean isPresent(Entity entity, Match match) {
        String gameType = switch (match.mode()) {
            case SINGLE -> "single";
            case COOP -> "team";
            case DEATHMATCH, USUAL -> "ffa";
        };
        return entity.integer(match.mode() == Match.Mode.COOP ? "notteam" : "notfree", 0) == 0
                && (match.mode() != Match.Mode.SINGLE || entity.integer("notsingle", 0) == 0)
                && entity.integer("notq3a", 0) == 0
                && entity.get("gametype").orElse(gameType).contains(gameType);
    }

    @Override
    public boolean isDrawn(Entity entity, boolean plain) {
        return MOVERS.contains(entity.className());
    }

    @Override
    public boolean isSolid(Entity entity, boolean plain) {
        return BrushClasses.isSolid(entity, plain);
    }

    @Override
    public boolean isPit(Entity entity) {
        return !EntityKeys.hasFlag(entity, HURT_STARTS_OFF)
                && BrushClasses.isDeadly(entity, EntityKeys.hasFlag(entity, HURT_IS_SLOW) ? 1 : HITS_PER_SECOND);
    }

    @Override
    public boolean isLiquid(Entity entity) {
        return false;
    }

    @Override
    public ClassTable classTable() {
        return CLASSES;
    }

    @Override
    public List<SpawnedEntity> showingModels(List<SpawnedEntity> present) {
        return ItemTeams.firstOfEach(present).stream()
                .filter(spawned -> !BrushClasses.isFunc(spawned.entity()) || isDrawn(spawned.entity(), false))
                .toList();
    }

    @Override
    public LightStyles lightStyles(List<Entity> entities, boolean plain) {
        return LightStyles.STEADY;
    }

    @Override
    public boolean isTeleporterOn(Entity trigger) {
        return !EntityKeys.hasFlag(trigger, TELEPORTER_SPECTATORS_ONLY);
    }

    @Override
    public float teleportLift(Entity destination) {
        return 1;
    }

    @Override
    public float teleportSpeed() {
        return 400;
    }

    @Override
    public boolean hasJumpPads() {
        return true;
    }

    @Override
    public Optional<TriggerEffect> push(Entity pusher) {
        return Optional.of(
                new TriggerEffect.Launch(Pushers.velocity(pusher, Pushers.USUAL_SPEED, 1, Pushers.MAX_SPEED)));
    }
}
