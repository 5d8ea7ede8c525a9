package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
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
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/** What Quake's stock code makes of entities when a map starts. */
final class QuakeSpawnRules implements SpawnRules {
    static final QuakeSpawnRules INSTANCE = new QuakeSpawnRules(entity -> false);

    private static final PlayerBox PLAYER = new PlayerBox(16, 46, 10);
    private static final ClassTable CLASSES = new ClassTable(QuakeSpawnRules.class, "classes.txt");
    private static final float VALUE_PER_LETTER = 22;
    /** A push is stated in tens of units. */
    private static final float PUSH_SCALE = 10;
    /** Along each axis. Maps count on this limit: the usual push is five times as fast. */
    private static final float MAX_SPEED = 2000;

    private final Predicate<Entity> wearsOnlyTrigger;

    private QuakeSpawnRules(Predicate<Entity> wearsOnlyTrigger) {
        this.wearsOnlyTrigger = wearsOnlyTrigger;
    }

    /** These rules, helped by the map's textures where a class is unknown. */
    static QuakeSpawnRules of(QuakeBsp bsp) {
        return new QuakeSpawnRules(entity -> QuakeBrushClasses.wearsOnlyTrigger(entity, bsp));
    }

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
        return EntityKeys.isFlaggedFor(entity, match)
                && !(match.isDeathmatch() && (name.startsWith("monster_") || name.equals("air_bubbles")));
    }

    @Override
    public boolean isDrawn(Entity entity, boolean plain) {
        return plain
                ? BrushClasses.isVisible(entity)
                : QuakeBrushClasses.isDrawn(entity, wearsOnlyTrigger.test(entity));
    }

    @Override
    public boolean isSolid(Entity entity, boolean plain) {
        return BrushClasses.isSolid(entity, plain) && (plain || QuakeBrushClasses.isSolid(entity));
    }

    @Override
    public boolean isUnseenSolid(Entity entity) {
        return QuakeBrushClasses.isUnseenSolid(entity);
    }

    @Override
    public boolean isPit(Entity entity) {
        return BrushClasses.isDeadly(entity, 1);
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
        return present;
    }

    @Override
    public LightStyles lightStyles(List<Entity> entities, boolean plain) {
        return new StylePatterns().switchedBy(entities).at(VALUE_PER_LETTER);
    }

    @Override
    public boolean isTeleporterOn(Entity trigger) {
        return EntityKeys.name(trigger, "targetname").isEmpty();
    }

    @Override
    public float teleportLift(Entity destination) {
        return destination.className().equals("info_teleport_destination") ? 27 : 0;
    }

    @Override
    public float teleportSpeed() {
        return 300;
    }

    @Override
    public boolean hasJumpPads() {
        return false;
    }

    @Override
    public Optional<TriggerEffect> push(Entity pusher) {
        return Pushers.hasAngles(pusher)
                ? Optional.of(
                        new TriggerEffect.Launch(Pushers.velocity(pusher, Pushers.USUAL_SPEED, PUSH_SCALE, MAX_SPEED)))
                : Optional.empty();
    }

    @Override
    public int liquidTint(int contents) {
        return switch (contents) {
            case Contents.LAVA -> 0x96ff5000;
            case Contents.SLIME -> 0x96001905;
            default -> 0x80825032;
        };
    }
}
