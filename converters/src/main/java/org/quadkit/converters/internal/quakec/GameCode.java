package org.quadkit.converters.internal.quakec;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.base.Ascii;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/** A map with the {@code progs.dat} that runs it. It starts any number of runs, which are all alike. Thread-safe. */
public final class GameCode {
    /** After so many frames the monsters and items have come to rest. */
    public static final int SETTLING_FRAMES = 20;

    public static final String FILE = "progs.dat";
    private static final int CHECKED_FRAMES = 40;

    /** What the original engine takes for the size of any model that is no map. Here it is for one that is not read. */
    private static final Bounds USUAL_BOUNDS = new Bounds(-16, -16, -16, 16, 16, 16);

    private static final Bounds POINT = new Bounds(0, 0, 0, 0, 0, 0);
    private static final int MAX_BOX_BYTES = 4 << 20;

    /** Where an MDL has the scale and the origin of its vertices' grid. */
    private static final int MDL_GRID_START = 8;

    private static final int MDL_GRID_END = 32;
    private static final int MDL_GRID_STEPS = 255;

    final Progs progs;
    final String mapName;
    final Hulls.Lumps lumps;
    final List<Entity> entities;
    final Match match;

    /** QuakeSpasm does not, and a mod that is told so does without them. */
    final boolean claimsExtensions;

    private final String location;
    private final Map<String, Bounds> boxBounds = new ConcurrentHashMap<>();

    /** By the file's own name, since the code can spell that in thousands of ways. */
    private final Map<String, Bounds> readBoxes = new ConcurrentHashMap<>();

    /** Null once the first run has settled, since the files may be closed after that. */
    private volatile @Nullable SearchPath files;

    /**
     * A run that has got through its first frames.
     *
     * @param snapshots from the one at time 0 to the last, which is the server's present
     */
    public record Settled(GameCode code, Server server, List<Snapshot> snapshots) {
        public Snapshot last() {
            return snapshots.get(snapshots.size() - 1);
        }
    }

    private GameCode(
            Progs progs,
            String location,
            String mapName,
            Hulls.Lumps lumps,
            List<Entity> entities,
            Match match,
            @Nullable SearchPath files,
            boolean claimsExtensions) {
        this.progs = progs;
        this.location = location;
        this.mapName = mapName;
        this.lumps = lumps;
        this.entities = entities;
        this.match = match;
        this.files = files;
        this.claimsExtensions = claimsExtensions;
    }

    /**
     * The code for a Quake map, if the game has any.
     *
     * @param mapName without folder and ending
     * @throws FormatException if the file is damaged, or of a kind that is not run
     */
    public static Optional<GameCode> find(String mapName, QuakeBsp bsp, SearchPath files, Match match)
            throws FormatException {
        Optional<Entry> file = files.find(FILE);
        if (file.isEmpty() || bsp.entities().isEmpty()) {
            return Optional.empty();
        }
        String location = file.get().location();
        if (file.get().size() > Progs.MAX_BYTES) {
            throw new FormatException(
                    location, "is larger than the " + (Progs.MAX_BYTES >> 20) + " MiB that Quadkit runs");
        }
        Progs progs = Progs.read(location, file.get().read());
        return Optional.of(
                new GameCode(progs, location, mapName, Hulls.Lumps.of(bsp), bsp.entities(), match, files, false));
    }

    /** Of the {@code progs.dat}. */
    public String location() {
        return location;
    }

    /** Whether an entity of this class has a function to spawn it. */
    public boolean spawns(String className) {
        return EntityLoader.spawnFunction(progs, className) != 0;
    }

    /** The names of the functions that could be a class's: those of the code's own that take nothing. */
    public Stream<String> classNames() {
        return progs.functions.stream()
                .filter(function -> !function.isBuiltin() && function.parameterSizes().length == 0)
                .map(Progs.Routine::name);
    }

    /** Runs the map for two seconds, with the player at the start, and says what happened. */
    public SpawnLog log() {
        Server server = settle().server;
        while (server.frames() < CHECKED_FRAMES) {
            server.runFrame();
        }
        return server.log();
    }

    /** Makes the first run. If the code refuses QuakeSpasm, it is offered an engine with extensions. */
    public Settled settle() {
        GameCode extended = new GameCode(progs, location, mapName, lumps, entities, match, files, true);
        Settled plain = firstRun();
        if (plain.server.failure().isEmpty() || plain.server.log().problems().size() == 1) {
            return plain;
        }
        Settled again = extended.firstRun();
        return again.server.failure().isEmpty() ? again : plain;
    }

    /** A further run, at time 0. */
    public Server start() {
        return new Server(this);
    }

    String mapFile() {
        return "maps/" + mapName + ".bsp";
    }

    Bounds brushBounds(int model) {
        return boundsOf(lumps.models().get(model));
    }

    Bounds modelBounds(String name) {
        String lowerCase = Ascii.toLowerCase(name);
        if (!lowerCase.endsWith(".bsp") && !lowerCase.endsWith(".mdl")) {
            return name.isEmpty() ? POINT : USUAL_BOUNDS;
        }
        SearchPath open = files;
        if (open != null && !boxBounds.containsKey(name)) {
            Entry file = open.find(name).orElse(null);
            if (file != null && !readBoxes.containsKey(file.name())) {
                readBoxes.put(file.name(), readBounds(file));
            }
            boxBounds.put(name, file == null ? USUAL_BOUNDS : readBoxes.getOrDefault(file.name(), USUAL_BOUNDS));
        }
        return boxBounds.getOrDefault(name, USUAL_BOUNDS);
    }

    private Settled firstRun() {
        var server = new Server(this);
        List<Snapshot> snapshots = new ArrayList<>(List.of(server.snapshot()));
        while (server.frames() < SETTLING_FRAMES) {
            server.runFrame();
            snapshots.add(server.snapshot());
        }
        files = null;
        return new Settled(this, server, snapshots);
    }

    /** Whoever draws the file says what is wrong with it. */
    private static Bounds readBounds(Entry file) {
        try {
            if (file.kind() == FileKind.MDL) {
                return aliasBounds(file);
            }
            return file.size() > MAX_BOX_BYTES
                    ? USUAL_BOUNDS
                    : boundsOf(QuakeBsp.read(file.name(), file.read(), Warnings.IGNORE)
                            .models()
                            .get(0));
        } catch (FormatException e) {
            return USUAL_BOUNDS;
        }
    }

    /** QuakeSpasm takes the box around all frames. A model's compiler fits its grid to that, so the header tells it. */
    private static Bounds aliasBounds(Entry file) throws FormatException {
        ByteBuffer header = ByteBuffer.wrap(file.readStart(MDL_GRID_END)).order(LITTLE_ENDIAN);
        if (header.limit() < MDL_GRID_END) {
            return USUAL_BOUNDS;
        }
        header.position(MDL_GRID_START);
        var scale = new Vector3f(header.getFloat(), header.getFloat(), header.getFloat());
        var min = new Vector3f(header.getFloat(), header.getFloat(), header.getFloat());
        Vector3f max = scale.mul(MDL_GRID_STEPS).add(min);
        return max.isFinite()
                ? Bounds.EMPTY.including(min.x, min.y, min.z).including(max.x, max.y, max.z)
                : USUAL_BOUNDS;
    }

    /** The engine widens a model's box by a unit. */
    private static Bounds boundsOf(QuakeBsp.Model model) {
        return Bounds.of(model.bounds()).grown(1);
    }
}
