package org.quadkit.converters.internal.access;

import java.util.function.Function;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.internal.assembly.SourceContent;
import org.quadkit.formats.internal.access.AccessorSlot;

/** The inside of a {@link GameSource}. */
public final class SourceAccess {
    public static final AccessorSlot<Function<GameSource, SourceContent>> SLOT = new AccessorSlot<>(GameSource.class);

    private SourceAccess() {}

    public static SourceContent content(GameSource source) {
        return SLOT.get().apply(source);
    }
}
