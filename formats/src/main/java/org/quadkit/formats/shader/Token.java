package org.quadkit.formats.shader;

import com.google.common.base.Ascii;

/**
 * A word or brace.
 *
 * @param glued whether it is a brace that touches a word, which the engine takes as part of the word
 */
record Token(String text, int line, boolean glued) {
    boolean opens() {
        return text.equals("{");
    }

    boolean closes() {
        return text.equals("}");
    }

    boolean isBrace() {
        return opens() || closes();
    }

    String keyword() {
        return Ascii.toLowerCase(text);
    }

    /** In quotes and cut short, for a message. */
    String quoted() {
        return '"' + Ascii.truncate(text, 64, "...") + '"';
    }
}
