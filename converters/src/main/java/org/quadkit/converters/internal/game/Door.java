package org.quadkit.converters.internal.game;

import java.util.List;
import org.quadkit.converters.internal.scene.Bounds;

/** A sliding or rotating door. Those of a team open together, and the first of them answers for all. */
public class Door extends BinaryMover {
    private static final double FIELD_PAUSE_SECONDS = 1;
    private static final double MESSAGE_PAUSE_SECONDS = 2;

    private final Behavior behavior;
    private final Cooldown fieldPause = new Cooldown(this);
    private final Cooldown messagePause = new Cooldown(this);
    private List<Door> team = List.of(this);
    private Bounds field = Bounds.EMPTY;
    private boolean isHeldOpen;

    /** What opens a door, besides being fired. */
    public enum Opener {
        NOTHING,
        /** Coming near. */
        FIELD,
        /** Walking against it, as with a key in hand. */
        CONTACT,
        /** Using or shooting it. */
        OPERATION
    }

    /**
     * A door's keys, as its game reads them.
     *
     * @param waitSeconds how long it stays open; negative for ever
     * @param toggles whether it stays open until it is fired again
     */
    public record Behavior(Opener opener, double waitSeconds, boolean toggles) {}

    public Door(Level level, EntitySpec spec, Stroke stroke, Behavior behavior) {
        super(level, spec, stroke);
        this.behavior = behavior;
    }

    /** Makes one team of {@code doors}. It has a field only if each of them would, and then that is {@code field}. */
    public static void formTeam(List<Door> doors, Bounds field) {
        List<Door> team = List.copyOf(doors);
        Door master = team.get(0);
        for (Door door : team) {
            door.team = team;
            door.level.bind(door, master);
            if (!door.message().isEmpty()) {
                master.setMessage(door.message());
            }
        }
        boolean hasField = team.stream().allMatch(door -> door.behavior.opener == Opener.FIELD);
        master.field = hasField ? field : Bounds.EMPTY;
    }

    public final List<Door> team() {
        return team;
    }

    protected final Behavior behavior() {
        return behavior;
    }

    @Override
    protected void use(UseType type) {
        Door master = team.get(0);
        team.forEach(door -> door.setMessage(""));
        boolean closes = master.behavior.toggles && master.isOut();
        for (Door door : team) {
            if (closes) {
                door.close();
            } else {
                door.open();
            }
        }
    }

    protected void open() {
        if (state() == State.AT_END) {
            reachedEnd();
        } else if (state() != State.OUTBOUND && !isRemoved()) {
            goOut();
            startedOpening();
        }
    }

    protected void close() {
        if (!isHeldOpen) {
            goBack();
        }
    }

    protected void startedOpening() {
        fireTargets();
    }

    @Override
    protected void reachedEnd() {
        goBackAfter(behavior.toggles || isHeldOpen ? -1 : behavior.waitSeconds);
    }

    @Override
    protected Bounds touchBox() {
        return field;
    }

    @Override
    protected void touched() {
        if (fieldPause.tryStart(FIELD_PAUSE_SECONDS)) {
            use(UseType.TOGGLE);
        }
    }

    @Override
    protected void bumped() {
        Door master = team.get(0);
        if (master.messagePause.tryStart(MESSAGE_PAUSE_SECONDS)) {
            if (level.conventions().firingShowsMessage()) {
                level.show(master.message());
            }
            if (behavior.opener == Opener.CONTACT && !isOut()) {
                use(UseType.TOGGLE);
            }
        }
    }

    @Override
    protected boolean isOperable() {
        return behavior.opener == Opener.OPERATION && (!isOut() || behavior.toggles);
    }

    @Override
    protected void operate() {
        use(UseType.TOGGLE);
    }

    /** One that never returns would not come back either. */
    @Override
    protected void blocked() {
        if (behavior.waitSeconds >= 0 && !isHeldOpen) {
            reverse();
        }
    }

    @Override
    protected void activate() {
        isHeldOpen = true;
        if (state() == State.AT_END) {
            stopThinking();
        } else if (state() != State.OUTBOUND) {
            goOut();
        }
    }

    @Override
    protected Object phase() {
        return List.of(state(), isHeldOpen);
    }
}
