package org.quadkit.converters.internal.color.table;

import com.google.common.base.Ascii;

/** What an equation may read. Colours run from 0 to 1. */
enum Variable {
    /** The source colour's value in the channel that is being worked out. */
    S,
    SR,
    SG,
    SB,
    /** Brightness. */
    SL,
    /** The palette index. */
    SI,
    /** As {@link #S}, for the destination colour, or else the fog's. */
    D,
    DR,
    DG,
    DB,
    DL,
    DI,
    /** The source colour's opacity. */
    A,
    /** From 0 in the first row to 1 in the last. */
    T,
    /** From almost 2 in the first row to 0 in the last. */
    LIGHT;

    String spelling() {
        return Ascii.toLowerCase(name());
    }

    @SuppressWarnings("EnumOrdinal") // An array index that is never stored.
    int slot() {
        return ordinal();
    }
}
