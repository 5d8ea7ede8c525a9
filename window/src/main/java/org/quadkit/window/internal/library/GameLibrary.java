package org.quadkit.window.internal.library;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.Camera;
import org.quadkit.window.internal.Library;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Contents;
import org.quadkit.window.internal.Library.Listing;
import org.quadkit.window.internal.Library.LoadedScene;
import org.quadkit.window.internal.Library.Snapshot;
import org.quadkit.window.internal.WindowOptions;

/** Opens games, maps and models for the window. */
public final class GameLibrary implements Library {
    private static final Path BUNDLED = Path.of("demo.pk3");

    /** The bundled map. Every other source has an absolute path. */
    public static final Address DEMO = new Address(BUNDLED, null);

    /**
     * What the window is opened with.
     *
     * @param scene its animation and skin hold for the {@code first} address only
     * @param firstCamera where the view of the {@code first} address starts
     * @param otherCamera where that of any other starts
     */
    public record Request(
            Address first,
            SceneOptions scene,
            Function<Scene, Camera> firstCamera,
            Function<Scene, Camera> otherCamera,
            WindowOptions window,
            List<Path> bases,
            boolean watch) {}

    private final Request request;
    private final GameFinder finder;
    private final LibraryHost host;
    private final Map<Path, Optional<Path>> foundBases = new ConcurrentHashMap<>();

    private final MapTitles titles = new MapTitles(this::open);

    /** The scene that the request names, by the address that it has in its list. */
    private volatile Address named;

    private volatile boolean hasLoadedAScene;

    public GameLibrary(Request request, GameFinder finder, LibraryHost host) {
        this.request = request;
        this.finder = finder;
        this.host = host;
        named = request.first;
    }

    public static boolean isDemo(Address address) {
        return BUNDLED.equals(address.source());
    }

    public Request request() {
        return request;
    }

    public boolean hasLoadedAScene() {
        return hasLoadedAScene;
    }

    @Override
    public Contents open(Address address, float patchError, Consumer<String> warnings) throws IOException {
        Path source = address.source();
        if (source == null) {
            noteFirstList(address);
            return new Contents(Listings.ofGames(finder.find()), null);
        }
        Set<String> told = ConcurrentHashMap.newKeySet();
        Thread loader = Thread.currentThread();
        Warnings heard = (file, message) -> {
            // An interrupt closes files, whose faults are then no news.
            if (!loader.isInterrupted()) {
                told.add(file + ": " + message);
                warnings.accept(file + ": " + message);
                host.warn(file, message);
            }
        };
        try (GameSource game = open(source, heard)) {
            Listing listing = Listings.of(source, game);
            if (address.name() == null && !SourceAccess.content(game).isSingle()) {
                if (listing.items().isEmpty()) {
                    throw new FormatException(source.toString(), "holds no map or model");
                }
                noteFirstList(address);
                return new Contents(listing, null);
            }
            return new Contents(
                    listing, loadScene(game, address, Listings.addressIn(listing, address), patchError, heard, told));
        } finally {
            host.loadEnded();
        }
    }

    @Override
    public String title(Address address) {
        return titles.of(address);
    }

    @Override
    public String renderCommand(Snapshot snapshot) {
        return host.renderCommand(
                snapshot,
                Optional.ofNullable(snapshot.address().source()).flatMap(this::foundBase),
                snapshot.address().equals(named));
    }

    private void noteFirstList(Address list) {
        if (list.equals(request.first)) {
            host.firstWasAList();
        }
    }

    private LoadedScene loadScene(
            GameSource game, Address asked, Address listed, float patchError, Warnings heard, Set<String> told)
            throws IOException {
        if (asked.equals(request.first)) {
            named = listed;
        }
        boolean isFirst = listed.equals(named);
        SceneOptions defaults = request.scene.withPatchError(patchError);
        SceneOptions options = isFirst ? defaults : defaults.withAnimation("").withSkin("");
        String name = isFirst ? request.first.name() : asked.name();
        Path source = requireNonNull(asked.source());
        var first = load(source, game, name, options);
        host.checkScene(first.scene(), heard);
        hasLoadedAScene = true;
        Watcher.Loader again = warnings -> {
            try (GameSource changed = open(source, warnings)) {
                return load(source, changed, name, options);
            }
        };
        ReloadFeed feed = request.watch && !isDemo(asked) ? new WatchFeed(again, first, told, host) : ReloadFeed.NONE;
        Camera camera = (isFirst ? request.firstCamera : request.otherCamera).apply(first.scene());
        return new LoadedScene(listed, first.scene(), camera, feed);
    }

    private Watcher.Loaded load(Path source, GameSource game, @Nullable String name, SceneOptions options)
            throws FormatException {
        return new Watcher.Loaded(
                name == null ? game.load(options) : game.load(name, options), searchRoots(source, game));
    }

    private GameSource open(Path source, Warnings warnings) throws IOException {
        if (source.equals(BUNDLED)) {
            return host.openDemo(warnings);
        }
        return GameSource.open(source, foundBase(source).map(List::of).orElse(request.bases), warnings);
    }

    /** The game that an add-on needs, unless the request names one. */
    private Optional<Path> foundBase(Path source) {
        return request.bases.isEmpty() ? foundBases.computeIfAbsent(source, finder::baseOf) : Optional.empty();
    }

    private List<Path> searchRoots(Path source, GameSource game) {
        return ImmutableList.<Path>builder()
                .addAll(request.bases)
                .add(source)
                .addAll(SourceAccess.content(game).places())
                .build();
    }
}
