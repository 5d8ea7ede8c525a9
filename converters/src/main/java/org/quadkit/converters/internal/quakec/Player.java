package org.quadkit.converters.internal.quakec;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.TriggerEffect;

/** The code's player, whom the walker moves. It holds every key, cannot be hurt, and is not noticed by monsters. */
public final class Player {
    private static final float EYE_HEIGHT = 22;
    private static final int BOTH_KEYS = 131072 | 262144;

    /** Some mods keep further keys in the bits of a field. A float holds this many. */
    private static final int ALL_CUSTOM_KEYS = (1 << 23) - 1;

    private static final float FULL_HEALTH = 100;
    private static final float MAX_SPEED = 2000;
    private static final float REACH = 16384;

    /** A trigger that is shot is often a thin coat on a wall, or just inside it. */
    private static final float WALL_DEPTH = 4;

    /** What has this much health is meant to be hit, and not to be killed. */
    private static final float INDESTRUCTIBLE = 10_000;

    private final Server server;
    private final Machine machine;
    private final Progs progs;
    private final Edict body;
    private final MasterSwitch masterSwitch;
    private final int customKeysField;
    private final int intermissionGlobal;

    /** Where the walker last put the body. Null until it has. */
    private @Nullable Vector3fc placed;

    private boolean isInIntermission;

    Player(Server server) {
        this.server = server;
        machine = server.machine;
        progs = machine.progs;
        body = machine.edicts.player();
        masterSwitch = new MasterSwitch(server, this::use);
        customKeysField = progs.field("customkeys", Progs.Type.FLOAT);
        intermissionGlobal = progs.global("intermission_running", Progs.Type.FLOAT);
    }

    /** Puts the eye here, and sets off the triggers around it. Returns how the code teleports or throws it. */
    public List<TriggerEffect> moveTo(Vector3fc eye, Vector3fc forward) {
        List<TriggerEffect> effects = new ArrayList<>();
        server.act(() -> {
            if (placed == null || placed.equals(body.origin(), 0)) {
                place(eye, forward);
                touchTriggers();
            }
            effect().ifPresent(effects::add);
            placed = body.origin();
        });
        return effects;
    }

    /** Walks against an entity, or stands on it. */
    public void bump(int serial) {
        withEntity(serial, edict -> server.physics.impact(body, edict));
    }

    /** A pusher has moved into the player. */
    public void block(int serial) {
        withEntity(serial, edict -> server.call(edict, Field.BLOCKED, body));
    }

    /** Shoots or uses the first thing along a line, and returns whether there was one. */
    public boolean operate(Vector3fc eye, Vector3fc forward) {
        List<Edict> found = new ArrayList<>();
        server.act(() -> {
            var point = new Vector3f();
            Vector3f far = new Vector3f(forward).mul(REACH).add(eye);
            Edict seen = server.space.sweep(eye, far, point, point, Space.Meets.ALL, body).entity;
            if (seen == null || !isOperable(seen)) {
                seen = shootableInWall(
                        server.space.sweep(eye, far, point, point, Space.Meets.BRUSHES, body).end, forward);
            }
            if (seen != null) {
                found.add(seen);
                operate(seen);
            }
        });
        return !found.isEmpty();
    }

    /** Opens the doors for good, starts the trains and switches the lights on. */
    public void activateAll() {
        server.act(() -> masterSwitch.turnOn(inPlay()));
    }

    void connect() {
        masterSwitch.noteDoors(inPlay());
        body.set(Field.COLOR_MAP, 1);
        body.set(Field.TEAM, 1);
        body.fields[Field.NET_NAME] = machine.strings.intern("player");
        server.callEntryPoint(Global.SET_NEW_PARMS, body);
        server.callEntryPoint(Global.CLIENT_CONNECT, body);
        server.callEntryPoint(Global.PUT_CLIENT_IN_SERVER, body);
        protect();
    }

    void runFrame(float seconds) {
        protect();
        server.callEntryPoint(Global.PLAYER_PRE_THINK, body);
        server.physics.think(body, seconds);
        // The engine runs a few frames while its player connects, in which items drop.
        if (placed == null && server.frames() > 0) {
            touchTriggers();
        }
        server.callEntryPoint(Global.PLAYER_POST_THINK, body);
        masterSwitch.openShutDoors();
        skipIntermission();
    }

    private void protect() {
        body.setFlag(Edict.GOD | Edict.UNNOTICED | Edict.ON_GROUND, true);
        body.set(Field.TAKE_DAMAGE, 0);
        body.set(Field.HEALTH, FULL_HEALTH);
        body.set(Field.ITEMS, (float) ((int) body.get(Field.ITEMS) | BOTH_KEYS));
        if (customKeysField != Field.ABSENT) {
            body.set(customKeysField, ALL_CUSTOM_KEYS);
        }
    }

    /** An item fires its targets only if it is taken, and it is taken only if it is needed. */
    private void makeNeedy() {
        body.set(Field.HEALTH, FULL_HEALTH / 2);
        body.set(Field.ARMOR_VALUE, 0);
        body.set(Field.ITEMS, (float) ((int) body.get(Field.ITEMS) & ~BOTH_KEYS));
        Arrays.fill(body.fields, Field.FIRST_AMMO, Field.LAST_AMMO + 1, 0);
        if (customKeysField != Field.ABSENT) {
            body.set(customKeysField, 0);
        }
    }

    private void place(Vector3fc eye, Vector3fc forward) {
        placed = new Vector3f(eye).sub(0, 0, EYE_HEIGHT);
        float yaw = (float) Math.toDegrees(StrictMath.atan2(forward.y(), forward.x()));
        float pitch = (float) -Math.toDegrees(StrictMath.asin(Floats.constrainToRange(forward.z(), -1, 1)));
        body.set(Field.ORIGIN, placed);
        body.set(Field.VELOCITY, new Vector3f());
        body.set(Field.ANGLES, new Vector3f(-pitch / 3, yaw, 0));
        body.set(Field.VIEW_ANGLES, new Vector3f(pitch, yaw, 0));
        body.set(Field.FIX_ANGLE, 0);
    }

    private void touchTriggers() {
        server.space.link(body);
        for (Edict trigger : server.space.triggersAround(body)) {
            if (server.space.isTouching(trigger, body)) {
                if (trigger.hasFlag(Edict.ITEM)) {
                    makeNeedy();
                }
                server.call(trigger, Field.TOUCH, body);
                protect();
            }
        }
    }

    private Optional<TriggerEffect> effect() {
        Vector3f velocity = Observer.bounded(body, Field.VELOCITY)
                .min(new Vector3f(MAX_SPEED))
                .max(new Vector3f(-MAX_SPEED));
        if (placed != null && !placed.equals(body.origin(), 0)) {
            int facing = body.get(Field.FIX_ANGLE) != 0 ? Field.ANGLES : Field.VIEW_ANGLES;
            return Optional.of(new TriggerEffect.Teleport(
                    Observer.bounded(body, Field.ORIGIN).add(0, 0, EYE_HEIGHT),
                    Observer.bounded(body, facing).y % 360,
                    Vector3f.length(velocity.x, velocity.y, 0)));
        }
        return velocity.lengthSquared() > 0 ? Optional.of(new TriggerEffect.Launch(velocity)) : Optional.empty();
    }

    /** The game would show the score and wait for a key. Where its variables are not known, that key is held. */
    private void skipIntermission() {
        body.set(Field.ATTACK_BUTTON, intermissionGlobal == 0 && body.solid() == Edict.SOLID_NOT ? 1 : 0);
        if (machine.get(intermissionGlobal) > 0 && !isInIntermission) {
            isInIntermission = true;
            String next = machine.strings.getOrEmpty(machine.word(progs.global("nextmap", Progs.Type.STRING)));
            server.tell(new GameEvent.Exit(next, ""));
        }
    }

    private @Nullable Edict shootableInWall(Vector3fc surface, Vector3fc forward) {
        Vector3f behind = new Vector3f(forward).mul(WALL_DEPTH).add(surface);
        for (Edict edict : inPlay()) {
            if (edict.get(Field.TAKE_DAMAGE) != 0 && Edict.blocks(edict.solid()) && edict.solid() != Edict.SOLID_BSP) {
                Sweep shot =
                        Space.throughBox(edict.vector(Field.ABS_MIN), edict.vector(Field.ABS_MAX), surface, behind);
                if (shot.startsSolid || !shot.isClear()) {
                    return edict;
                }
            }
        }
        return null;
    }

    private boolean isOperable(Edict edict) {
        return edict.number > 1
                && (edict.get(Field.TAKE_DAMAGE) != 0
                        || (edict.solid() == Edict.SOLID_BSP && edict.fields[Field.TOUCH] != 0));
    }

    private void operate(Edict edict) {
        if (edict.get(Field.TAKE_DAMAGE) == 0) {
            server.call(edict, Field.TOUCH, body);
            // An ordinary door has no name, and waits for a trigger around it.
            if (masterSwitch.isDoor(edict)
                    && server.text(edict, Field.TARGET_NAME).isEmpty()
                    && edict.isZero(Field.VELOCITY)) {
                use(edict);
            }
            return;
        }
        float health = edict.get(Field.HEALTH);
        int damage = progs.function("T_Damage");
        int deathField = progs.field("th_die", Progs.Type.FUNCTION);
        if (damage != 0) {
            // A mod may have further parameters.
            for (int word = Global.parameter(0); word < Global.parameter(Global.MAX_PARAMETERS); word++) {
                machine.setWord(word, 0);
            }
            machine.setWord(Global.parameter(0), edict.number);
            machine.setWord(Global.parameter(1), body.number);
            machine.setWord(Global.parameter(2), body.number);
            machine.set(Global.parameter(3), health >= INDESTRUCTIBLE ? 1 : health + 1);
            server.run(damage, body, edict, server.time());
        } else if (deathField != Field.ABSENT) {
            edict.set(Field.HEALTH, 0);
            edict.set(Field.TAKE_DAMAGE, 0);
            edict.fields[Field.ENEMY] = body.number;
            server.call(edict, deathField, body);
        }
    }

    private void use(Edict edict) {
        int activator = progs.global("activator", Progs.Type.ENTITY);
        if (activator != 0) {
            machine.setWord(activator, body.number);
        }
        server.call(edict, Field.USE, body);
    }

    private void withEntity(int serial, Consumer<Edict> action) {
        server.act(() -> {
            for (Edict edict : inPlay()) {
                if (edict.serial == serial) {
                    action.accept(edict);
                }
            }
        });
    }

    private List<Edict> inPlay() {
        List<Edict> edicts = new ArrayList<>();
        for (int number = 2; number < machine.edicts.count(); number++) {
            if (!machine.edicts.get(number).isFree) {
                edicts.add(machine.edicts.get(number));
            }
        }
        return edicts;
    }
}
