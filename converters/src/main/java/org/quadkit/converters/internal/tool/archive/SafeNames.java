package org.quadkit.converters.internal.tool.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives entries file names that Windows, macOS and Linux all hold and tell apart, and reads the entries' names back
 * from those. Every mark starts with a percent sign; docs/commands.md lists them.
 */
public final class SafeNames {
    private static final String FILLER = "%_";
    private static final String CONTINUED = "%+/";

    /** File systems hold 255 bytes; the rest is for marks. */
    private static final int LONGEST_STEP = 230;

    private static final String ESCAPE = "%([01][0-9A-F]|2[235AEF]|3[ACEF]|5C|7[CF]|u[0-9A-F]{4})";
    private static final Pattern ESCAPES = Pattern.compile(ESCAPE);
    private static final Pattern MARKS = Pattern.compile("%_|%\\+/|%~(\\d{1,9})|%=([0-9A-F]{2})");
    private static final String UNSAFE = "[\\x00-\\x1f\\x7f\"*:<>?|]|\\.(?=\\.?\\z)|(?=" + ESCAPE + "|%[_+~=])%";
    private static final Pattern UNSAFE_IN_STEP = Pattern.compile(UNSAFE);

    /** A lump has no folders, and must not look like the spellings that are taken for another name. */
    private static final Pattern UNSAFE_IN_LUMP = Pattern.compile(UNSAFE + "|[/\\\\]|^#|\\.(?=(?i:lmp|mip)\\z)");

    private static final Pattern DEVICE =
            Pattern.compile("(?i)^(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00b9\u00b2\u00b3])(?= *(\\.|$))");
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /**
     * What a file's name says of its entry.
     *
     * @param copy 1, or from 2 up for the duplicates that lose to it
     */
    record Original(String name, int copy, OptionalInt lumpType) {}

    private SafeNames() {}

    /** A name whose slashes, of either kind, part folders. A leading {@code ./} says nothing. */
    public static String ofPath(String name) {
        return Splitter.onPattern("[/\\\\]")
                .splitToStream(name.startsWith("./") ? name.substring(2) : name)
                .map(step -> safe(step, UNSAFE_IN_STEP))
                .collect(Collectors.joining("/"));
    }

    static String ofLump(String name) {
        return safe(name, UNSAFE_IN_LUMP);
    }

    static String withLumpType(String safe, int type) {
        return safe + "%=" + HEX.toHexDigits((byte) type);
    }

    /** Numbers each name that an earlier one or a folder has taken, in any case or Unicode form. */
    static List<String> distinct(List<String> safeNames) {
        Set<String> folders = new HashSet<>();
        for (String name : safeNames) {
            String key = folded(name);
            for (int slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
                folders.add(key.substring(0, slash));
            }
        }
        Multiset<String> taken = HashMultiset.create(folders);
        List<String> names = new ArrayList<>();
        for (String name : safeNames) {
            int earlier = taken.add(folded(name), 1);
            int dot = name.lastIndexOf('.');
            int at = dot > name.lastIndexOf('/') + 1 ? dot : name.length();
            names.add(earlier == 0 ? name : name.substring(0, at) + "%~" + (earlier + 1) + name.substring(at));
        }
        return names;
    }

    static Original original(String safe) {
        int copy = 1;
        OptionalInt lumpType = OptionalInt.empty();
        Matcher marks = MARKS.matcher(safe);
        while (marks.find()) {
            copy = marks.group(1) == null ? copy : Integer.parseInt(marks.group(1));
            lumpType = marks.group(2) == null ? lumpType : OptionalInt.of(HexFormat.fromHexDigits(marks.group(2)));
        }
        // Marks are dropped last, so that what stood on their two sides is not read as one escape.
        String name = MARKS.splitAsStream(safe).map(SafeNames::unescaped).collect(Collectors.joining());
        return new Original(name, copy, lumpType);
    }

    private static String unescaped(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(
                        HexFormat.fromHexDigits(escape.group(1).replace("u", "")))));
    }

    private static String safe(String step, Pattern unsafe) {
        String safe = unsafe.matcher(step)
                .replaceAll(match -> "%" + HEX.toHexDigits((byte) match.group().charAt(0)));
        safe = withCodes(safe, ControlCharacters.ANY);
        return wrapped(fitsThisSystem(safe) ? safe : withCodes(safe, NOT_ASCII));
    }

    private static String withCodes(String text, Pattern characters) {
        return characters
                .matcher(text)
                .replaceAll(match -> match.group()
                        .chars()
                        .mapToObj(c -> "%u" + HEX.toHexDigits((char) c))
                        .collect(Collectors.joining()));
    }

    /** Carries a step that is too long on into a subfolder, never cutting an escape or a character in two. */
    private static String wrapped(String step) {
        var done = new StringBuilder();
        int start = 0;
        int bytes = 0;
        for (int at = 0; at < step.length(); ) {
            Matcher escape = ESCAPES.matcher(step).region(at, step.length());
            int end = escape.lookingAt() ? escape.end() : step.offsetByCodePoints(at, 1);
            int size = step.substring(at, end).getBytes(UTF_8).length;
            if (bytes + size > LONGEST_STEP) {
                done.append(noDevice(step.substring(start, at))).append(CONTINUED);
                start = at;
                bytes = 0;
            }
            bytes += size;
            at = end;
        }
        String last = noDevice(step.substring(start));
        return done + last + (last.isEmpty() || last.endsWith(" ") ? FILLER : "");
    }

    private static String noDevice(String step) {
        return DEVICE.matcher(step).replaceFirst("$1" + FILLER);
    }

    /** Under some locales Java can name only ASCII files. */
    private static boolean fitsThisSystem(String step) {
        try {
            return Path.of(step).toString().equals(step);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
