package org.quadkit.converters.internal.importer.quake2;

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
import org.quadkit.converters.internal.importer.spawn.StylePatterns;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** What Quake II's stock code makes of entities when a map starts. */
final class Quake2SpawnRules implements SpawnRules {
    static final Quake2SpawnRules INSTANCE = new Quake2SpawnRules();

    private static final PlayerBox PLAYER = new PlayerBox(16, 46, 10);
    private static final ClassTable CLASSES = new ClassTable(Quake2SpawnRules.class, "classes.txt");
    /** The letter m is exactly normal. */
    private static final float VALUE_PER_LETTER = LightStyles.NORMAL / (float) ('m' - 'a');

    private static final Set<String> OTHER_BRUSHES = Set.of("target_character", "turret_base", "turret_breach");
    private static final int SKILL_AND_MODE_FLAGS = 0x1f00;
    private static final int TRIGGER_SPAWN = 1;

    private static final int WALL_TOGGLES = 2;
    private static final int WALL_STARTS_ON = 4;
    private static final int TELEPORTER_STARTS_ON = 8;
    /** The mission pack's flag and the remaster's. */
    private static final int PUSH_STARTS_OFF = 2 | 8;
    /** A push is stated in tens of units. */
    private static final float PUSH_SCALE = 10;

    private static final int HURT_STARTS_OFF = 1;
    private static final int HURT_IS_SLOW = 16;
    private static final int TICKS_PER_SECOND = 10;

    /** Besides monsters. Without its light entity, a switched light is always on. */
    private static final Set<String> NOT_IN_DEATHMATCH = Set.of(
            "func_explosive",
            "light",
            "misc_deadsoldier",
            "misc_explobox",
            "misc_insane",
            "point_combat",
            "target_goal",
            "target_help",
            "target_lightramp",
            "target_secret",
            "turret_driver");

    private Quake2SpawnRules() {}

    @Override
    public PlayerBox player() {
        return PLAYER;
    }

    @Override
    public float eyeHeight() {
        return 22;
    }

    @Override
    public boolean isPresent(Entity entity, Match match) {
        String name = entity.className();
        boolean removesItself = match.isDeathmatch()
                ? NOT_IN_DEATHMATCH.contains(name)
                        || (name.startsWith("monster_") && !name.equals("monster_commander_body"))
                : name.equals("info_player_deathmatch");
        return EntityKeys.isFlaggedFor(entity, match) && !removesItself;
    }

    @Override
    public boolean isDrawn(Entity entity, boolean plain) {
        return BrushClasses.isVisible(entity) || OTHER_BRUSHES.contains(entity.className());
    }

    @Override
    public boolean isSolid(Entity entity, boolean plain) {
        return BrushClasses.isSolid(entity, plain);
    }

    @Override
    public boolean isPit(Entity entity) {
        return !EntityKeys.hasFlag(entity, HURT_STARTS_OFF)
                && BrushClasses.isDeadly(entity, EntityKeys.hasFlag(entity, HURT_IS_SLOW) ? 1 : TICKS_PER_SECOND);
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
        return ItemTeams.firstOfEach(present);
    }

    @Override
    public LightStyles lightStyles(List<Entity> entities, boolean plain) {
        return new StylePatterns().switchedBy(entities).at(VALUE_PER_LETTER);
    }

    @Override
    public boolean isTeleporterOn(Entity trigger) {
        return EntityKeys.name(trigger, "targetname").isEmpty() || EntityKeys.hasFlag(trigger, TELEPORTER_STARTS_ON);
    }

    @Override
    public float teleportLift(Entity destination) {
        return 10;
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
    public Optional<TriggerEffect> push(Entity pusher) {
        boolean startsOff = EntityKeys.hasFlag(pusher, PUSH_STARTS_OFF)
                && EntityKeys.name(pusher, "targetname").isPresent();
        return Pushers.hasAngles(pusher) && !startsOff
                ? Optional.of(new TriggerEffect.Launch(
                        Pushers.velocity(pusher, Pushers.USUAL_SPEED, PUSH_SCALE, Pushers.MAX_SPEED)))
                : Optional.empty();
    }

    /** Whether a brush entity is hidden until it is fired. */
    static boolean appearsLater(Entity entity) {
        return switch (entity.className()) {
            case "func_wall" ->
                EntityKeys.hasFlag(entity, TRIGGER_SPAWN | WALL_TOGGLES) && !EntityKeys.hasFlag(entity, WALL_STARTS_ON);
            case "func_explosive" -> EntityKeys.hasFlag(entity, TRIGGER_SPAWN);
            // Any flag at all, even one that asks for an animation.
            case "func_object" -> EntityKeys.hasFlag(entity, ~SKILL_AND_MODE_FLAGS);
            default -> false;
        };
    }

    @Override
    public int liquidTint(int contents) {
        if ((contents & Quake2Collision.CONTENTS_LAVA) != 0) {
            return 0x99ff4d00;
        }
        return (contents & Quake2Collision.CONTENTS_SLIME) != 0 ? 0x99001a0d : 0x66804d33;
    }
}
