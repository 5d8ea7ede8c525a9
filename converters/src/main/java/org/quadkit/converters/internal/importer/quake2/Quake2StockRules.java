package org.quadkit.converters.internal.importer.quake2;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3f;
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
import org.quadkit.converters.internal.game.Rotator;
import org.quadkit.converters.internal.game.SecretDoor;
import org.quadkit.converters.internal.game.StockRules;
import org.quadkit.converters.internal.game.SwitchedLight;
import org.quadkit.converters.internal.game.Wall;
import org.quadkit.converters.internal.importer.common.Directions;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.formats.entity.Entity;

/**
 * The behaviour that Quake II's game code gives to each class. Maps that were ported from Quake keep that game's
 * teleporters, exits and secrets, so those run too.
 */
final class Quake2StockRules implements StockRules {
    /** An item's box, grown as the engine grows it for touching. */
    static final Bounds ITEM = new Bounds(-16, -16, -16, 16, 16, 16);

    private static final Conventions CONVENTIONS = new Conventions(true, true, true, 0.1);
    /** These do not take their angles for a direction, and so are turned by them. */
    private static final Set<String> TURNED = Set.of(
            "func_wall",
            "func_object",
            "func_explosive",
            "func_conveyor",
            "func_rotating",
            "target_character",
            "turret_breach",
            "turret_base");

    private static final int LIGHT_STARTS_OFF = 1;
    private static final int COUNTER_NO_MESSAGE = 1;
    private static final int PLAT_LOW_TRIGGER = 1;
    private static final int PUSH_ONCE = 1;
    private static final int MONSTER_WAITS = 2;

    private static final int ROTATING_STARTS_ON = 1;
    private static final int ROTATING_REVERSED = 2;
    private static final int ROTATING_ROLLS = 4;
    private static final int ROTATING_PITCHES = 8;
    private static final int SECRET_ALWAYS_SHOOTABLE = 1;
    private static final int SECRET_FIRST_LEFT = 2;
    private static final int SECRET_FIRST_DOWN = 4;
    private static final int WALL_WAITS = 1;
    private static final int WALL_TOGGLES = 2;
    private static final int WALL_STARTS_ON = 4;

    @Override
    public Conventions conventions() {
        return CONVENTIONS;
    }

    @Override
    public GameEntity spawn(Level level, EntitySpec spec) {
        GameEntity entity = byClass(level, spec);
        if (TURNED.contains(entity.className())) {
            entity.setAngles(new Vector3f(EntityKeys.angles(spec.keys())));
        }
        return entity;
    }

    private static GameEntity byClass(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        boolean isNamed = EntityKeys.name(keys, "targetname").isPresent();
        return switch (keys.className()) {
            case "func_door" -> Quake2Door.sliding(level, spec);
            case "func_door_rotating" -> Quake2Door.rotating(level, spec);
            case "func_water" -> Quake2Door.water(level, spec);
            case "func_door_secret" -> secretDoor(level, spec, isNamed);
            case "func_button" -> button(level, spec);
            case "func_plat" -> plat(level, spec);
            case "func_train" -> new Quake2Train(level, spec, false);
            case "misc_viper", "misc_strogg_ship" -> new Quake2Train(level, spec, true);
            case "func_rotating" -> rotator(level, spec);
            case "func_wall" -> wall(level, spec);
            case "func_object" -> new FallingObject(level, spec);
            case "func_explosive" ->
                Quake2SpawnRules.appearsLater(keys)
                        ? new Ambush(level, spec)
                        : new Destructible(level, spec, !isNamed, isNamed);
            case "func_timer" -> new FuncTimer(level, spec);
            case "func_clock" -> new FuncClock(level, spec);
            case "trigger_multiple" -> new Quake2Trigger(level, spec, false);
            case "trigger_once", "trigger_secret" -> new Quake2Trigger(level, spec, true);
            case "trigger_relay", "target_explosion", "target_help" -> new Relay(level, spec);
            case "trigger_counter" ->
                new Counter(
                        level,
                        spec,
                        (int) EntityKeys.nonZero(keys, "count", 2),
                        !EntityKeys.hasFlag(keys, COUNTER_NO_MESSAGE));
            case "trigger_key", "target_secret", "target_goal", "target_crosslevel_trigger" ->
                new Counter(level, spec, 1, false);
            case "trigger_always" -> new StartTrigger(level, spec, Math.max(0, 0.2 - keys.number("delay", 0)));
            case "target_crosslevel_target" -> crossLevelTarget(level, spec);
            case "trigger_elevator" -> new Elevator(level, spec);
            case "trigger_push" ->
                EntityKeys.hasFlag(keys, PUSH_ONCE) ? new OneShotPush(level, spec) : new GameEntity(level, spec);
            case "trigger_teleport" ->
                new Wall(level, spec, Wall.Change.PRESENCE, Quake2SpawnRules.INSTANCE.isTeleporterOn(keys));
            case "trigger_changelevel" -> new LevelExit(level, spec, exit(keys), true);
            case "target_changelevel" -> new LevelExit(level, spec, exit(keys), false);
            case "target_lightramp" -> new LightRamp(level, spec);
            case "target_string" -> new Display(level, spec);
            case "target_character" -> new Display.Digit(level, spec);
            case "key_power_cube" -> new PowerCube(level, spec);
            case "misc_blackhole", "monster_boss3_stand" -> new Wall(level, spec, Wall.Change.PRESENCE_ONCE, true);
            case "monster_commander_body" -> new GameEntity(level, spec);
            case "misc_explobox" -> new Destructible(level, spec, true, false);
            case "misc_insane", "misc_actor", "turret_driver" -> monster(level, spec);
            default -> byPrefix(level, spec);
        };
    }

    private static GameEntity byPrefix(Level level, EntitySpec spec) {
        String name = spec.keys().className();
        if (name.startsWith("monster_")) {
            return monster(level, spec);
        }
        if (name.startsWith("light")) {
            return SwitchedLight.of(level, spec, !EntityKeys.hasFlag(spec.keys(), LIGHT_STARTS_OFF), "m");
        }
        boolean isItem = Stream.of("item_", "weapon_", "ammo_", "key_").anyMatch(name::startsWith);
        return isItem ? Pickup.of(level, spec, ITEM) : new GameEntity(level, spec);
    }

    private static GameEntity monster(Level level, EntitySpec spec) {
        boolean waits = EntityKeys.hasFlag(spec.keys(), MONSTER_WAITS)
                && !spec.keys().className().equals("turret_driver");
        GameEntity monster = waits ? new Ambush(level, spec) : new Destructible(level, spec, true, false);
        spec.keys().get("deathtarget").ifPresent(monster::setTarget);
        return monster;
    }

    /** Its spawn flags name what must have been done in other maps, of which nothing is remembered. */
    private static GameEntity crossLevelTarget(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        return EntityKeys.hasFlag(keys, 0xff)
                ? new GameEntity(level, spec)
                : new StartTrigger(level, spec, EntityKeys.nonZero(keys, "delay", 2));
    }

    /** The key is as in {@code intro.cin+*base1$start}: what is played first, a new unit, the map, its start point. */
    private static GameEvent.Exit exit(Entity keys) {
        String stated = keys.get("map").orElse("");
        String last = stated.substring(stated.lastIndexOf('+') + 1);
        List<String> parts = Splitter.on('$').limit(2).splitToList(last.startsWith("*") ? last.substring(1) : last);
        boolean isMap = Stream.of(".cin", ".pcx", ".dm2").noneMatch(parts.get(0)::endsWith);
        return new GameEvent.Exit(isMap ? parts.get(0) : "", parts.size() > 1 ? parts.get(1) : "");
    }

    private static GameEntity wall(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        if (!EntityKeys.hasFlag(keys, WALL_WAITS | WALL_TOGGLES | WALL_STARTS_ON)) {
            return new GameEntity(level, spec);
        }
        boolean toggles = EntityKeys.hasFlag(keys, WALL_TOGGLES | WALL_STARTS_ON);
        return new Wall(
                level,
                spec,
                toggles ? Wall.Change.PRESENCE : Wall.Change.PRESENCE_ONCE,
                !Quake2SpawnRules.appearsLater(keys));
    }

    private static GameEntity rotator(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        Vector3f rate = Quake2Door.axis(keys, ROTATING_ROLLS, ROTATING_PITCHES, ROTATING_REVERSED)
                .mul(EntityKeys.nonZero(keys, "speed", 100));
        return new Rotator(level, spec, rate, 0, EntityKeys.hasFlag(keys, ROTATING_STARTS_ON));
    }

    private static GameEntity button(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        Stroke stroke = Stroke.ownSize(
                spec, EntityKeys.direction(keys), EntityKeys.nonZero(keys, "lip", 4), Quake2Door.pace(keys, 40, 1));
        return new Button(
                level, spec, stroke, Quake2Door.opener(keys, Opener.CONTACT), EntityKeys.nonZero(keys, "wait", 3));
    }

    private static GameEntity plat(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        float drop = EntityKeys.nonZero(keys, "height", spec.size().z() - EntityKeys.nonZero(keys, "lip", 8));
        // A plat's keys are in tenths of what a door's are.
        Pace pace = AcceleratedPace.of(
                EntityKeys.nonZero(keys, "speed", 200) / 10.0,
                EntityKeys.nonZero(keys, "accel", 50) / 10.0,
                EntityKeys.nonZero(keys, "decel", 50) / 10.0);
        return new Plat(level, spec, new Plat.Behavior(drop, pace, 3, 25, EntityKeys.hasFlag(keys, PLAT_LOW_TRIGGER)));
    }

    private static GameEntity secretDoor(Level level, EntitySpec spec, boolean isNamed) {
        Entity keys = spec.keys();
        float[] angles = EntityKeys.angles(keys);
        Vector3f forward = Directions.of(angles[0], angles[1]);
        Vector3f first = EntityKeys.hasFlag(keys, SECRET_FIRST_DOWN)
                ? Directions.of(angles[0] + 90, angles[1])
                : Directions.of(0, angles[1] + (EntityKeys.hasFlag(keys, SECRET_FIRST_LEFT) ? 90 : -90));
        var door = new SecretDoor(
                level,
                spec,
                new SecretDoor.Behavior(
                        first.mul(Math.abs(first.dot(spec.size()))),
                        forward.mul(Math.abs(forward.dot(spec.size()))),
                        50,
                        EntityKeys.nonZero(keys, "wait", 5),
                        !isNamed || EntityKeys.hasFlag(keys, SECRET_ALWAYS_SHOOTABLE)));
        // Its target only names an area portal.
        door.setTarget("");
        return door;
    }
}
