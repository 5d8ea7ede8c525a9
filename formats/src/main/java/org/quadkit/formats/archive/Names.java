package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** How entry names are compared. */
final class Names {
    private static final CharMatcher ONE_BYTE = CharMatcher.inRange('\0', '\u00ff');
    private static final Charset DOS = Charset.forName("IBM437");

    private Names() {}

    /** A lookup key that ignores ASCII case, the kind of slash, and whether UTF-8 was decoded. */
    static String key(String name) {
        return Ascii.toLowerCase(decoded(name)).replace('\\', '/');
    }

    /** The key with empty, {@code .} and {@code ..} segments resolved. It never leads above the root. */
    static String normalKey(String name) {
        String key = key(name);
        // Fast path: nearly every name is already normalized, and a search repeats this for each archive.
        boolean plain = !key.startsWith("/")
                && !key.endsWith("/")
                && !key.endsWith(".")
                && !key.contains("//")
                && !key.contains("./");
        return plain ? key : String.join("/", segments(name));
    }

    /** The folders and the file name of {@link #normalKey}. */
    static List<String> segments(String name) {
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : Splitter.on('/').omitEmptyStrings().split(key(name))) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.equals(".")) {
                segments.addLast(segment);
            }
        }
        return List.copyOf(segments);
    }

    /** Decodes a raw name (one byte per char) as UTF-8 if it is valid UTF-8, and otherwise as CP437. */
    static String fromDos(String name) {
        if (CharMatcher.ascii().matchesAllOf(name)) {
            return name;
        }
        boolean isBytes = ONE_BYTE.matchesAllOf(name) && !Utf8.isWellFormed(name.getBytes(ISO_8859_1));
        return isBytes ? new String(name.getBytes(ISO_8859_1), DOS) : decoded(name);
    }

    /** The name for the one nameless file in the compressed file at {@code location}. */
    static String unpackedName(String location) {
        String name = location.substring(CharMatcher.anyOf("/\\:").lastIndexIn(location) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /**
     * Decodes a raw name (one byte per char, as maps give it) if it is valid UTF-8, to match file systems and newer
     * ZIPs.
     */
    static String decoded(String name) {
        if (CharMatcher.ascii().matchesAllOf(name) || !ONE_BYTE.matchesAllOf(name)) {
            return name;
        }
        byte[] bytes = name.getBytes(ISO_8859_1);
        return Utf8.isWellFormed(bytes) ? new String(bytes, UTF_8) : name;
    }
}
