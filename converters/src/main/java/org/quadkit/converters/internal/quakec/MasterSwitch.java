package org.quadkit.converters.internal.quakec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.joml.Vector3fc;

/** Opens a run's doors for good, sets its machines going and switches its lights on. It knows them by their classes' names. */
final class MasterSwitch {
    private static final int FIRST_SWITCHED_STYLE = 32;
    private static final Pattern MACHINE = Pattern.compile("train|plat|rotat");

    private final Server server;
    private final Consumer<Edict> use;
    private final int styleField;
    private final int waitField;
    private final List<Door> doors = new ArrayList<>();

    /** By serial. A second use would stop some machines. */
    private final Set<Integer> started = new HashSet<>();

    private boolean isOn;

    /** Mods number a door's states as they like, so it counts as shut where the map starts it. */
    private static final class Door {
        final Edict edict;
        final int serial;
        final Vector3fc shutOrigin;
        final Vector3fc shutAngles;

        /** It has been used and has not moved since, so it is slow to start or locked. */
        boolean isTried;

        Door(Edict edict) {
            this.edict = edict;
            serial = edict.serial;
            shutOrigin = edict.origin();
            shutAngles = edict.vector(Field.ANGLES);
        }

        boolean isGone() {
            return edict.isFree || edict.serial != serial;
        }

        boolean isShut() {
            return isResting(edict)
                    && shutOrigin.equals(edict.origin(), 0.1f)
                    && shutAngles.equals(edict.vector(Field.ANGLES), 0.1f);
        }
    }

    MasterSwitch(Server server, Consumer<Edict> use) {
        this.server = server;
        this.use = use;
        styleField = server.machine.progs.field("style", Progs.Type.FLOAT);
        waitField = server.machine.progs.field("wait", Progs.Type.FLOAT);
    }

    /** To be called before the player has touched anything. */
    void noteDoors(List<Edict> edicts) {
        edicts.stream().filter(this::isDoor).map(Door::new).forEach(doors::add);
    }

    void turnOn(List<Edict> edicts) {
        isOn = true;
        doors.removeIf(Door::isGone);
        doors.forEach(this::keepFromReturning);
        openShutDoors();
        for (Edict edict : edicts) {
            if (isDarkLight(edict) || (isWaitingMachine(edict) && started.add(edict.serial))) {
                use.accept(edict);
            }
        }
    }

    /** For each frame: a door may have been on its way back, or be toggled by another. */
    void openShutDoors() {
        if (!isOn) {
            return;
        }
        for (Door door : doors) {
            if (!door.isGone()) {
                if (door.isShut() && !door.isTried) {
                    use.accept(door.edict);
                }
                door.isTried = door.isShut();
            }
        }
    }

    boolean isDoor(Edict edict) {
        return className(edict).contains("door");
    }

    private void keepFromReturning(Door door) {
        if (waitField != Field.ABSENT) {
            door.edict.set(waitField, -1);
        }
        // A plain door has an owner, and rests only at its ends. A secret one has none, and also rests halfway.
        if (door.edict.fields[Field.OWNER] != 0 && isResting(door.edict) && !door.isShut()) {
            door.edict.set(Field.NEXT_THINK, 0);
        }
    }

    private boolean isDarkLight(Edict edict) {
        int style = (int) edict.getIfDeclared(styleField);
        return style >= FIRST_SWITCHED_STYLE
                && className(edict).contains("light")
                && "a".equals(server.lightStyles.get(style));
    }

    /** A train ignores a use once it runs. Other things may turn by thinking, with no velocity. */
    private boolean isWaitingMachine(Edict edict) {
        String name = className(edict);
        return MACHINE.matcher(name).find()
                && !isDoor(edict)
                && !server.text(edict, Field.TARGET_NAME).isEmpty()
                && isResting(edict)
                && (name.contains("train") || edict.get(Field.NEXT_THINK) <= 0);
    }

    private static boolean isResting(Edict edict) {
        return edict.isZero(Field.VELOCITY) && edict.isZero(Field.ANGULAR_VELOCITY);
    }

    private String className(Edict edict) {
        return server.text(edict, Field.CLASS_NAME);
    }
}
