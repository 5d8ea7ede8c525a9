package org.quadkit.window.internal.library;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.source.GameFolders;
import org.quadkit.converters.internal.source.InstallFolders;
import org.quadkit.formats.internal.GameNames;

/** Looks for games where Steam, GOG, Epic and Linux packages put them. It lists folders, and opens no game file. */
public final class GameFinder {
    /** The names of installs. Half-Life 2, Quake 4 and Quake Live have maps of other kinds. */
    static final Pattern INSTALL = Pattern.compile("(?i)(?!.*quake[ _-]?(4|iv|live|champions))"
            + ".*(quake|ironwail|openarena|q3a|yq2|nexuiz|xonotic|half-?life( blue shift| opposing force)?$).*");

    /** An entry of libraryfolders.vdf, in its present form or its first. */
    private static final Pattern LIBRARY =
            Pattern.compile("(?i)\"(?:path|\\d+)\"[ \\t]+\"([^\"\\n]*[/\\\\][^\"\\n]*)\"");

    /** Enough for {@code Quake.app/Contents/Resources/game/id1}. */
    private static final int MAX_DEPTH = 4;

    private static final List<String> INSTALL_PARENTS_ON_ANY_DRIVE =
            List.of("GOG Games", "GOG Galaxy/Games", "Games", "Epic Games");

    /** Where the re-release of Quake keeps the add-ons that it downloads, under Saved Games. */
    private static final String ADD_ONS = "Nightdive Studios/Quake";

    /** The Saved Games of Quake under Proton, in a Steam library. */
    private static final String PROTON_SAVES = "steamapps/compatdata/2310/pfx/drive_c/users/steamuser/Saved Games";

    /** {@code name} is the install's and the game folder's, such as "Quake: id1". */
    record Game(String name, Path folder) {}

    private final Path home;
    private final List<Path> drives;
    private final Registry registry;
    private final Map<String, String> environment;

    public GameFinder(Path home, List<Path> drives, Map<String, String> environment, Registry registry) {
        this.home = home;
        this.drives = drives;
        this.registry = registry;
        this.environment = environment;
    }

    public static GameFinder onThisComputer() {
        Path home = Path.of(System.getProperty("user.home", "")).toAbsolutePath();
        List<Path> drives = ImmutableList.copyOf(home.getFileSystem().getRootDirectories());
        return new GameFinder(home, drives, System.getenv(), Registry.onThisComputer());
    }

    /** By name. A game that is reached by two ways, or whose archives are links to another's, comes once. */
    List<Game> find() {
        Map<Set<Path>, Game> games = new LinkedHashMap<>();
        installs().forEach(install -> search(install, install, MAX_DEPTH, games));
        return games.values().stream()
                .sorted(Comparator.comparing(Game::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** For an add-on of the re-release, which lies apart from its game, that game's {@code id1}. */
    Optional<Path> baseOf(Path source) {
        Path parent = source.getParent();
        if (parent == null || !parent.endsWith(ADD_ONS)) {
            return Optional.empty();
        }
        return find().stream()
                .map(Game::folder)
                .filter(folder -> GameFolders.name(folder).equals("id1"))
                .filter(folder -> Files.isRegularFile(folder.resolveSibling("QuakeEX.kpf")))
                .findFirst();
    }

    private Stream<Path> installs() {
        Stream<Path> named = installParents()
                .flatMap(parent -> GameFolders.children(parent).stream())
                .filter(install -> INSTALL.matcher(GameFolders.name(install)).matches());
        Stream<String> recorded = Stream.concat(
                StoreRecords.gog(registry), variable("ProgramData").flatMap(StoreRecords::epic));
        return Stream.concat(named, recorded.flatMap(GameFinder::path)).distinct();
    }

    /** The folders that hold installs. */
    private Stream<Path> installParents() {
        List<Path> programs = Stream.of("ProgramFiles(x86)", "ProgramFiles")
                .flatMap(this::variable)
                .toList();
        List<Path> libraries = Streams.concat(
                        StoreRecords.steam(registry).flatMap(GameFinder::path),
                        InstallFolders.STEAM_IN_HOME.stream().map(home::resolve),
                        Stream.concat(programs.stream(), variable("XDG_DATA_HOME"))
                                .map(folder -> folder.resolve("Steam")))
                .flatMap(GameFinder::libraries)
                .toList();
        Stream<Path> savedGames = Streams.concat(
                StoreRecords.savedGames(registry).flatMap(GameFinder::path),
                Stream.of(home.resolve("Saved Games")),
                libraries.stream().map(library -> library.resolve(PROTON_SAVES)));
        return Streams.concat(
                        libraries.stream().map(library -> library.resolve("steamapps/common")),
                        savedGames.flatMap(saves -> Stream.of(saves, saves.resolve("Nightdive Studios"))),
                        Stream.concat(programs.stream(), drives.stream())
                                .flatMap(top ->
                                        INSTALL_PARENTS_ON_ANY_DRIVE.stream().map(top::resolve)),
                        programs.stream(),
                        InstallFolders.PARENTS_IN_HOME.stream().map(home::resolve),
                        drives.stream()
                                .flatMap(drive ->
                                        InstallFolders.PARENTS_IN_ROOT.stream().map(drive::resolve)))
                .distinct();
    }

    private Stream<Path> variable(String name) {
        return path(environment.getOrDefault(name, ""));
    }

    private static Stream<Path> libraries(Path steam) {
        Stream<Path> others = Stream.of("steamapps", "config")
                .flatMap(folder -> LIBRARY.matcher(
                                StoreRecords.text(steam.resolve(folder).resolve("libraryfolders.vdf")))
                        .results())
                .flatMap(entry -> path(entry.group(1).replace("\\\\", "\\")));
        return Stream.concat(Stream.of(steam), others);
    }

    private static void search(Path install, Path folder, int depth, Map<Set<Path>, Game> games) {
        List<Path> children = GameFolders.children(folder);
        Set<Path> data = children.stream()
                .filter(GameFinder::isData)
                .map(GameFinder::real)
                .collect(Collectors.toSet());
        // A folder with a base game in it is an install, whatever has strayed there.
        boolean isGame = !data.isEmpty() && children.stream().noneMatch(GameFinder::isBaseGame);
        if (isGame) {
            String inside = install.relativize(folder).toString();
            games.putIfAbsent(data, new Game(install.getFileName() + (inside.isEmpty() ? "" : ": " + inside), folder));
        }
        if (depth > 0 && !(isGame && GameFolders.isInstalled(folder))) {
            children.stream().filter(Files::isDirectory).forEach(child -> search(install, child, depth - 1, games));
        }
    }

    private static boolean isBaseGame(Path folder) {
        return GameNames.BASES.contains(GameFolders.name(folder))
                && GameFolders.children(folder).stream().anyMatch(GameFinder::isData);
    }

    /** Engines keep PAKs of their own, such as quakespasm.pak, beside the games. */
    private static boolean isData(Path path) {
        String name = GameFolders.name(path);
        return name.equals("maps")
                ? GameFolders.children(path).stream()
                        .anyMatch(map -> GameFolders.name(map).endsWith(".bsp"))
                : name.matches("pak\\d+\\.pak|.*\\.pk3") && Files.isRegularFile(path);
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException gone) {
            return path;
        }
    }

    private static Stream<Path> path(String text) {
        try {
            return Stream.of(Path.of(text)).filter(Path::isAbsolute);
        } catch (InvalidPathException foreign) {
            return Stream.empty();
        }
    }
}
