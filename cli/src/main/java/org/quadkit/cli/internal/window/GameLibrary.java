package org.quadkit.cli.internal.window;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.quadkit.cli.internal.draw.Settings;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.options.View;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.viewer.internal.window.Library;
import org.quadkit.viewer.internal.window.Library.Address;
import org.quadkit.viewer.internal.window.Library.Contents;
import org.quadkit.viewer.internal.window.Library.Exhibit;
import org.quadkit.viewer.internal.window.Library.Listing;
import org.quadkit.viewer.internal.window.Library.Snapshot;
import org.quadkit.viewer.internal.window.WindowOptions;

/** Opens games, maps and models for the window, with the options of the command line. */
final class GameLibrary implements Library {
    private static final Path BUNDLED = Path.of("demo.pk3");

    /** The bundled map. Every other source has an absolute path. */
    static final Address DEMO = new Address(BUNDLED, null);

    /**
     * What the command line asked for.
     *
     * @param forOneScene the given options that hold for the {@code first} address only: camera, animation and skin
     */
    record Request(
            Address first,
            View view,
            Settings settings,
            WindowOptions window,
            List<Path> bases,
            boolean watch,
            List<String> forOneScene) {}

    private final Request request;
    private final RenderLine renderLine;
    private final GameFinder finder;
    private final Terminal terminal;
    private final Map<Path, Optional<Path>> foundBases = new ConcurrentHashMap<>();

    /** The scene that the command line named, by the address that it has in its list. */
    private volatile Address named;

    private volatile boolean hasLoadedAScene;

    GameLibrary(Request request, RenderLine renderLine, GameFinder finder, Terminal terminal) {
        this.request = request;
        this.renderLine = renderLine;
        this.finder = finder;
        this.terminal = terminal;
        named = request.first;
    }

    static GameSource openDemo(Warnings warnings) throws IOException {
        String pack = BUNDLED.toString();
        byte[] content = Resources.toByteArray(Resources.getResource(GameLibrary.class, "/org/quadkit/cli/" + pack));
        return GameSource.of(Archive.open(pack, content), warnings);
    }

    static boolean isDemo(Address address) {
        return BUNDLED.equals(address.source());
    }

    Request request() {
        return request;
    }

    boolean hasLoadedAScene() {
        return hasLoadedAScene;
    }

    @Override
    public Contents open(Address address, float patchError, Consumer<String> warnings) throws IOException {
        Path source = address.source();
        if (source == null) {
            warnOfIdleOptions(address);
            return new Contents(Listings.ofGames(finder.find()), null);
        }
        Set<String> told = ConcurrentHashMap.newKeySet();
        Thread loader = Thread.currentThread();
        Warnings heard = (file, message) -> {
            // An interrupt closes files, whose faults are then no news.
            if (!loader.isInterrupted()) {
                told.add(file + ": " + message);
                warnings.accept(file + ": " + message);
                terminal.warn(file, message);
            }
        };
        try (GameSource game = open(source, heard)) {
            Listing listing = Listings.of(source, game);
            if (address.name() == null && !SourceAccess.content(game).isSingle()) {
                if (listing.items().isEmpty()) {
                    throw new FormatException(source.toString(), "holds no map or model");
                }
                warnOfIdleOptions(address);
                return new Contents(listing, null);
            }
            return new Contents(
                    listing, exhibit(game, address, Listings.addressIn(listing, address), patchError, heard, told));
        } finally {
            terminal.finish();
        }
    }

    @Override
    public String renderCommand(Snapshot snapshot) {
        return Optional.ofNullable(snapshot.address().source())
                .flatMap(this::foundBase)
                .map(renderLine::withBase)
                .orElse(renderLine)
                .draw(snapshot, snapshot.address().equals(named));
    }

    private void warnOfIdleOptions(Address list) {
        if (list.equals(request.first)) {
            request.forOneScene.forEach(option -> terminal.ignores(option, "on a list; name a map or model"));
        }
    }

    private Exhibit exhibit(
            GameSource game, Address asked, Address listed, float patchError, Warnings heard, Set<String> told)
            throws IOException {
        if (asked.equals(request.first)) {
            named = listed;
        }
        Settings settings = request.settings;
        SceneOptions usual = settings.scene().withPatchError(patchError);
        SceneOptions options =
                listed.equals(named) ? usual : usual.withAnimation("").withSkin("");
        View view = listed.equals(named) ? request.view : new View(null, asked.name(), null, null, 0);
        Path source = requireNonNull(asked.source());
        var first = new Watcher.Loaded(view.load(game, options), places(source, game));
        settings.warnOfLights(first.scene(), heard);
        hasLoadedAScene = true;
        Watcher.Loader again = warnings -> {
            try (GameSource changed = open(source, warnings)) {
                return new Watcher.Loaded(view.load(changed, options), places(source, changed));
            }
        };
        Feed feed = request.watch && !isDemo(asked) ? new WatchFeed(again, first, told, terminal) : Feed.NONE;
        return new Exhibit(listed, first.scene(), view.camera(first.scene(), settings.fov()), feed);
    }

    private GameSource open(Path source, Warnings warnings) throws IOException {
        if (source.equals(BUNDLED)) {
            return openDemo(warnings);
        }
        return GameSource.open(source, foundBase(source).map(List::of).orElse(request.bases), warnings);
    }

    /** The game that an add-on needs, unless the command line named one. */
    private Optional<Path> foundBase(Path source) {
        return request.bases.isEmpty() ? foundBases.computeIfAbsent(source, finder::baseOf) : Optional.empty();
    }

    private List<Path> places(Path source, GameSource game) {
        return ImmutableList.<Path>builder()
                .addAll(request.bases)
                .add(source)
                .addAll(SourceAccess.content(game).places())
                .build();
    }
}
