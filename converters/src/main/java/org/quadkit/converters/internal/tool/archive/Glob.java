package org.quadkit.converters.internal.tool.archive;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;

/**
 * A pattern for entry names, in any ASCII case: {@code *} is any text, slashes included, and {@code ?} any character.
 * It may match a whole name, a folder above it, or the same from any folder down.
 */
public record Glob(String text) {
    /** The items that match; where the pattern fits some from the top, only those. */
    public List<Listing.Item> select(List<Listing.Item> items) {
        String pattern = CharMatcher.is('/').trimTrailingFrom(key(text));
        List<Listing.Item> fromTop = select(items, pattern);
        return fromTop.isEmpty() ? select(items, "*/" + pattern) : fromTop;
    }

    private static List<Listing.Item> select(List<Listing.Item> items, String pattern) {
        return items.stream()
                .filter(item -> matches(pattern, key(item.entry().name()))
                        || matches(pattern + "/*", key(item.entry().name())))
                .toList();
    }

    /** Goes back only to the last star, so no pattern takes long. */
    private static boolean matches(String pattern, String name) {
        int inPattern = 0;
        int afterStar = -1;
        int starEnd = 0;
        for (int inName = 0; inName < name.length(); ) {
            int wanted = inPattern < pattern.length() ? pattern.charAt(inPattern) : -1;
            if (wanted == '*') {
                afterStar = ++inPattern;
                starEnd = inName;
            } else if (wanted == '?' || wanted == name.charAt(inName)) {
                inPattern++;
                inName++;
            } else if (afterStar >= 0) {
                inPattern = afterStar;
                inName = ++starEnd;
            } else {
                return false;
            }
        }
        return CharMatcher.is('*').matchesAllOf(pattern.substring(inPattern));
    }

    private static String key(String name) {
        return Ascii.toLowerCase(name).replace('\\', '/').replace("**/", "*");
    }
}
