package org.quadkit.converters.internal.access;

import org.quadkit.converters.GameSource;
import org.quadkit.converters.internal.assembly.SourceContent;

/** The inside of a {@link GameSource}. */
public final class SourceAccess {
    private static final HiddenField<GameSource, SourceContent> CONTENT =
            new HiddenField<>(GameSource.class, SourceContent.class);

    private SourceAccess() {}

    public static SourceContent content(GameSource source) {
        return CONTENT.of(source);
    }
}
