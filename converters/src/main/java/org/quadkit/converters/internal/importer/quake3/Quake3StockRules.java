package org.quadkit.converters.internal.importer.quake3;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Relay;
import org.quadkit.converters.internal.game.StockRules;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** The behaviour that Quake III's game code gives to each class. */
final class Quake3StockRules implements StockRules {
    /** The game's {@code FRAMETIME}. */
    static final double FRAME_SECONDS = 0.1;

    private static final Conventions CONVENTIONS = new Conventions(true, false, false, 0.001);
    private static final Pattern ITEM = Pattern.compile("(item|weapon|ammo|holdable)_.*|team_CTF_.*flag");
    private static final int RELAY_PICKS_ONE = 4;
    private static final int ROTATES_ABOUT_X = 4;
    private static final int ROTATES_ABOUT_Y = 8;
    private static final int BOBS_ALONG_X = 1;
    private static final int BOBS_ALONG_Y = 2;
    private static final float SHORTEST_PENDULUM = 8;

    @Override
    public Conventions conventions() {
        return CONVENTIONS;
    }

    @Override
    public GameEntity spawn(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        return switch (keys.className()) {
            case "func_door" -> Quake3Mover.door(level, spec);
            case "func_plat" -> Quake3Mover.plat(level, spec);
            case "func_button" -> Quake3Mover.button(level, spec);
            case "func_train" -> new Quake3Train(level, spec);
            case "func_rotating" -> new Perpetual(level, spec, Perpetual::rotate);
            case "func_bobbing" -> new Perpetual(level, spec, Perpetual::bob);
            case "func_pendulum" -> new Perpetual(level, spec, Perpetual::swing);
            case "func_timer" -> new Quake3Triggers.Timer(level, spec);
            case "trigger_multiple" -> new Quake3Triggers.Multiple(level, spec);
            case "trigger_always" -> new Quake3Triggers.Always(level, spec);
            case "trigger_teleport" -> {
                var teleporter = new GameEntity(level, spec);
                teleporter.setShown(Quake3SpawnRules.INSTANCE.isTeleporterOn(keys));
                yield teleporter;
            }
            case "target_relay" ->
                EntityKeys.hasFlag(keys, RELAY_PICKS_ONE)
                        ? new Quake3Triggers.RandomRelay(level, spec)
                        : new Relay(level, spec);
            case "target_delay" -> new Quake3Triggers.Delay(level, spec);
            case "target_print" -> new Quake3Triggers.Print(level, spec);
            case "target_give" -> new Quake3Triggers.Give(level, spec);
            default ->
                ITEM.matcher(keys.className()).matches() ? new Quake3Item(level, spec) : new GameEntity(level, spec);
        };
    }

    /** A brush whose motion starts with the map, and which nothing switches. */
    private static final class Perpetual extends GameEntity {
        private final Consumer<Perpetual> start;

        Perpetual(Level level, EntitySpec spec, Consumer<Perpetual> start) {
            super(level, spec);
            this.start = start;
        }

        @Override
        protected void link() {
            start.accept(this);
        }

        private void rotate() {
            int angle = hasFlag(ROTATES_ABOUT_X) ? 2 : hasFlag(ROTATES_ABOUT_Y) ? 0 : 1;
            spin(new Vector3f().setComponent(angle, number("speed", 100)), 0);
        }

        /** Its {@code speed} is a period. */
        private void bob() {
            int axis = hasFlag(BOBS_ALONG_X) ? 0 : hasFlag(BOBS_ALONG_Y) ? 1 : 2;
            float period = keys.number("speed", 4);
            bob(
                    new Vector3f().setComponent(axis, Math.copySign(1, period) * keys.number("height", 32)),
                    period == 0 ? 100 : Math.abs(period),
                    -Math.copySign(1, period) * keys.number("phase", 0));
        }

        /** Its {@code speed} is the amplitude of its roll. The period follows from how far it hangs below its origin. */
        private void swing() {
            double length = Math.max(SHORTEST_PENDULUM, Math.abs(bounds().minZ()));
            setAngles(new Vector3f(EntityKeys.angles(keys)));
            swing(
                    new Vector3f(0, 0, keys.number("speed", 30)),
                    2 * Math.PI * Math.sqrt(3 * length / TriggerEffect.GRAVITY),
                    -keys.number("phase", 0));
        }
    }
}
