package org.quadkit.converters.internal.game;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.GameEvent;

/** A running map: its entities, and a queue of what they will do. It is a discrete-event simulation, for one thread. */
public final class Level {
    /** A stretch of time up to this is run event by event; for a longer one, cycles are looked for. */
    private static final long MAX_STEPPED = Clock.micros(300);

    private static final int MAX_FIRING_DEPTH = 64;
    private static final int MAX_FIRINGS_AN_EVENT = 1 << 12;
    private static final int MAX_PENDING_EVENTS = 1 << 13;
    private static final int MAX_UNHEARD_EVENTS = 64;

    /** Firings and events for one call of {@link #advanceTo}. */
    private static final long MAX_WORK = 1 << 21;

    /** No event is due at once, so that time passes in any loop of them. */
    private static final long SHORTEST_DELAY = Clock.micros(0.001);

    private final StockRules.Conventions conventions;
    private final ToDoubleFunction<GameEntity> clearance;
    private final Consumer<String> warnings;
    private final List<GameEntity> entities = new ArrayList<>();
    private final ListMultimap<String, GameEntity> byName = ArrayListMultimap.create();
    private final Dependencies dependencies = new Dependencies();
    private final Map<Integer, String> lightStyles = new TreeMap<>();
    private final List<GameEvent> forPlayer = new ArrayList<>();
    private final Vector3f playerEye = new Vector3f();
    private final Vector3f playerForward = new Vector3f(1, 0, 0);

    private NavigableSet<Event> queue = new TreeSet<>(Event.ORDER);
    private @Nullable GameEntity caller;
    private long now;
    private long scheduled;
    private long work;
    private int firingDepth;
    private int firings;

    /** {@code warnings} hears of logic that runs away. */
    Level(StockRules rules, List<EntitySpec> specs, ToDoubleFunction<GameEntity> clearance, Consumer<String> warnings) {
        this.clearance = clearance;
        conventions = rules.conventions();
        this.warnings = warnings;
        for (EntitySpec spec : specs) {
            GameEntity entity = rules.spawn(this, spec);
            entities.add(entity);
            if (!entity.name().isEmpty()) {
                byName.put(key(entity.name()), entity);
            }
        }
        for (GameEntity entity : entities) {
            firings = 0;
            entity.link();
        }
        List<GameEntity> movers = entities.stream().filter(Rider::carries).toList();
        entities.forEach(entity -> entity.rider = Rider.of(entity, movers).orElse(null));
    }

    /** In the map's order, removed ones too. Complete from {@link GameEntity#link} on. */
    public List<GameEntity> entities() {
        return Collections.unmodifiableList(entities);
    }

    /** Those of this {@code targetname} that have not been removed. */
    public List<GameEntity> named(String name) {
        return byName.get(key(name)).stream()
                .filter(entity -> !entity.isRemoved())
                .toList();
    }

    public Optional<GameEntity> first(String name) {
        return named(name).stream().findFirst();
    }

    /** The entity whose targets are being fired. */
    public Optional<GameEntity> caller() {
        return Optional.ofNullable(caller);
    }

    /** Fires on behalf of {@code source}, which is the {@link #caller} meanwhile. */
    public void fire(GameEntity source, String name, UseType type) {
        GameEntity outer = caller;
        caller = source;
        fire(name, type);
        caller = outer;
    }

    /** Uses every entity of this name. Entities that fire each other without end are cut off, with a warning. */
    public void fire(String name, UseType type) {
        fire(named(name), type);
    }

    /** The same for some entities alone. */
    public void fire(List<GameEntity> targets, UseType type) {
        for (GameEntity target : targets) {
            if (firingDepth >= MAX_FIRING_DEPTH || firings >= MAX_FIRINGS_AN_EVENT) {
                warnings.accept(
                        "entities fire each other without end, through '" + target.name() + "'; that is cut off");
                firings = MAX_FIRINGS_AN_EVENT;
                return;
            }
            firings++;
            work++;
            firingDepth++;
            if (!target.isRemoved()) {
                target.use(type);
            }
            firingDepth--;
        }
    }

    /**
     * Says that entities act on each other although no key of one has the other's name, as linked doors do. All that
     * are given the same {@code bond} belong together.
     */
    public void bind(GameEntity entity, Object bond) {
        dependencies.bind(entity, bond);
    }

    /** {@code pattern} is letters from a, dark, through m, normal, to z. */
    public void setLightStyle(int style, String pattern) {
        lightStyles.put(style, pattern);
    }

    /** Shows a message to the player, unless it is empty. */
    public void show(String message) {
        if (!message.isBlank()) {
            tell(new GameEvent.Message(message));
        }
    }

    public void tell(GameEvent event) {
        if (forPlayer.size() < MAX_UNHEARD_EVENTS) {
            forPlayer.add(event);
        }
    }

    /** How far an entity could fall in the world as it was loaded; 0 if it is stuck, or finds no floor. */
    public double clearanceBelow(GameEntity entity) {
        return clearance.applyAsDouble(entity);
    }

    /** Where the player last was. */
    public Vector3fc playerEye() {
        return playerEye;
    }

    /** The unit vector along which the player last looked. */
    public Vector3fc playerForward() {
        return playerForward;
    }

    StockRules.Conventions conventions() {
        return conventions;
    }

    long now() {
        return now;
    }

    Map<Integer, String> lightStyles() {
        return Collections.unmodifiableMap(lightStyles);
    }

    void placePlayer(Vector3fc eye, Vector3fc forward) {
        playerEye.set(eye);
        playerForward.set(forward);
    }

    List<GameEvent> takeEvents() {
        List<GameEvent> events = List.copyOf(forPlayer);
        forPlayer.clear();
        return events;
    }

    /** Runs what the player does, with the allowance of an event. */
    void act(Runnable action) {
        firings = 0;
        action.run();
    }

    Event schedule(GameEntity owner, double seconds, Runnable action) {
        var event = new Event(owner, action, now + Math.max(SHORTEST_DELAY, Clock.micros(seconds)), scheduled++);
        if (queue.size() < MAX_PENDING_EVENTS + entities.size()) {
            queue.add(event);
        } else {
            warnings.accept("delayed targets multiply without end; some are dropped");
        }
        return event;
    }

    void cancel(Event event) {
        queue.remove(event);
    }

    /** Time never runs backward. */
    void advanceTo(long time) {
        work = 0;
        if (time - now > MAX_STEPPED) {
            skipTo(time);
        } else {
            while (step(time)) {
                // Each step is an instant's events.
            }
        }
        if (!queue.isEmpty() && queue.first().due <= time) {
            warnings.accept("its logic is too busy to follow to this time; some of it stands still");
            queue.headSet(new Event(entities.get(0), () -> {}, time, Long.MAX_VALUE))
                    .clear();
        }
        now = Math.max(now, time);
    }

    /** Groups that cannot affect each other run one by one, since each has a short cycle where all together have none. */
    private void skipTo(long time) {
        long start = now;
        NavigableSet<Event> merged = new TreeSet<>(Event.ORDER);
        for (Dependencies.Group group : dependencies.groups(this, queue)) {
            now = start;
            queue = group.events();
            var cycle = new CycleFinder(group.entities());
            boolean hasSkipped = false;
            while (step(time)) {
                if (!hasSkipped) {
                    long skipped = cycle.skip(queue, now, time);
                    now += skipped;
                    work += cycle.takeWork();
                    hasSkipped = skipped > 0;
                }
            }
            merged.addAll(queue);
        }
        queue = merged;
    }

    /** Runs the events of the next instant, unless that is after {@code limit}. */
    private boolean step(long limit) {
        if (queue.isEmpty() || queue.first().due > limit || work > MAX_WORK) {
            return false;
        }
        now = queue.first().due;
        while (!queue.isEmpty() && queue.first().due == now) {
            Event event = queue.first();
            queue.remove(event);
            firings = 0;
            work++;
            event.owner.run(event);
        }
        return true;
    }

    List<GameEntity> everNamed(String name) {
        return byName.get(key(name));
    }

    private String key(String name) {
        return conventions.namesIgnoreCase() ? Ascii.toLowerCase(name) : name;
    }
}
