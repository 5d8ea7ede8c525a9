package org.quadkit.converters.internal.importer.definitions;

import com.google.common.base.CharMatcher;
import java.text.ParseException;

/** A position in one definition's text. Every read first skips white space and comments. */
final class Cursor {
    private static final CharMatcher WORD = CharMatcher.inRange('a', 'z')
            .or(CharMatcher.inRange('A', 'Z'))
            .or(CharMatcher.inRange('0', '9'))
            .or(CharMatcher.anyOf("_."));

    private final String text;
    private int at;

    Cursor(String text) {
        this.text = text;
    }

    int offset() {
        return at;
    }

    void moveTo(int offset) {
        at = offset;
    }

    /** The next character, or NUL at the end. */
    char peek() {
        while (at < text.length()) {
            if (text.startsWith("//", at)) {
                while (at < text.length() && text.charAt(at) != '\n') {
                    at++;
                }
            } else if (text.charAt(at) <= ' ' || CharMatcher.whitespace().matches(text.charAt(at))) {
                at++;
            } else {
                return text.charAt(at);
            }
        }
        return 0;
    }

    boolean sees(String symbol) {
        return peek() != 0 && text.startsWith(symbol, at);
    }

    boolean takes(String symbol) {
        boolean seen = sees(symbol);
        at += seen ? symbol.length() : 0;
        return seen;
    }

    void expect(String symbol) throws ParseException {
        if (!takes(symbol)) {
            throw failure("'" + symbol + "' is expected");
        }
    }

    boolean seesWord() {
        return WORD.matches(peek());
    }

    boolean seesString() {
        return peek() == '"' || peek() == '\'';
    }

    /** A name or a number without its sign. */
    String word() throws ParseException {
        if (!seesWord()) {
            throw failure("a name or a value is expected");
        }
        int start = at;
        while (at < text.length() && WORD.matches(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** A word, or what lies between quotes. A backslash is no escape: paths from Windows are full of them. */
    String wordOrString() throws ParseException {
        if (!seesString()) {
            return word();
        }
        int end = text.indexOf(text.charAt(at), at + 1);
        if (end < 0) {
            throw failure("a quote is not closed");
        }
        String value = text.substring(at + 1, end);
        at = end + 1;
        return value;
    }

    /** Moves past the parenthesis that closes the one which was just taken. */
    void skipArguments() throws ParseException {
        for (int open = 1; open > 0; ) {
            char next = peek();
            if (next == 0) {
                throw failure("')' is expected");
            } else if (next == '"') {
                wordOrString();
            } else {
                open += next == '(' ? 1 : next == ')' ? -1 : 0;
                at++;
            }
        }
    }

    ParseException failure(String cause) {
        return new ParseException(cause, at);
    }
}
