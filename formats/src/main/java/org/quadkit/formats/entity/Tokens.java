package org.quadkit.formats.entity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Splits entity text into braces and strings, looking one token ahead. */
final class Tokens {
    enum Kind {
        OPEN,
        CLOSE,
        TEXT,
        END
    }

    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private final String text;
    private int at;
    private int line = 1;
    private Kind kind = Kind.END;
    private String value = "";

    Tokens(byte[] bytes) {
        String all = new String(bytes, ISO_8859_1);
        int end = all.indexOf('\0');
        text = end < 0 ? all : all.substring(0, end);
        at = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
        scan();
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
            if (text.charAt(at) <= ' ') {
                moveTo(at + 1);
            } else if (text.startsWith("//", at)) {
                moveTo(find("\n"));
            } else if (text.startsWith("/*", at)) {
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
            if (text.charAt(at) == '\n') {
                line++;
            }
        }
    }
}
