package org.quadkit.window.internal.library;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quadkit.converters.internal.source.GameFolders;

/** The folders that Windows and the stores have on record. A record that cannot be read is skipped. */
final class StoreRecords {
    /** Quake, and its re-release. */
    private static final List<String> GOG_IDS = List.of("\\1435828198", "\\1739637082");

    private static final String EPIC_QUAKE = "f57987ad149c43b3a7a66a7f10828f92";

    private StoreRecords() {}

    static Stream<String> steam(Registry registry) {
        return values(registry, "HKEY_CURRENT_USER\\Software\\Valve\\Steam", "SteamPath");
    }

    /** The user may have moved that folder. */
    static Stream<String> savedGames(Registry registry) {
        return values(
                registry,
                "HKEY_CURRENT_USER\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\Shell Folders",
                "{4C5C32FF-BB9D-43B0-B5B4-2D72E54EAAA4}");
    }

    /** The installs of our games, whatever their folders are called. */
    static Stream<String> gog(Registry registry) {
        return registry.read("HKEY_LOCAL_MACHINE\\SOFTWARE\\Wow6432Node\\GOG.com\\Games").entrySet().stream()
                .filter(game -> GOG_IDS.stream().anyMatch(game.getKey()::endsWith)
                        || isOurs(game.getValue().getOrDefault("gameName", "")))
                .map(game -> game.getValue().getOrDefault("path", ""));
    }

    /** As {@link #gog}, from the launcher's list and from its manifest of each game. */
    static Stream<String> epic(Path programData) {
        JsonElement list = json(programData.resolve("Epic/UnrealEngineLauncher/LauncherInstalled.dat"));
        Stream<JsonElement> listed =
                member(list, "InstallationList") instanceof JsonArray games ? games.asList().stream() : Stream.empty();
        Stream<JsonElement> manifests =
                GameFolders.children(programData.resolve("Epic/EpicGamesLauncher/Data/Manifests")).stream()
                        .filter(file -> GameFolders.name(file).endsWith(".item"))
                        .map(StoreRecords::json);
        return Stream.concat(listed, manifests)
                .filter(game -> string(game, "NamespaceId").equals(EPIC_QUAKE)
                        || string(game, "CatalogNamespace").equals(EPIC_QUAKE)
                        || isOurs(string(game, "DisplayName")))
                .filter(game -> !string(game, "bIsIncompleteInstall").equals("true"))
                .map(game -> string(game, "InstallLocation"));
    }

    /** In UTF-8, or in UTF-16 if it starts with that one's byte order mark. */
    static String text(Path file) {
        try {
            byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
            boolean wide = bytes.length >= 2 && bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe;
            return new String(bytes, wide ? UTF_16 : UTF_8);
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static boolean isOurs(String title) {
        return GameFinder.INSTALL.matcher(title).matches();
    }

    private static Stream<String> values(Registry registry, String key, String name) {
        return registry.read(key).values().stream().flatMap(values -> Stream.ofNullable(values.get(name)));
    }

    private static JsonElement json(Path file) {
        try {
            return JsonParser.parseString(text(file));
        } catch (JsonParseException damaged) {
            return JsonNull.INSTANCE;
        }
    }

    private static JsonElement member(JsonElement element, String name) {
        return element instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
    }

    private static String string(JsonElement element, String name) {
        return member(element, name) instanceof JsonPrimitive value ? value.getAsString() : "";
    }
}
