package org.quadkit.formats.entity;

import com.google.common.primitives.Bytes;
import java.util.Arrays;
import org.quadkit.formats.internal.SavedText;

/** Splits entity text into braces and strings, looking one token ahead. */
final class EntityLexer {
    enum Kind {
        OPEN,
        CLOSE,
        TEXT,
        END
    }

    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final String text;
    private int at;
    private int line = 1;
    private Kind kind = Kind.END;
    private String value = "";

    EntityLexer(byte[] bytes) {
        String all = SavedText.decode(Arrays.copyOf(bytes, length(bytes)));
        int end = all.indexOf('\0');
        text = end < 0 ? all : all.substring(0, end);
        scan();
    }

    /**
     * Whether the text is UTF-16 or UTF-32. That needs a byte-order mark here, since 8-bit text may have an early NUL.
     */
    static boolean isWide(byte[] bytes) {
        return SavedText.isWide(bytes) && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
    }

    /** A compiler ends even wide text with a single zero byte. */
    private static int length(byte[] bytes) {
        int end = isWide(bytes) ? bytes.length - bytes.length % 2 : Bytes.indexOf(bytes, (byte) 0);
        return end < 0 ? bytes.length : end;
    }

    Kind kind() {
        return kind;
    }

    int line() {
        return line;
    }

    /** Returns the waiting token and moves to the next. */
    String take() {
        String taken = value;
        scan();
        return taken;
    }

    private void scan() {
        skipBlanks();
        if (at == text.length()) {
            kind = Kind.END;
            return;
        }
        char first = text.charAt(at);
        kind = first == '{' ? Kind.OPEN : first == '}' ? Kind.CLOSE : Kind.TEXT;
        int start = at++;
        if (first == '"') {
            // There are no escapes: a Windows path may end in a backslash.
            int end = find("\"");
            value = text.substring(at, end);
            moveTo(end + 1);
        } else {
            while (kind == Kind.TEXT && at < text.length() && inWord(text.charAt(at))) {
                at++;
            }
            value = text.substring(start, at);
        }
    }

    private static boolean inWord(char c) {
        return c > ' ' && c != '"' && c != '{' && c != '}';
    }

    private void skipBlanks() {
        while (at < text.length()) {
            if (text.charAt(at) <= ' ' || text.charAt(at) == BYTE_ORDER_MARK) {
                moveTo(at + 1);
            } else if (text.startsWith("//", at)) {
                while (at < text.length() && !endsLine()) {
                    at++;
                }
            } else if (text.startsWith("/*", at)) {
                moveTo(at + 2);
                moveTo(find("*/") + 2);
            } else {
                return;
            }
        }
    }

    private int find(String closer) {
        int found = text.indexOf(closer, at);
        return found < 0 ? text.length() : found;
    }

    private void moveTo(int target) {
        for (; at < Math.min(target, text.length()); at++) {
            if (endsLine()) {
                line++;
            }
        }
    }

    private boolean endsLine() {
        return text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1));
    }
}
