package org.quadkit.converters.internal.access;

import java.util.List;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.assembly.PackWriter;
import org.quadkit.converters.internal.assembly.SourceContent;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.access.AccessorSlot;

/** The inside of a {@link GameSource}. */
public final class SourceAccess {
    public static final AccessorSlot<Accessor> SLOT = new AccessorSlot<>(GameSource.class);

    /** Implemented by {@link GameSource}. */
    public interface Accessor {
        SourceContent content(GameSource source);

        PackWriter.Job packing(GameSource source, List<String> maps, SceneOptions options) throws FormatException;
    }

    private SourceAccess() {}

    public static SourceContent content(GameSource source) {
        return SLOT.get().content(source);
    }

    /** The work of putting the named maps in a pack. */
    public static PackWriter.Job packing(GameSource source, List<String> maps, SceneOptions options)
            throws FormatException {
        return SLOT.get().packing(source, maps, options);
    }
}
