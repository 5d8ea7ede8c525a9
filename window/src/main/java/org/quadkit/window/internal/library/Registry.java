package org.quadkit.window.internal.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Windows registry, for reading. */
public interface Registry {
    Pattern STRING_VALUE = Pattern.compile("\"([^\"]*)\"=\"(.*)\"");

    /** A key and those below it as the text of a .reg file; empty if there is no such key. */
    String export(String key);

    static Registry onThisComputer() {
        return File.separatorChar == '\\' ? Registry::runReg : key -> "";
    }

    /** The string values of a key and of those below it, by key and then by name in any case. */
    default Map<String, Map<String, String>> read(String key) {
        Map<String, Map<String, String>> keys = new LinkedHashMap<>();
        Map<String, String> values = new TreeMap<>();
        for (String line : export(key).lines().toList()) {
            Matcher value = STRING_VALUE.matcher(line);
            if (line.startsWith("[") && line.endsWith("]")) {
                values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                keys.put(line.substring(1, line.length() - 1), values);
            } else if (value.matches()) {
                values.put(value.group(1), value.group(2).replaceAll("\\\\(.)", "$1"));
            }
        }
        return keys;
    }

    /** Through a file, which is in UTF-16: "reg query" loses the characters that the console's code page lacks. */
    private static String runReg(String key) {
        Path program = Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows"), "System32", "reg.exe");
        try {
            Path file = Files.createTempFile("quadkit", ".reg");
            try {
                Process reg = new ProcessBuilder(program.toString(), "export", key, file.toString(), "/y")
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
                try {
                    return reg.waitFor(10, TimeUnit.SECONDS) ? StoreRecords.text(file) : "";
                } finally {
                    reg.destroy();
                }
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException forbidden) {
            return "";
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            return "";
        }
    }
}
