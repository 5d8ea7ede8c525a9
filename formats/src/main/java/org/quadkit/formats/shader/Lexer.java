package org.quadkit.formats.shader;

import java.util.ArrayList;
import java.util.List;

/** Splits a script into tokens. */
final class Lexer {
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final String text;
    private final boolean lenient;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int line = 1;

    private Lexer(String text, boolean lenient) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.lenient = lenient;
    }

    /** Tokenizes as the author meant it: braces and comments need no white space around them. */
    static List<Token> lenient(String text) {
        return new Lexer(text, true).run();
    }

    /** As the engine sees it when it checks a file's braces: only white space ends a word. */
    static List<Token> strict(String text) {
        return new Lexer(text, false).run();
    }

    private List<Token> run() {
        while (at < text.length()) {
            if (isSpace(text.charAt(at))) {
                skipTo(at + 1);
            } else if (startsComment()) {
                skipTo(text.charAt(at + 1) == '/' ? find("\n", at) : Math.min(text.length(), find("*/", at + 2) + 2));
            } else if (text.charAt(at) == '"') {
                quotation();
            } else {
                word();
            }
        }
        return tokens;
    }

    private void quotation() {
        int end = at + 1;
        while (end < text.length() && text.charAt(end) != '"' && !(lenient && text.charAt(end) == '\n')) {
            end++;
        }
        tokens.add(new Token(text.substring(at + 1, end), line, false));
        skipTo(Math.min(text.length(), end + 1));
    }

    private void word() {
        int start = at;
        while (at < text.length() && !isSpace(text.charAt(at)) && !(lenient && startsComment())) {
            at++;
        }
        int from = start;
        int to = at;
        // Braces within a word stay: textures from Half-Life have them in their names.
        while (lenient && from < to && isBrace(text.charAt(from))) {
            from++;
        }
        while (lenient && from < to && isBrace(text.charAt(to - 1))) {
            to--;
        }
        braces(start, from, at - start > 1);
        if (from < to) {
            tokens.add(new Token(text.substring(from, to), line, false));
        }
        braces(to, at, true);
    }

    private void braces(int from, int to, boolean glued) {
        for (int i = from; i < to; i++) {
            tokens.add(new Token(text.charAt(i) == '{' ? "{" : "}", line, glued));
        }
    }

    private boolean startsComment() {
        return text.charAt(at) == '/' && (text.startsWith("//", at) || text.startsWith("/*", at));
    }

    private int find(String wanted, int from) {
        int found = text.indexOf(wanted, from);
        return found < 0 ? text.length() : found;
    }

    private void skipTo(int end) {
        for (; at < end; at++) {
            if (text.charAt(at) == '\n') {
                line++;
            }
        }
    }

    private boolean isSpace(char c) {
        // The engine's characters are signed, so all beyond ASCII are white space to it.
        return c <= ' ' || (lenient ? c == BYTE_ORDER_MARK || Character.isSpaceChar(c) : c > 0x7f);
    }

    private static boolean isBrace(char c) {
        return c == '{' || c == '}';
    }
}
