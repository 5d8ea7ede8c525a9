package org.quadkit.converters.internal.quakec;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.formats.internal.Numbers;

/**
 * Stands in for the engine's variables and commands. Nothing is executed: of the commands, those that change the view
 * are noted, and the rest are dropped.
 */
final class Console {
    private static final int MAX_VARIABLES = 1024;
    private static final int MAX_TEXT = 1024;
    private static final float USUAL_GRAVITY = 800;
    private static final Splitter WORDS =
            Splitter.on(CharMatcher.anyOf(" \t\r\"")).omitEmptyStrings();
    private static final CharMatcher COMMAND_END = CharMatcher.anyOf("\n;");
    private static final Set<String> VIEW_VARIABLES =
            Set.of("r_skyfog", "r_wateralpha", "r_lavaalpha", "r_slimealpha", "r_telealpha");

    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private final Consumer<GameEvent> events;

    /** Density, red, green and blue. */
    private final List<String> fog = new ArrayList<>(List.of("0", "0.3", "0.3", "0.3"));

    /** The code may send a command in pieces. */
    private String unfinished = "";

    private float gravity = USUAL_GRAVITY;

    Console(Match match, boolean claimsExtensions, Consumer<GameEvent> events) {
        this.events = events;
        variables.putAll(Map.of(
                "registered", "1",
                "sv_gravity", "800",
                "sv_maxspeed", "320",
                "sv_maxvelocity", "2000",
                "sv_friction", "4",
                "sv_stopspeed", "100",
                "sv_accelerate", "10"));
        variables.put("skill", Integer.toString(match.skill()));
        variables.put("deathmatch", match.isDeathmatch() ? "1" : "0");
        variables.put("coop", match.mode() == Match.Mode.COOP ? "1" : "0");
        variables.put("pr_checkextension", claimsExtensions ? "1" : "0");
    }

    /** What a later command leaves unsaid stays as the map has it. */
    void startWithFog(String mapsKey) {
        List<String> words = WORDS.splitToList(mapsKey);
        Collections.copy(fog, words.subList(0, Math.min(fog.size(), words.size())));
    }

    boolean has(String variable) {
        return variables.containsKey(variable);
    }

    String get(String variable) {
        return variables.getOrDefault(variable, "");
    }

    void set(String variable, String value) {
        if (variable.length() + value.length() <= MAX_TEXT && (has(variable) || variables.size() < MAX_VARIABLES)) {
            variables.put(variable, value);
            gravity = variable.equals("sv_gravity") ? Numbers.atof(value) : gravity;
            if (VIEW_VARIABLES.contains(variable)) {
                settings.put(variable.substring("r_".length()), value);
            }
        }
    }

    float gravity() {
        return gravity;
    }

    Map<String, String> settings() {
        return settings;
    }

    void send(String text) {
        List<String> commands = Splitter.on(COMMAND_END).splitToList(unfinished.concat(text));
        for (String command : commands.subList(0, commands.size() - 1)) {
            note(WORDS.splitToList(command));
        }
        String rest = commands.get(commands.size() - 1);
        unfinished = rest.length() <= MAX_TEXT ? rest : "";
    }

    private void note(List<String> words) {
        if (words.size() < 2) {
            return;
        }
        String name = Ascii.toLowerCase(words.get(0));
        List<String> arguments = words.subList(1, words.size());
        switch (name) {
            case "fog" -> noteFog(arguments);
            case "sky", "loadsky" -> settings.put("sky", arguments.get(0));
            case "changelevel", "map" -> events.accept(new GameEvent.Exit(arguments.get(0), ""));
            default -> {
                if (has(name) || VIEW_VARIABLES.contains(name)) {
                    set(name, arguments.get(0));
                }
            }
        }
    }

    /** A density, a colour, or both. A further number is the time of a fade, which is skipped. */
    private void noteFog(List<String> arguments) {
        int count = arguments.size();
        if (count <= 5) {
            Collections.copy(
                    fog.subList(count == 3 ? 1 : 0, 4), arguments.subList(0, count == 2 ? 1 : Math.min(count, 4)));
            settings.put("fog", String.join(" ", fog));
        }
    }
}
