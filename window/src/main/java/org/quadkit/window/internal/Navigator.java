package org.quadkit.window.internal;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.viewer.Camera;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Contents;
import org.quadkit.window.internal.Library.Item;
import org.quadkit.window.internal.Library.Listing;
import org.quadkit.window.internal.Library.LoadedScene;

/** Where the user is: in a list or in a scene, and perhaps on the way to another. */
final class Navigator implements AutoCloseable {
    /** Two, so that a load that was given up, and has not yet noticed, does not hold up the next. */
    private final ExecutorService loaders = Executors.newFixedThreadPool(
            2,
            new ThreadFactoryBuilder()
                    .setDaemon(true)
                    .setNameFormat("quadkit-load-%d")
                    .build());

    private final Library library;
    private final RenderSettings settings;
    private final Notices notices;
    private double firstSeconds;
    private StateOverride firstState;
    private @Nullable SceneLoad load;

    /** Set while the load is that of an exit. */
    private @Nullable Arrival arrival;

    /** Of the exits of the open scene, those that are not taken. */
    private Predicate<GameEvent.Exit> bouncesBack = exit -> false;

    private @Nullable OpenScene openScene;
    private @Nullable Menu menu;
    private @Nullable Menu games;
    private boolean browsing;

    /** The last that was tried, so that stepping gets past a map that does not load. */
    private Address cursor = Address.GAMES;

    Navigator(
            Library library, RenderSettings settings, Notices notices, double firstSeconds, StateOverride firstState) {
        this.firstState = firstState;
        this.library = library;
        this.settings = settings;
        this.notices = notices;
        this.firstSeconds = firstSeconds;
    }

    Optional<SceneLoad> load() {
        return Optional.ofNullable(load);
    }

    /** The scene, unless a list hides it. */
    Optional<OpenScene> openScene() {
        return browsing ? Optional.empty() : Optional.ofNullable(openScene);
    }

    /** The list, if it is up. */
    Optional<Menu> menu() {
        return browsing ? Optional.ofNullable(menu) : Optional.empty();
    }

    void open(Address address) {
        notices.dismissError();
        start(address, false);
    }

    /** Takes an exit to the map that it names, unless something is loading. */
    void follow(GameEvent.Exit exit, OpenScene from) {
        if (load == null && !bouncesBack.test(exit)) {
            open(new Address(from.loadedScene().address().source(), exit.map()));
            arrival = new Arrival(exit, from.session().world(), from.session().camera());
        }
    }

    /** Loads the scene, or the one that is coming, again at the patch detail that is now wanted. */
    void reload() {
        if (load != null) {
            start(load.address(), load.keepsCamera());
        } else if (openScene != null) {
            start(openScene.loadedScene().address(), true);
        }
    }

    /** Goes to the next or the previous map, or from a model to another. */
    void step(OpenScene from, int direction) {
        List<Item> all = from.listing().items();
        Optional<Item> here =
                find(all, cursor).or(() -> find(all, from.loadedScene().address()));
        String kind =
                here.map(Item::kind).orElse(all.isEmpty() ? "" : all.get(0).kind());
        List<Item> alike = all.stream().filter(item -> item.kind().equals(kind)).toList();
        int at = here.map(alike::indexOf).orElse(direction > 0 ? -1 : 0);
        if (alike.size() > (here.isPresent() ? 1 : 0)) {
            open(alike.get(Math.floorMod(at + direction, alike.size())).address());
        } else {
            notices.say("There is no other " + (kind.isEmpty() ? "map" : kind) + " here");
        }
    }

    /** From a scene to the list that it is in, or back. */
    void toggleList() {
        cancel();
        if (openScene == null) {
            return;
        }
        browsing = !browsing;
        if (browsing) {
            if (menu == null || !menu.listing().equals(openScene.listing())) {
                menu = new Menu(openScene.listing(), library::title);
            }
            menu.reveal(openScene.loadedScene().address());
        }
    }

    void showGames() {
        if (games == null) {
            open(Address.GAMES);
        } else {
            cancel();
            menu = games;
            browsing = true;
        }
    }

    /** What {@link #back} will do, in a word or two. */
    String wayBack() {
        if (load != null) {
            return "cancel";
        }
        if (menu().filter(Menu::isFiltered).isPresent()) {
            return "clear";
        }
        return browsing && openScene != null ? "back to " + openScene.name() : cameFromGames() ? "games" : "leave";
    }

    /** Closes what is on top, and says whether there was anything. */
    boolean back() {
        notices.dismissError();
        if (load != null) {
            Address givenUp = load.address();
            cancel();
            return openScene != null || menu != null || fallBackFrom(givenUp);
        }
        if (menu().filter(Menu::isFiltered).isPresent()) {
            menu().ifPresent(Menu::clear);
        } else if (browsing && openScene != null) {
            browsing = false;
        } else if (cameFromGames()) {
            showGames();
        } else {
            return false;
        }
        return true;
    }

    /** Gives up a scene that cannot be drawn. */
    void abandon() {
        if (!browsing) {
            toggleList();
        }
        leave();
    }

    /** Takes in what other threads have finished. */
    void update() {
        OpenScene shown = openScene;
        if (load == null && shown != null) {
            shown.loadedScene().feed().take(notices::say).ifPresent(scene -> renew(shown, scene));
        }
        SceneLoad running = load;
        if (running == null) {
            return;
        }
        try {
            running.poll().ifPresent(result -> arrive(result, running.keepsCamera()));
        } catch (CompletionException failure) {
            boolean leadsNowhere = arrival != null
                    && shown != null
                    && shown.listing().items().stream()
                            .noneMatch(item -> item.label()
                                    .equalsIgnoreCase(running.address().label()));
            cancel();
            if (leadsNowhere) {
                notices.say("This exit leads to " + running.address().label() + ", which is not among these maps");
                return;
            }
            notices.fail(requireNonNullElse(failure.getCause(), failure));
            if (openScene == null && menu == null && !fallBackFrom(running.address())) {
                browse(new Listing(Address.GAMES, "Games", List.of(), List.of()));
            }
        }
    }

    @Override
    public void close() {
        cancel();
        leave();
        loaders.shutdownNow();
    }

    private boolean cameFromGames() {
        return browsing && games != null && !games.equals(menu);
    }

    /** With nothing to show, the window goes on to the list one level up. */
    private boolean fallBackFrom(Address address) {
        if (address.source() == null) {
            return false;
        }
        start(address.name() == null ? Address.GAMES : new Address(address.source(), null), false);
        return true;
    }

    private void start(Address address, boolean keepsCamera) {
        float patchError = settings.patchError();
        cancelLoad();
        cursor = address;
        load = new SceneLoad(
                address,
                keepsCamera,
                warnings -> library.open(address, patchError, warnings),
                settings.options(),
                loaders);
    }

    private void renew(OpenScene shown, Scene scene) {
        LoadedScene old = shown.loadedScene();
        var contents = new Contents(
                shown.listing(),
                new LoadedScene(old.address(), scene, shown.session().camera(), old.feed()));
        load = new SceneLoad(old.address(), true, warnings -> contents, settings.options(), loaders);
    }

    private void arrive(SceneLoad.Result result, boolean keepsCamera) {
        Arrival byExit = arrival;
        arrival = null;
        load = null;
        Listing listing = result.contents().listing();
        LoadedScene loadedScene = result.contents().loadedScene();
        RenderThread renderThread = result.renderThread();
        if (loadedScene == null || renderThread == null) {
            browse(listing);
            return;
        }
        World world = SceneAccess.world(loadedScene.scene());
        List<String> warnings = result.warnings();
        Session session;
        if (keepsCamera && openScene != null) {
            session = openScene.session();
            session.enter(world, settings.patchError() != openScene.patchError());
            warnings = ImmutableSet.<String>builder()
                    .addAll(openScene.warnings())
                    .addAll(warnings)
                    .build()
                    .asList();
            openScene.renderThread().close();
            if (!openScene.loadedScene().feed().equals(loadedScene.feed())) {
                openScene.loadedScene().feed().close();
            }
        } else {
            leave();
            session = byExit == null ? begin(world, loadedScene.camera()) : begin(world, loadedScene.camera(), byExit);
            browsing = false;
            cursor = loadedScene.address();
            notices.show(List.of());
        }
        openScene = new OpenScene(loadedScene, listing, session, renderThread, warnings, settings.patchError());
    }

    private Session begin(World world, Camera camera) {
        try {
            firstState.checkFits(world);
        } catch (FormatException misfit) {
            notices.fail(misfit);
            firstState = StateOverride.NONE;
        }
        var session = new Session(world, camera, firstSeconds, firstState);
        firstSeconds = 0;
        firstState = StateOverride.NONE;
        notices.say("F1 shows the keys, F2 the list of maps");
        return session;
    }

    private Session begin(World world, Camera atStart, Arrival byExit) {
        Optional<Camera> named = byExit.in(world);
        SpawnPoint usual = world.spawns().get(0);
        Camera camera = named.orElse(atStart.withPosition(
                        usual.eye().x(), usual.eye().y(), usual.eye().z())
                .withAngles(usual.pitch(), usual.yaw()));
        var session = new Session(world, camera, 0, StateOverride.NONE);
        named.ifPresent(found -> session.land());
        Camera entered = session.camera();
        bouncesBack = exit -> byExit.bouncesBack(exit, entered, session.camera(), session.seconds());
        String start = byExit.exit().start();
        notices.say("Entered " + world.name()
                + (named.isEmpty() && !start.isEmpty() ? ", which has no start or landmark named " + start : ""));
        return session;
    }

    private void browse(Listing listing) {
        menu = new Menu(listing, library::title);
        browsing = true;
        if (listing.address().equals(Address.GAMES)) {
            games = menu;
        }
    }

    private void cancel() {
        cancelLoad();
        if (openScene != null) {
            settings.setPatchError(openScene.patchError());
        }
    }

    private void cancelLoad() {
        arrival = null;
        if (load != null) {
            load.cancel();
            load = null;
        }
    }

    private void leave() {
        bouncesBack = exit -> false;
        if (openScene != null) {
            openScene.renderThread().close();
            openScene.loadedScene().feed().close();
            openScene = null;
        }
    }

    private static Optional<Item> find(List<Item> items, Address address) {
        return items.stream().filter(item -> item.address().equals(address)).findFirst();
    }
}
