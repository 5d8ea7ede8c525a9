package org.quadkit.window.internal;

import com.google.common.base.Ascii;
import java.lang.Character.UnicodeScript;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.sdl.SDLKeycode;
import org.lwjgl.sdl.SDLScancode;

/** Names keys as the user's layout labels them. */
final class KeyLabels {
    /** The US characters of the scancodes from A on. A space stands for a key that has none. */
    private static final String US = "ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890     -=[]\\ ;'`,./";

    private static final Pattern ONE_CHARACTER = Pattern.compile("(?<!\\S)\\S(?!\\S)");

    private final IntUnaryOperator layout;

    /** {@code layout} is as {@link Desktop#characterOn}. It is asked each time, for the user may switch layouts. */
    KeyLabels(IntUnaryOperator layout) {
        this.layout = layout;
    }

    /** Renames each word of one character, which names a key of a US keyboard. */
    String of(String usKeys) {
        return ONE_CHARACTER.matcher(usKeys).replaceAll(key -> Matcher.quoteReplacement(label(key.group())));
    }

    private String label(String usKey) {
        int index = US.indexOf(usKey);
        int character = index < 0 ? 0 : layout.applyAsInt(SDLScancode.SDL_SCANCODE_A + index);
        if ((character & SDLKeycode.SDLK_SCANCODE_MASK) != 0) {
            // On X11, SDL does not say which accent a dead key adds. The US name would be that of another key.
            return "accent";
        }
        if (character <= ' ' || !Character.isValidCodePoint(character) || Character.isISOControl(character)) {
            return usKey;
        }
        // Keyboards for other scripts bear the US labels too. The font has accents on small letters only.
        UnicodeScript script = UnicodeScript.of(character);
        return script == UnicodeScript.LATIN || script == UnicodeScript.COMMON
                ? Ascii.toUpperCase(Character.toString(character))
                : usKey;
    }
}
