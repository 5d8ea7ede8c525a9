package org.quadkit.converters.internal.importer.halflife;

import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.converters.internal.game.Counter;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.LevelExit;
import org.quadkit.converters.internal.game.Pickup;
import org.quadkit.converters.internal.game.StockRules;
import org.quadkit.converters.internal.game.SwitchedLight;
import org.quadkit.converters.internal.game.Wall;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.StylePatterns;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.formats.entity.Entity;

/** The behaviour that Half-Life's game library gives to each class. */
final class HalfLifeStockRules implements StockRules {
    private static final Conventions CONVENTIONS = new Conventions(false, true, false, 0);

    private static final int STARTS_OFF = 1;
    private static final int EXIT_BY_FIRING_ONLY = 2;
    private static final int PUSHABLE_BREAKS = 128;
    private static final Bounds ITEM = new Bounds(-31, -31, 0, 31, 31, 16);

    /** Brushes that stand still here, and whose angles the game does not clear. */
    private static final Set<String> TURNED = Set.of(
            "func_guntarget",
            "func_healthcharger",
            "func_pushable",
            "func_recharge",
            "func_tank",
            "func_tanklaser",
            "func_tankmortar",
            "func_tankrocket");

    @Override
    public Conventions conventions() {
        return CONVENTIONS;
    }

    @Override
    public GameEntity spawn(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        return switch (keys.className()) {
            case "func_door", "func_water" -> new HalfLifeDoor(level, spec, HalfLifeDoor.Kind.SLIDING);
            case "func_door_rotating" -> new HalfLifeDoor(level, spec, HalfLifeDoor.Kind.ROTATING);
            case "momentary_door" -> new MomentaryButton.WoundDoor(level, spec);
            case "momentary_rot_button" -> new MomentaryButton(level, spec);
            case "func_button" -> HalfLifeButton.sliding(level, spec);
            case "func_rot_button" -> HalfLifeButton.rotating(level, spec);
            case "button_target" -> new Logic.Switch(level, spec);
            case "func_plat", "func_platrot" -> new HalfLifePlat(level, spec);
            case "func_train" -> new HalfLifeTrain(level, spec);
            case "path_corner" -> new HalfLifeTrain.Corner(level, spec);
            case "func_tracktrain" -> new TrackTrain(level, spec);
            case "path_track" -> new TrackTrain.Point(level, spec);
            case "func_rotating" -> new Fan(level, spec);
            case "func_pendulum" -> new Pendulum(level, spec);
            case "func_conveyor" -> new Conveyor(level, spec);
            case "func_wall" -> new Wall(level, spec, Wall.Change.TEXTURES, true);
            case "func_wall_toggle" ->
                new Wall(level, spec, Wall.Change.PRESENCE, !EntityKeys.hasFlag(keys, STARTS_OFF));
            case "func_breakable" -> Breakable.of(level, spec);
            case "trigger_multiple" -> new Logic.Volume(level, spec, EntityKeys.nonZero(keys, "wait", 0.2f));
            case "trigger_once" -> new Logic.Volume(level, spec, -1);
            case "trigger_relay" -> new Logic.StateRelay(level, spec);
            case "trigger_auto" -> new Logic.Auto(level, spec);
            case "trigger_counter" -> new Counter(level, spec, (int) EntityKeys.nonZero(keys, "count", 2), false);
            case "trigger_changetarget" -> new Logic.TargetChanger(level, spec);
            case "trigger_push" -> new Logic.Push(level, spec);
            case "trigger_teleport" -> new MultiSource.Teleport(level, spec);
            case "trigger_changelevel" ->
                new LevelExit(
                        level,
                        spec,
                        new GameEvent.Exit(
                                keys.get("map").orElse(""), keys.get("landmark").orElse("")),
                        !EntityKeys.hasFlag(keys, EXIT_BY_FIRING_ONLY));
            case "multi_manager" -> new MultiManager(level, spec);
            case "multisource" -> new MultiSource(level, spec);
            case "env_global" -> new GlobalState(level, spec);
            case "light", "light_spot", "light_environment" ->
                SwitchedLight.of(
                        level,
                        spec,
                        !EntityKeys.hasFlag(keys, STARTS_OFF),
                        StylePatterns.patternOf(keys).orElse("m"));
            case "env_message", "game_text" -> new Logic.Text(level, spec);
            case "env_sprite" -> new Logic.Sprite(level, spec);
            case "infodecal" ->
                new Wall(
                        level,
                        spec,
                        Wall.Change.PRESENCE_ONCE,
                        EntityKeys.name(keys, "targetname").isEmpty());
            default -> other(level, spec);
        };
    }

    private static GameEntity other(Level level, EntitySpec spec) {
        String name = spec.keys().className();
        if (name.startsWith("func_door")) {
            return new HalfLifeDoor(level, spec, HalfLifeDoor.Kind.FOREIGN);
        }
        if (name.equals("func_pushable") && EntityKeys.hasFlag(spec.keys(), PUSHABLE_BREAKS)) {
            return Breakable.of(level, spec);
        }
        if (Stream.of("item_", "weapon_", "ammo_").anyMatch(name::startsWith)) {
            return Pickup.of(level, spec, ITEM);
        }
        var still = new GameEntity(level, spec);
        if (TURNED.contains(name)) {
            still.setAngles(MoverKeys.angles(spec.keys()));
        }
        return still;
    }
}
