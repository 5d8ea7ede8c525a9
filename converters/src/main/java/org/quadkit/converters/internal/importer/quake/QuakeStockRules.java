package org.quadkit.converters.internal.importer.quake;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.game.BinaryMover.Pace;
import org.quadkit.converters.internal.game.BinaryMover.Stroke;
import org.quadkit.converters.internal.game.Button;
import org.quadkit.converters.internal.game.Counter;
import org.quadkit.converters.internal.game.Destructible;
import org.quadkit.converters.internal.game.Door.Opener;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.LevelExit;
import org.quadkit.converters.internal.game.Pickup;
import org.quadkit.converters.internal.game.Plat;
import org.quadkit.converters.internal.game.Relay;
import org.quadkit.converters.internal.game.SecretDoor;
import org.quadkit.converters.internal.game.SinglePush;
import org.quadkit.converters.internal.game.StockRules;
import org.quadkit.converters.internal.game.SwitchedLight;
import org.quadkit.converters.internal.game.Teleporter;
import org.quadkit.converters.internal.game.Train;
import org.quadkit.converters.internal.game.Trigger;
import org.quadkit.converters.internal.game.Wall;
import org.quadkit.converters.internal.importer.common.Directions;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.formats.entity.Entity;

/** The behaviour that Quake's QuakeC gives to each class. */
final class QuakeStockRules implements StockRules {
    private static final Conventions CONVENTIONS = new Conventions(false, true, true, 0.1);

    private static final int LIGHT_STARTS_OFF = 1;
    private static final int TRIGGER_NO_TOUCH = 1;
    private static final int COUNTER_NO_MESSAGE = 1;
    private static final int TOGGLEWALL_STARTS_OFF = 1;
    private static final int THRESHOLD_MULTI_USE = 1;
    private static final int PUSH_ONCE = 1;
    private static final int PLAT_LOW_TRIGGER = 1;
    private static final int SECRET_OPENS_ONCE = 1;
    private static final int SECRET_FIRST_LEFT = 2;
    private static final int SECRET_FIRST_DOWN = 4;
    private static final int SECRET_ALWAYS_SHOOTABLE = 16;

    /** The items' boxes together, each grown as the engine grows an item's for touching. */
    private static final Bounds ITEM = new Bounds(-31, -31, -24, 47, 47, 56);

    @Override
    public Conventions conventions() {
        return CONVENTIONS;
    }

    @Override
    public GameEntity spawn(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        return switch (keys.className()) {
            case "func_door" -> new QuakeDoor(level, spec);
            case "func_door_secret" -> secretDoor(level, spec);
            case "func_button" -> button(level, spec);
            case "func_plat" -> plat(level, spec);
            case "func_train", "misc_teleporttrain" ->
                turned(new Train(level, spec, EntityKeys.nonZero(keys, "speed", 100)), keys);
            case "func_wall", "func_bossgate" -> new Wall(level, spec, Wall.Change.TEXTURES, true);
            case "trigger_multiple" -> trigger(level, spec, EntityKeys.nonZero(keys, "wait", 0.2f));
            case "trigger_once", "trigger_onlyregistered" -> trigger(level, spec, -1);
            case "trigger_secret" -> trigger(level, spec, -1).withUsualMessage("A secret area");
            case "trigger_relay" -> new Relay(level, spec);
            case "trigger_counter" ->
                new Counter(
                        level,
                        spec,
                        (int) EntityKeys.nonZero(keys, "count", 2),
                        !EntityKeys.hasFlag(keys, COUNTER_NO_MESSAGE));
            case "trigger_teleport" -> new Teleporter(level, spec, 0.2);
            case "trigger_push" ->
                EntityKeys.hasFlag(keys, PUSH_ONCE) ? new SinglePush(level, spec) : new GameEntity(level, spec);
            case "trigger_changelevel" ->
                new LevelExit(level, spec, new GameEvent.Exit(keys.get("map").orElse(""), ""), true);
            case "light", "light_fluoro" ->
                SwitchedLight.of(level, spec, !EntityKeys.hasFlag(keys, LIGHT_STARTS_OFF), "m");
            case "misc_explobox", "misc_explobox2" -> new Destructible(level, spec, true, false);
            default -> ofScourgeOfArmagon(level, spec);
        };
    }

    /** The first mission pack's classes, which most mods since have taken over. */
    private static GameEntity ofScourgeOfArmagon(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        return switch (keys.className()) {
            case "rotate_object" -> new RotatedPart(level, spec, true);
            case "func_movewall" -> new RotatedPart(level, spec, false);
            case "func_rotate_entity" -> new RotateEntity(level, spec);
            case "func_rotate_door" -> new RotateDoor(level, spec);
            case "func_rotate_train" -> new RotateTrain(level, spec);
            case "func_train2" -> turned(new EventTrain(level, spec), keys);
            case "func_bobbingwater" -> new BobbingWater(level, spec);
            case "func_togglewall" ->
                new Wall(level, spec, Wall.Change.PRESENCE, !EntityKeys.hasFlag(keys, TOGGLEWALL_STARTS_OFF));
            case "func_breakawaywall" -> new Wall(level, spec, Wall.Change.PRESENCE_ONCE, true);
            case "func_counter" -> new Sequencer(level, spec);
            case "func_oncount" -> new Sequencer.Filter(level, spec);
            case "func_exploder", "func_multi_exploder" -> new Destructible(level, spec, false, true);
            case "trigger_damagethreshold" ->
                new Trigger(
                        level,
                        spec,
                        new Trigger.Behavior(
                                Opener.OPERATION,
                                EntityKeys.hasFlag(keys, THRESHOLD_MULTI_USE) ? 0.1 : -1,
                                new Vector3f()));
            case "trigger_usekey" ->
                new Trigger(level, spec, new Trigger.Behavior(Opener.FIELD, -1, new Vector3f())).withoutMessage();
            default -> byPrefix(level, spec);
        };
    }

    /** For a class that does not clear its angles, by which the engine then turns it. */
    private static GameEntity turned(GameEntity entity, Entity keys) {
        entity.setAngles(new Vector3f(EntityKeys.angles(keys)));
        return entity;
    }

    private static GameEntity byPrefix(Level level, EntitySpec spec) {
        String name = spec.keys().className();
        if (name.startsWith("monster_")) {
            return new Destructible(level, spec, true, false);
        }
        boolean isItem = name.startsWith("item_") || name.startsWith("weapon_");
        return isItem ? Pickup.of(level, spec, ITEM) : new GameEntity(level, spec);
    }

    private static GameEntity button(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        Stroke stroke = Stroke.ownSize(
                spec,
                EntityKeys.direction(keys),
                EntityKeys.nonZero(keys, "lip", 4),
                Pace.steady(EntityKeys.nonZero(keys, "speed", 40)));
        Opener opener = keys.number("health", 0) != 0 ? Opener.OPERATION : Opener.CONTACT;
        return new Button(level, spec, stroke, opener, EntityKeys.nonZero(keys, "wait", 1));
    }

    private static GameEntity plat(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        return new Plat(
                level,
                spec,
                new Plat.Behavior(
                        EntityKeys.nonZero(keys, "height", spec.size().z() - 8),
                        Pace.steady(EntityKeys.nonZero(keys, "speed", 150)),
                        3,
                        25,
                        EntityKeys.hasFlag(keys, PLAT_LOW_TRIGGER)));
    }

    private static GameEntity secretDoor(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        float[] angles = EntityKeys.angles(keys);
        Vector3f forward = Directions.of(angles[0], angles[1]);
        Vector3f first = EntityKeys.hasFlag(keys, SECRET_FIRST_DOWN)
                ? Directions.of(angles[0] + 90, angles[1])
                : Directions.of(0, angles[1] + (EntityKeys.hasFlag(keys, SECRET_FIRST_LEFT) ? 90 : -90));
        Vector3fc size = spec.size();
        return new SecretDoor(
                level,
                spec,
                new SecretDoor.Behavior(
                        first.mul(EntityKeys.nonZero(keys, "t_width", Math.abs(first.dot(size)))),
                        forward.mul(EntityKeys.nonZero(keys, "t_length", Math.abs(forward.dot(size)))),
                        50,
                        EntityKeys.hasFlag(keys, SECRET_OPENS_ONCE) ? -1 : EntityKeys.nonZero(keys, "wait", 5),
                        keys.get("targetname").isEmpty() || EntityKeys.hasFlag(keys, SECRET_ALWAYS_SHOOTABLE)));
    }

    private static Trigger trigger(Level level, EntitySpec spec, double waitSeconds) {
        Entity keys = spec.keys();
        Opener opener = keys.number("health", 0) != 0
                ? Opener.OPERATION
                : EntityKeys.hasFlag(keys, TRIGGER_NO_TOUCH) ? Opener.NOTHING : Opener.FIELD;
        boolean hasAngles = !new Vector3f(EntityKeys.angles(keys)).equals(0, 0, 0);
        return new Trigger(
                level,
                spec,
                new Trigger.Behavior(opener, waitSeconds, hasAngles ? EntityKeys.direction(keys) : new Vector3f()));
    }
}
