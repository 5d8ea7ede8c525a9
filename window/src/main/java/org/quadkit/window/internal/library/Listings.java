package org.quadkit.window.internal.library;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Item;
import org.quadkit.window.internal.Library.Listing;

/** Makes the window's lists. */
final class Listings {
    private static final Pattern MODEL = Pattern.compile("(?is).*\\.md[l23]");
    private static final Pattern SPRITE = Pattern.compile("(?is).*\\.sp[r2]");
    private static final Pattern LEGS = Pattern.compile("(?is)(.+)/lower\\.md3");

    /** A player is shown whole, and a model in its finest version. */
    private static final Pattern PART = Pattern.compile("(?is).*/(lower|upper|head)(_\\d)?\\.md3");

    private static final Pattern COARSE = Pattern.compile("(?is)(.+)_[12](\\.md3)");

    /** Quake keeps its boxes of health and ammunition among the maps. */
    private static final Pattern BOX = Pattern.compile("(?i)b_(batt|bh|exbox|explob|nail|rock|shell)\\d*");

    private static final String MAP = "map";
    private static final List<String> KINDS = List.of(MAP, "player", "model", "sprite", "texture");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Listings() {}

    static Listing ofGames(List<GameFinder.Game> games) {
        List<Item> items = new ArrayList<>();
        games.forEach(
                game -> items.add(new Item(game.name(), game.folder().toString(), new Address(game.folder(), null))));
        items.add(new Item("Demo map", "comes with Quadkit", GameLibrary.DEMO));
        List<String> advice = List.of(
                "No game was found in the usual places of Steam, GOG, Epic and Linux packages.",
                "Drop a game's folder (id1, baseq2, baseq3, valve), an archive or a map on this window, or name it:",
                "  quadkit view ~/quake/id1",
                "OpenArena and LibreQuake are free games that Quadkit opens.");
        return new Listing(Address.GAMES, "Choose a game", items, games.isEmpty() ? advice : List.of());
    }

    /** The maps, then the players, models and sprites; or a WAD's textures. */
    static Listing of(Path source, GameSource game) {
        Map<String, String> kinds = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        game.maps().forEach(map -> kinds.put(map, BOX.matcher(map).matches() ? "model" : MAP));
        Set<String> files = SourceAccess.content(game).fileNames().collect(Collectors.toSet());
        for (String file : files) {
            Matcher legs = LEGS.matcher(file);
            Matcher coarse = COARSE.matcher(file);
            if (legs.matches()) {
                kinds.put(legs.group(1), "player");
            } else if (SPRITE.matcher(file).matches()) {
                kinds.put(file, "sprite");
            } else if (MODEL.matcher(file).matches()
                    && !PART.matcher(file).matches()
                    && !(coarse.matches() && files.contains(coarse.group(1) + coarse.group(2)))) {
                kinds.put(file, "model");
            }
        }
        if (isWad(source)) {
            SourceAccess.content(game).files().entries().stream()
                    .filter(entry -> files.contains(entry.name()) && isPicture(entry))
                    .forEach(entry -> kinds.put(entry.name(), "texture"));
        }
        List<Item> items = kinds.entrySet().stream()
                .map(entry -> new Item(entry.getKey(), entry.getValue(), new Address(source, entry.getKey())))
                .sorted(Comparator.comparing((Item item) -> KINDS.indexOf(item.kind()))
                        .thenComparing(item -> sortKey(item.label())))
                .toList();
        return new Listing(new Address(source, null), source.toString(), items, List.of());
    }

    private static boolean isWad(Path source) {
        try {
            return Files.isRegularFile(source)
                    && Set.of(FileKind.WAD2, FileKind.WAD3)
                            .contains(Entry.of("", source).kind());
        } catch (IOException gone) {
            return false;
        }
    }

    /** A lump that cannot be read is listed, so that choosing it tells why. */
    private static boolean isPicture(Entry lump) {
        try {
            return PictureFormat.of(lump).isPresent();
        } catch (FormatException damaged) {
            return true;
        }
    }

    /** The address of the item that the user means, however it was spelled; else {@code asked} itself. */
    static Address addressIn(Listing listing, Address asked) {
        String name = asked.name();
        List<Item> meant = listing.items().stream()
                .filter(item -> name == null
                        ? item.kind().equals(MAP)
                        : item.label().equalsIgnoreCase(name.replaceAll("(?i)^maps/|\\.bsp$", "")))
                .toList();
        return meant.size() == 1 ? meant.get(0).address() : asked;
    }

    /** Puts dm2 before dm10. */
    private static String sortKey(String name) {
        return DIGITS.matcher(Ascii.toLowerCase(name)).replaceAll(number -> Strings.padStart(number.group(), 9, '0'));
    }
}
