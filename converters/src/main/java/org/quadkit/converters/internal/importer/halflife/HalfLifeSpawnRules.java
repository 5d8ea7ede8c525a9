package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.importer.bsp.HullCollision;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.BrushClasses;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.converters.internal.importer.spawn.Pushers;
import org.quadkit.converters.internal.importer.spawn.SpawnRules;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.StylePatterns;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** What Half-Life's stock code makes of entities when a map starts. */
final class HalfLifeSpawnRules implements SpawnRules {
    static final HalfLifeSpawnRules INSTANCE = new HalfLifeSpawnRules();

    private static final PlayerBox PLAYER = new PlayerBox(16, 64, 8);
    private static final ClassTable CLASSES = new ClassTable(HalfLifeSpawnRules.class, "classes.txt");

    /** Brush entities that are never drawn, those of well-known mods among them. */
    private static final Set<String> ZONES = Set.of(
            "func_bomb_target",
            "func_buyzone",
            "func_escapezone",
            "func_friction",
            "func_hostage_rescue",
            "func_mortar_field",
            "func_nobuild",
            "func_nogrenades",
            "func_tankcontrols",
            "func_traincontrols",
            "func_vehiclecontrols",
            "func_vip_safetyzone");
    /** The spawn flag that lets the player through. */
    private static final Map<String, Integer> PASSABLE = Map.of(
            "func_conveyor",
            2,
            "func_pendulum",
            8,
            "func_rot_button",
            1,
            "func_rotating",
            64,
            "func_tracktrain",
            8,
            "func_train",
            8,
            "func_door",
            8,
            "func_door_rotating",
            8);

    private static final int WALL_STARTS_OFF = 1;
    private static final int HURT_STARTS_OFF = 2;

    private static final int HURT_SPARES_PLAYERS = 8;
    private static final int TELEPORTER_NO_PLAYERS = 2;
    private static final int PUSH_ONCE = 1;
    private static final int PUSH_STARTS_OFF = 2;
    private static final float USUAL_PUSH_SPEED = 100;

    private static final float VALUE_PER_LETTER = 22;
    /** What a full light sample makes of a texture. The material doubles it, so the styles carry half of this. */
    private static final float OVERBRIGHT = 4 / 3f;
    /** All up to this need a pattern, to be scaled with the others. */
    private static final int LAST_STYLE = 254;

    private static final int UNDERWATER_STYLE = 12;
    private static final String UNDERWATER = "mmnnmmnnnmmnn";

    /** Those that never ask the rules whether monsters are allowed. */
    private static final Pattern MONSTERS_IN_DEATHMATCH =
            Pattern.compile("monster_(.*_dead|cine.*|flyer.*|tentacle.*|(mini)?turret|sentry|sitting_scientist"
                    + "|apache|osprey|barnacle|nihilanth|mortar|satchel|snark|tripmine)");

    private static final int DECAL_NOT_IN_DEATHMATCH = 2048;

    private HalfLifeSpawnRules() {}

    @Override
    public PlayerBox player() {
        return PLAYER;
    }

    @Override
    public float eyeHeight() {
        return 28;
    }

    @Override
    public boolean isPresent(Entity entity, Match match) {
        String name = entity.className();
        return !match.isDeathmatch()
                || !((name.startsWith("monster_")
                                && !MONSTERS_IN_DEATHMATCH.matcher(name).matches())
                        || name.equals("trigger_autosave")
                        || name.equals("trigger_endsection")
                        || (name.equals("infodecal") && EntityKeys.hasFlag(entity, DECAL_NOT_IN_DEATHMATCH)));
    }

    @Override
    public boolean isDrawn(Entity entity, boolean plain) {
        String name = entity.className();

        return (BrushClasses.isVisible(entity) || name.equals("button_target")) && !ZONES.contains(name);
    }

    /** A negative skin is contents, such as water. */
    @Override
    public boolean isSolid(Entity entity, boolean plain) {
        boolean passable = switch (entity.className()) {
            case "func_wall_toggle" -> plain && EntityKeys.hasFlag(entity, WALL_STARTS_OFF);
            // Nothing pushes it here, so it would bar the way.
            case "func_pushable" -> !plain;
            case "momentary_rot_button" -> !EntityKeys.hasFlag(entity, MomentaryButton.IS_DOOR);
            default -> false;
        };
        return BrushClasses.isSolid(entity, plain)
                && !passable
                && entity.integer("skin", 0) >= 0
                && !EntityKeys.hasFlag(entity, PASSABLE.getOrDefault(entity.className(), 0));
    }

    @Override
    public boolean isPit(Entity entity) {
        return BrushClasses.isDeadly(entity, 1) && !EntityKeys.hasFlag(entity, HURT_STARTS_OFF | HURT_SPARES_PLAYERS);
    }

    /** An entity is filled with the contents that its skin names. */
    @Override
    public boolean isLiquid(Entity entity) {
        return HullCollision.isLiquid(entity.integer("skin", 0));
    }

    @Override
    public boolean hasFlowingWater() {
        return true;
    }

    @Override
    public ClassTable classTable() {
        return CLASSES;
    }

    @Override
    public List<SpawnedEntity> showingModels(List<SpawnedEntity> present) {
        return present;
    }

    @Override
    public LightStyles lightStyles(List<Entity> entities, boolean plain) {
        return new StylePatterns()
                .with(UNDERWATER_STYLE, UNDERWATER)
                .with(LAST_STYLE, "m")
                .patternedBy(entities)
                .switchedBy(entities)
                .at(VALUE_PER_LETTER * (plain ? 1 : OVERBRIGHT) / 2);
    }

    @Override
    public boolean isTeleporterOn(Entity trigger) {
        return !EntityKeys.hasFlag(trigger, TELEPORTER_NO_PLAYERS)
                && EntityKeys.name(trigger, "master").isEmpty();
    }

    /** A destination marks the feet. */
    @Override
    public float teleportLift(Entity destination) {
        return 37;
    }

    @Override
    public float teleportSpeed() {
        return 0;
    }

    @Override
    public boolean hasJumpPads() {
        return false;
    }

    @Override
    public boolean isPusherOn(Entity trigger) {
        return !EntityKeys.hasFlag(trigger, PUSH_STARTS_OFF);
    }

    @Override
    public Optional<TriggerEffect> push(Entity pusher) {
        Vector3fc velocity = Pushers.velocity(pusher, USUAL_PUSH_SPEED, 1, Pushers.MAX_SPEED);
        return Optional.of(
                EntityKeys.hasFlag(pusher, PUSH_ONCE)
                        ? new TriggerEffect.Launch(velocity)
                        : new TriggerEffect.Wind(velocity));
    }
}
