package org.quadkit.cli.internal.io;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;

/** Writes commands for the user to paste. A name from a stranger's archive must stay one word, with no shell expansion. */
public enum Shell {
    POSIX,
    POWERSHELL;

    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w+=:,./-]+");

    public static Shell onThisComputer() {
        return File.separatorChar == '\\' ? POWERSHELL : POSIX;
    }

    public String line(List<String> words) {
        return words.stream().map(this::quoted).collect(Collectors.joining(" "));
    }

    private String quoted(String word) {
        boolean posix = this == POSIX;
        // PowerShell makes an array of a word with commas, and takes curly quotes for straight ones.
        if (NEEDS_NO_QUOTES.matcher(word).matches() && (posix || !word.contains(","))) {
            return word;
        }
        // A terminal would act on a pasted control character, quoted or not.
        Matcher controls = ControlCharacters.ANY.matcher(
                posix ? word.replace("'", "'\\''") : word.replaceAll("['\\u2018-\\u201b]", "$0$0"));
        return "'" + controls.replaceAll(control -> posix ? spelled(control.group()) : "?") + "'";
    }

    private static String spelled(String control) {
        String bytes = HexFormat.of().withPrefix("\\x").formatHex(control.getBytes(StandardCharsets.UTF_8));
        return Matcher.quoteReplacement("'$'" + bytes + "''");
    }
}
