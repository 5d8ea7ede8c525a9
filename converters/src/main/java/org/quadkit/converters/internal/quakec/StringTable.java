package org.quadkit.converters.internal.quakec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The strings that a program can hold a handle to. Those of its file have their offsets, and all others are negative. */
final class StringTable {
    static final int MAX_LENGTH = 4096;

    /** The results of built-ins last until so many more are made. */
    private static final int TEMPORARIES = 1024;

    private static final int MAX_KEPT = 1 << 16;
    private static final int MAX_KEPT_CHARACTERS = 1 << 23;
    private static final int CACHE_SLOTS = 1 << 12;

    private final Progs progs;
    private final Machine payer;
    private final int[] cachedOffsets = new int[CACHE_SLOTS];
    private final @Nullable String[] cached = new String[CACHE_SLOTS];

    /** The temporaries, then the others. */
    private final List<String> made = new ArrayList<>(Collections.nCopies(TEMPORARIES, ""));

    private final Map<String, Integer> interned = new HashMap<>();
    private final Set<Integer> kept = new HashSet<>();
    private final Deque<Integer> released = new ArrayDeque<>();
    private int nextTemporary;
    private int keptCharacters;

    StringTable(Progs progs, Machine payer) {
        this.payer = payer;
        this.progs = progs;
    }

    String get(int handle) {
        if (handle < 0 && ~handle < made.size()) {
            return made.get(~handle);
        }
        if (!progs.hasString(handle)) {
            throw new Fault("there is no string " + handle);
        }
        int slot = handle & (CACHE_SLOTS - 1);
        String text = cached[slot];
        if (text == null || cachedOffsets[slot] != handle) {
            text = progs.string(handle);
            payer.owe(text.length());
            cached[slot] = text;
            cachedOffsets[slot] = handle;
        }
        return text;
    }

    /** For the server, which must not fault: a bad handle is the empty string. */
    String getOrEmpty(int handle) {
        return (handle < 0 ? ~handle < made.size() : progs.hasString(handle)) ? get(handle) : "";
    }

    int temporary(String text) {
        nextTemporary = (nextTemporary + 1) % TEMPORARIES;
        made.set(nextTemporary, text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) : text);
        return ~nextTemporary;
    }

    /** For good. Only for texts whose number is bounded otherwise: the map's, and the names of models. */
    int intern(String text) {
        Integer known = interned.get(text);
        if (known != null) {
            return known;
        }
        made.add(text);
        interned.put(text, ~(made.size() - 1));
        return ~(made.size() - 1);
    }

    /** Until it is {@linkplain #release released}. */
    int keep(String text) {
        if (kept.size() >= MAX_KEPT || text.length() > MAX_KEPT_CHARACTERS - keptCharacters) {
            throw Fault.unsupported("it keeps more strings than Quadkit allows");
        }
        if (released.isEmpty()) {
            released.push(~made.size());
            made.add("");
        }
        int handle = released.pop();
        made.set(~handle, text);
        kept.add(handle);
        keptCharacters += text.length();
        return handle;
    }

    void release(int handle) {
        if (kept.remove(handle)) {
            keptCharacters -= made.set(~handle, "").length();
            released.push(handle);
        }
    }
}
