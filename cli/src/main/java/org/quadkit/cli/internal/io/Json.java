package org.quadkit.cli.internal.io;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;

/** What the JSON reports of all commands have in common. */
public final class Json {
    private Json() {}

    /** Errors, warnings and notes are objects, to which a command can add what it knows. */
    public static List<Map<String, Object>> messages(List<?> texts) {
        return texts.stream()
                .map(text -> Map.<String, Object>of("message", text))
                .toList();
    }

    /** Throws for a number that is not finite. */
    static String of(Map<String, ?> report) {
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(report);
        return text.lines().map(ControlCharacters::spelledOut).collect(Collectors.joining(System.lineSeparator()));
    }
}
