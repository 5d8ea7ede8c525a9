package org.quadkit.window.internal.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.internal.access.SourceAccess;
import org.quadkit.converters.internal.assembly.SourceContent;
import org.quadkit.converters.internal.importer.GameText;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.map.GameMap;
import org.quadkit.window.internal.Library.Address;

/** The titles of a source's maps. Each takes reading a whole map, so a list is shown first and they fill in. */
final class MapTitles {
    interface Opener {
        GameSource open(Path source, Warnings warnings) throws IOException;
    }

    private final Opener opener;
    private final Set<Path> begun = ConcurrentHashMap.newKeySet();
    private final Map<Address, String> titles = new ConcurrentHashMap<>();

    MapTitles(Opener opener) {
        this.opener = opener;
    }

    /** Empty until it is read. The first call for a source starts on all its maps. */
    String of(Address address) {
        Path source = address.source();
        if (source != null && address.name() != null && begun.add(source)) {
            var reader = new Thread(() -> read(source), "quadkit-titles");
            reader.setDaemon(true);
            reader.start();
        }
        return titles.getOrDefault(address, "");
    }

    private void read(Path source) {
        try (GameSource game = opener.open(source, Warnings.IGNORE)) {
            SourceContent content = SourceAccess.content(game);
            for (String name : game.maps()) {
                content.findMap(name, List.of())
                        .flatMap(map -> title(content, map))
                        .ifPresent(title -> titles.put(new Address(source, name), title));
            }
        } catch (IOException gone) {
            // Choosing one of its maps tells why.
        }
    }

    private static Optional<String> title(SourceContent content, Entry map) {
        Pack pack = content.pack();
        try {
            return pack != null
                    ? GameText.title(pack.outline(map))
                    : GameText.title(GameMap.read(map.location(), map.read(), Warnings.IGNORE));
        } catch (FormatException | OutOfMemoryError unreadable) {
            // Choosing the map tells why.
            return Optional.empty();
        }
    }
}
