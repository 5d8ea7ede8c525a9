package org.quadkit.converters.internal.quakec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.Match;

/** One run of a map by its game's code, frame by frame. The same calls give the same run. For one thread. */
public final class Server {
    /** The length of a frame, as on a dedicated server. */
    public static final double FRAME_SECONDS = 0.05;

    /** The engine's clock starts at 1, and it runs two longer frames before it lets the player in. */
    private static final double LOADING_FRAME_SECONDS = 0.1;

    private static final int LOADING_FRAMES = 2;

    /** Instructions: all that can be saved up, which a run starts with, and what each frame adds. */
    private static final long MAX_FUEL = 1 << 27;

    private static final long FUEL_A_FRAME = 1 << 19;

    /** A new fog costs the renderer its tables, so a fade is followed in steps of so many frames. */
    private static final int FRAMES_A_SETTING = 10;

    private static final int MAX_STATICS = 1 << 14;
    private static final int MAX_PROBLEMS = 1024;
    private static final int MAX_WARNINGS = 16;
    private static final int MAX_EVENTS = 64;

    final GameCode code;
    final Machine machine;
    final Precache precache;
    final Console console;
    final Space space;
    final Physics physics;
    final MonsterSteps steps;
    final Map<Integer, String> lightStyles = new HashMap<>();

    private final Player player;
    private final Observer observer;
    private final EntityLoader loader;
    private final List<EntityState> statics = new ArrayList<>();
    private final Map<String, SpawnLog.Problem> problems = new LinkedHashMap<>();
    private final Map<Edict, SpawnLog.Misplaced> misplaced = new LinkedHashMap<>();
    private final Deque<GameEvent> events = new ArrayDeque<>();

    /** By the function that they name. */
    private final Map<String, String> warnings = new LinkedHashMap<>();

    /** The engine's entry points that have faulted, and are called no more. */
    private final BitSet broken = new BitSet();

    private double time = 1;
    private long frames;
    private boolean isLoading = true;
    private @Nullable String failure;
    private Snapshot snapshot = new Snapshot(List.of(), Map.of(), Map.of());

    /** Spawns the map and lets the player in. */
    Server(GameCode code) {
        this.code = code;
        machine = new Machine(code.progs, new Builtins(this)::find);
        precache = new Precache(code.mapFile(), code.lumps.models().size());
        console = new Console(code.match, code.claimsExtensions, this::tell);
        space = new Space(this, code.lumps);
        physics = new Physics(this);
        steps = new MonsterSteps(this);
        player = new Player(this);
        observer = new Observer(this);
        loader = new EntityLoader(this, code.match);
        machine.refuel(MAX_FUEL, MAX_FUEL);
        act(this::start);
    }

    public Player player() {
        return player;
    }

    /** How many frames have run since the player came in, at time 0 of the map's clock. */
    public long frames() {
        return frames;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Why the run has ended, if it has. All then stands still. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public void runFrame() {
        machine.refuel(FUEL_A_FRAME, MAX_FUEL);
        act(() -> {
            simulate(FRAME_SECONDS, true);
            observe(frames * FRAME_SECONDS, (frames + 1) % FRAMES_A_SETTING == 0);
        });
        frames++;
    }

    /** Those since the last call. */
    public List<GameEvent> takeEvents() {
        List<GameEvent> taken = List.copyOf(events);
        events.clear();
        return taken;
    }

    /** One for each function in which a fault has cost something so far. */
    public Collection<String> warnings() {
        return Collections.unmodifiableCollection(warnings.values());
    }

    /** The map, its brush models and the files that the code has precached. */
    public List<String> models() {
        return precache.allModels();
    }

    public SpawnLog log() {
        List<SpawnLog.Misplaced> strays = new ArrayList<>();
        misplaced.forEach((edict, found) ->
                strays.add(new SpawnLog.Misplaced(found.entity(), found.position(), found.isInSolid(), edict.isFree)));
        return new SpawnLog(
                precache.modelFiles(),
                precache.sounds(),
                List.copyOf(loader.withoutFunction()),
                List.copyOf(problems.values()),
                List.copyOf(strays),
                machine.edicts.count(),
                statics.size(),
                failure != null);
    }

    /** By the engine's clock. */
    double time() {
        return time;
    }

    boolean isLoading() {
        return isLoading;
    }

    String text(Edict edict, int field) {
        return machine.strings.getOrEmpty(edict.fields[field]);
    }

    /** Does something that may call the code, unless the run has ended. */
    void act(Runnable action) {
        if (failure != null) {
            return;
        }
        try {
            action.run();
        } catch (Halt | Fault cause) {
            String function = machine.faultedIn();
            failure = (function.isEmpty() ? "" : "in " + function + ", ") + cause.getMessage();
            problems.put(
                    "",
                    new SpawnLog.Problem(
                            SpawnLog.Severity.UNSUPPORTED, 0, function, String.valueOf(cause.getMessage())));
            warnings.put("", failure + "; all stands still from here on");
        }
    }

    void call(Edict self, int functionField, Edict other) {
        call(self, functionField, other, time);
    }

    /** Calls the function in a field, if there is one. After a fault the entity loses it. */
    void call(Edict self, int functionField, Edict other, double when) {
        if (self.fields[functionField] != 0 && !self.isFree && !run(self.fields[functionField], self, other, when)) {
            self.fields[functionField] = 0;
        }
    }

    /** Calls one of the functions that the engine finds in the globals. */
    void callEntryPoint(int global, Edict self) {
        if (machine.word(global) != 0
                && !broken.get(global)
                && !run(machine.word(global), self, machine.edicts.world(), time)) {
            broken.set(global);
        }
    }

    /** Returns false if the function faulted. The entity then thinks no more. */
    boolean run(int function, Edict self, Edict other, double when) {
        int outerSelf = machine.word(Global.SELF);
        int outerOther = machine.word(Global.OTHER);
        machine.setWord(Global.SELF, self.number);
        machine.setWord(Global.OTHER, other.number);
        machine.set(Global.TIME, (float) when);
        try {
            machine.call(function);
            return true;
        } catch (Fault fault) {
            String cause = String.valueOf(fault.getMessage());
            report(
                    fault.stopsEngine ? SpawnLog.Severity.FATAL : SpawnLog.Severity.UNSUPPORTED,
                    self,
                    machine.faultedIn(),
                    cause);
            if (isLoading && self.number == 0) {
                throw new Halt(cause);
            }
            self.set(Field.NEXT_THINK, 0);
            if (warnings.size() < MAX_WARNINGS) {
                String name = machine.faultedIn();
                warnings.putIfAbsent(
                        name, "in " + name + ", " + cause + "; the entities that get there do nothing more");
            }
            return false;
        } finally {
            machine.setWord(Global.SELF, outerSelf);
            machine.setWord(Global.OTHER, outerOther);
        }
    }

    /** Notes a problem of the running function, which goes on. */
    void report(SpawnLog.Severity severity, String message) {
        report(severity, machine.self(), machine.runningFunction(), message);
    }

    void reportMisplaced(Edict edict, boolean isInSolid) {
        if (edict.isFromMap) {
            misplaced.putIfAbsent(
                    edict,
                    new SpawnLog.Misplaced(edict.mapEntity, Observer.bounded(edict, Field.ORIGIN), isInSolid, false));
        }
    }

    void tell(GameEvent event) {
        if (events.size() == MAX_EVENTS) {
            events.remove();
        }
        events.add(event);
    }

    Edict spawn() {
        Edict parent = machine.self();
        machine.spend(machine.progs.fieldCount / 8);
        Edict made = machine.edicts.add(time, parent.chance.nextLong());
        made.mapEntity = parent.mapEntity;
        return made;
    }

    void remove(Edict edict) {
        machine.edicts.free(edict, time);
    }

    /** It stays as it looks now, and the code loses it. */
    void makeStatic(Edict edict) {
        if (statics.size() == MAX_STATICS) {
            throw new Fault("it makes too many static entities");
        }
        edict.set(Field.SOLID, Edict.SOLID_NOT);
        edict.set(Field.NEXT_THINK, 0);
        edict.set(Field.VELOCITY, new Vector3f());
        // Here the engine goes by the model's name, so some code never calls setmodel.
        String name = text(edict, Field.MODEL);
        if (precache.hasModel(name)) {
            edict.set(Field.MODEL_INDEX, (float) precache.addModel(name, edict.mapEntity));
        }
        EntityState state = edict.isFree || edict.number <= 1 ? null : observer.observe(edict, 0);
        if (state != null && state.isVisible()) {
            statics.add(state);
        }
        remove(edict);
    }

    private void report(SpawnLog.Severity severity, Edict self, String function, String message) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.putIfAbsent(
                    self.mapEntity + " " + function,
                    new SpawnLog.Problem(severity, self.mapEntity, function, message.strip()));
        }
    }

    private void start() {
        Edict world = machine.edicts.world();
        world.fields[Field.MODEL] = machine.strings.intern(code.mapFile());
        world.set(Field.MODEL_INDEX, 1);
        world.set(Field.SOLID, Edict.SOLID_BSP);
        world.set(Field.MOVE_TYPE, Edict.MOVE_PUSH);
        machine.setWord(Global.MAP_NAME, machine.strings.intern(code.mapName));
        machine.set(Global.DEATHMATCH, code.match.isDeathmatch());
        machine.set(Global.COOP, code.match.mode() == Match.Mode.COOP);
        for (int index = 0; index < code.entities.size(); index++) {
            loader.load(code.entities.get(index), index);
        }
        isLoading = false;
        machine.sealWorld();
        for (int frame = 0; frame < LOADING_FRAMES; frame++) {
            simulate(LOADING_FRAME_SECONDS, false);
        }
        player.connect();
        observe(0, true);
    }

    private void simulate(double seconds, boolean withPlayer) {
        Edicts edicts = machine.edicts;
        machine.set(Global.FRAME_TIME, (float) seconds);
        callEntryPoint(Global.START_FRAME, edicts.world());
        int count = edicts.count();
        machine.spend(count);
        for (int number = 0; number < count; number++) {
            Edict edict = edicts.get(number);
            if (edict.isFree) {
                continue;
            }
            if (number == 1) {
                if (withPlayer) {
                    player.runFrame((float) seconds);
                }
                continue;
            }
            if (machine.get(Global.FORCE_RETOUCH) > 0) {
                space.linkAndTouch(edict);
            }
            physics.run(edict, (float) seconds);
        }
        machine.set(Global.FORCE_RETOUCH, Math.max(0, machine.get(Global.FORCE_RETOUCH) - 1));
        time += seconds;
    }

    private void observe(double seconds, boolean withSettings) {
        List<EntityState> entities = new ArrayList<>(statics);
        for (int number = 2; number < machine.edicts.count(); number++) {
            Edict edict = machine.edicts.get(number);
            machine.spend(1);
            EntityState state = edict.isFree ? null : observer.observe(edict, seconds);
            if (state != null) {
                entities.add(state);
            }
        }
        snapshot = new Snapshot(
                entities,
                keptOr(snapshot.lightStyles(), lightStyles),
                withSettings ? keptOr(snapshot.settings(), console.settings()) : snapshot.settings());
    }

    private static <K, V> Map<K, V> keptOr(Map<K, V> last, Map<K, V> now) {
        return last.equals(now) ? last : new TreeMap<>(now);
    }
}
