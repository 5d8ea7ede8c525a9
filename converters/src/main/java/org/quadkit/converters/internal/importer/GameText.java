package org.quadkit.converters.internal.importer;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.map.GameMap;

/** A map's titles and messages as plain text, without what only its game's font or console can show. */
public final class GameText {
    private static final Pattern LINE_BREAK = Pattern.compile("\\\\n|\\r?\\n");
    private static final Pattern COLOR_CODE = Pattern.compile("\\^\\p{Alnum}");

    /** The first 32 glyphs of the console font of Quake and Quake II: dots, brackets, gold digits and bars. */
    private static final String LOW_GLYPHS = "     .       >..[]0123456789.---";

    private GameText() {}

    /** On one line. {@code game} is a game's id. */
    public static String plain(String game, String text) {
        return CharMatcher.whitespace().trimAndCollapseFrom(String.join(" ", lines(game, text)), ' ');
    }

    /** A map's title, if it has one. */
    public static Optional<String> title(GameMap map) {
        return map.worldspawn()
                .get("message")
                .map(text -> plain(Games.playing(map.kind()).id(), text));
    }

    /** An imported map's title, if it has one. */
    public static Optional<String> title(World world) {
        return world.entities().stream()
                .findFirst()
                .flatMap(worldspawn -> worldspawn.parsed().get("message"))
                .map(text -> plain(world.emission().game(), text));
    }

    /** Broken at each line feed and each {@code \n}. */
    public static List<String> lines(String game, String text) {
        return Splitter.on(LINE_BREAK)
                .splitToStream(text)
                .map(line -> plainLine(game, line).strip())
                .toList();
    }

    private static String plainLine(String game, String line) {
        return switch (game) {
            case "quake", "quake2" -> fromConsoleFont(line);
            case "quake3" -> COLOR_CODE.matcher(line).replaceAll("");
            default -> line;
        };
    }

    /** The upper half of the font repeats the lower in another colour. */
    private static String fromConsoleFont(String line) {
        var plain = new StringBuilder();
        line.chars()
                .map(glyph -> glyph <= 0xff ? glyph & 0x7f : glyph)
                .forEach(glyph -> plain.append(glyph < LOW_GLYPHS.length() ? LOW_GLYPHS.charAt(glyph) : (char) glyph));
        return plain.toString();
    }
}
