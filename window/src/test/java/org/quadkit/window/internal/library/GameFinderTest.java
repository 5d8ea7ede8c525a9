package org.quadkit.window.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.window.internal.Library;

class GameFinderTest {
    @TempDir
    Path root;

    /** What "reg export" writes, by key. */
    private final Map<String, String> registry = new HashMap<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "home/.local/share/Steam/steamapps/common/Quake/Id1/PAK0.PAK",
                "home/.var/app/com.valvesoftware.Steam/.local/share/Steam/steamapps/common/Quake/rerelease/id1/pak0.pak",
                "home/Library/Application Support/Steam/steamapps/common/Quake 2/baseq2/pak0.pak",
                "programs/Steam/steamapps/common/Quake 3 Arena/baseq3/pak0.pk3",
                "programs/GOG Galaxy/Games/Quake II/baseq2/pak0.pak",
                "GOG Games/Quake/id1/pak0.pak",
                "d/GOG Games/Quake/id1/pak0.pak",
                "programs/Epic Games/Quake/id1/pak0.pak",
                "home/.var/app/com.valvesoftware.Steam/.steam/steam/steamapps/common/Quake/id1/pak0.pak",
                "home/Saved Games/Nightdive Studios/Quake/honey/pak0.pak",
                "home/.steam/steam/steamapps/compatdata/2310/pfx/drive_c/users/steamuser/Saved Games/Nightdive Studios/Quake/q64/pak0.pak",
                "home/.ironwail/.rerelease/ad/pak0.pak",
                "home/GOG Games/Quake The Offering/game/id1/pak0.pak",
                "home/.q3a/baseq3/mymap.pk3",
                "Applications/Quake.app/Contents/Resources/id1/pak0.pak",
                "usr/share/games/quake/id1/pak0.pak"
            })
    void findsAGameIn(String archive) throws IOException {
        Path folder = touch(archive).getParent();

        assertThat(find()).extracting(GameFinder.Game::folder).containsExactly(folder);
    }

    @Test
    void followsSteamsOtherLibrariesInEitherFormAndPassesOverLaterGames() throws IOException {
        touch("disk one/steamapps/common/Half-Life/valve/maps/c0a0.bsp");
        touch("disk one/steamapps/common/Half-Life 2/hl2/maps/d1.bsp");
        touch("disk one/steamapps/common/Quake Live/baseq3/pak00.pk3");
        touch("two/steamapps/common/Quake/hipnotic/pak0.pak");
        touch("two/steamapps/common/Quake/quakespasm.pak");
        Files.writeString(touch("home/.steam/steam/steamapps/libraryfolders.vdf"), """
                "libraryfolders" {
                    "0" { "path" "%s" "apps" { "70" "1234" } }
                    "1" "%s"
                    "2" { "path" "/no\0where" }
                """.formatted(
                        escaped("disk one"), escaped("two")));

        assertThat(find()).extracting(GameFinder.Game::name).containsExactly("Half-Life: valve", "Quake: hipnotic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stray.pk3", "pak0.pk3", "maps/stray.bsp"})
    void aStrayFileDoesNotHideTheGamesBesideOrBelowIt(String stray) throws IOException {
        Path id1 = touch("home/quake/id1/pak0.pak").getParent();
        Path mod = touch("home/quake/rogue/pak0.pak").getParent();
        Path deep = touch("opt/quake/game/id1/pak0.pak").getParent();
        touch("home/quake/" + stray);
        touch("opt/quake/stray.pk3");

        assertThat(find())
                .extracting(GameFinder.Game::folder)
                .containsExactlyInAnyOrder(id1, mod, deep, root.resolve("opt/quake"));
    }

    @Test
    void followsTheRegistryToSteamGogAndSavedGames() throws IOException {
        touch("jeux vidéo/steamapps/common/Quake/id1/pak0.pak");
        touch("old/q1/id1/pak0.pak");
        touch("old/q2/baseq2/pak0.pak");
        touch("old/other/data/pak0.pak");
        touch("moved/Nightdive Studios/Quake/honey/pak0.pak");
        export("HKEY_CURRENT_USER\\Software\\Valve\\Steam", """
                [%%1$s]
                "Rate"=dword:00000001
                "SteamPath"="%s"
                """.formatted(escaped("jeux vidéo")));
        export("HKEY_LOCAL_MACHINE\\SOFTWARE\\Wow6432Node\\GOG.com\\Games", """
                [%%1$s\\1435828198]
                "PATH"="%s"

                [%%1$s\\2]
                "gameName"="Quake II: \\"Quad Damage\\""
                "path"="%s"

                [%%1$s\\3]
                "gameName"="Another Game"
                "path"="%s"
                """.formatted(
                        escaped("old/q1"), escaped("old/q2"), escaped("old/other")));
        export(
                "HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders",
                """
                [%%1$s]
                "{4C5C32FF-BB9D-43B0-B5B4-2D72E54EAAA4}"="%s"
                """.formatted(escaped("moved")));

        assertThat(find())
                .extracting(GameFinder.Game::name)
                .containsExactly("q1: id1", "q2: baseq2", "Quake: honey", "Quake: id1");
    }

    @Test
    void followsEpicsListAndManifestsPastDamagedAndUnfinishedOnes() throws IOException {
        for (String install : List.of("a", "b", "c", "e")) {
            touch(install + "/id1/pak0.pak");
        }
        Files.writeString(
                touch("data/Epic/UnrealEngineLauncher/LauncherInstalled.dat"),
                "\ufeff" + """
                {"InstallationList": [7, {"NamespaceId": "f57987ad149c43b3a7a66a7f10828f92", "InstallLocation": "%s"},
                    {"NamespaceId": "other", "InstallLocation": "%s"}]}
                """.formatted(escaped("a"), escaped("e")),
                StandardCharsets.UTF_16LE);
        String manifests = "data/Epic/EpicGamesLauncher/Data/Manifests/";
        String manifest = """
                {"DisplayName": "Quake", "InstallLocation": "%s", "bIsIncompleteInstall": %s}""";
        Files.writeString(touch(manifests + "1.item"), "{\"DisplayName\": [");
        Files.writeString(touch(manifests + "2.item"), manifest.formatted(escaped("b"), false));
        Files.writeString(touch(manifests + "3.item"), manifest.formatted(escaped("c"), true));

        assertThat(find()).extracting(GameFinder.Game::name).containsExactly("a: id1", "b: id1");
    }

    @Test
    void anAddOnOfTheRereleaseLiesOverThatGameAndNotTheOriginal() throws IOException {
        Path original = touch("GOG Games/Quake/id1/pak0.pak").getParent();
        Path rerelease = touch("GOG Games/Quake/rerelease/id1/pak0.pak").getParent();
        touch("GOG Games/Quake/rerelease/QuakeEX.kpf");
        Path addOn =
                touch("home/Saved Games/Nightdive Studios/Quake/honey/pak0.pak").getParent();

        assertThat(finder().baseOf(addOn)).contains(rerelease);
        assertThat(finder().baseOf(original)).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aGameOfLinksToAnotherComesOnce() throws IOException {
        Path archive = touch("usr/share/games/openarena/baseoa/pak0.pk3");
        Path links = Files.createDirectories(root.resolve("usr/lib/openarena/baseoa"));
        Files.createSymbolicLink(links.resolve("pak0.pk3"), archive);
        Files.createSymbolicLink(links.resolveSibling("loop"), Path.of("."));

        assertThat(find()).extracting(GameFinder.Game::folder).containsExactly(links);
    }

    @Test
    void withNoGameTheListSaysWhatToDoAndOffersTheDemo() {
        Library.Listing listing = Listings.ofGames(find());

        assertThat(listing.advice()).anyMatch(line -> line.contains("quadkit view "));
        assertThat(listing.items()).extracting(Library.Item::address).containsExactly(GameLibrary.DEMO);
    }

    private List<GameFinder.Game> find() {
        return finder().find();
    }

    private GameFinder finder() {
        var environment = Map.of(
                "ProgramFiles(x86)",
                root.resolve("programs").toString(),
                "ProgramData",
                root.resolve("data").toString());
        return new GameFinder(
                root.resolve("home"),
                List.of(root, root.resolve("d")),
                environment,
                key -> registry.getOrDefault(key, ""));
    }

    private void export(String key, String text) {
        registry.put(
                key, ("Windows Registry Editor Version 5.00\n\n" + text.replace("%1$s", key)).replace("\n", "\r\n"));
    }

    private String escaped(String folder) {
        return root.resolve(folder).toString().replace("\\", "\\\\");
    }

    private Path touch(String name) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }
}
