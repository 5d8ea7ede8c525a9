package org.quadkit.converters.internal.importer.quake;

import java.util.Optional;
import org.quadkit.converters.internal.importer.model.ModelRules;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** How Quake places and draws its entities' models. */
final class QuakeModelRules implements ModelRules {

    @Override
    public float longestDrop() {
        return 256;
    }

    @Override
    public float opacity(Entity entity) {
        return EntityAlpha.of(entity).orElse(1f);
    }

    @Override
    public Optional<World> itemBox(Entry file, SearchPath files, ImportOptions options) throws FormatException {
        return file.kind() == FileKind.QUAKE_MAP
                ? Optional.of(QuakeImporter.loadBox(file, files, options))
                : Optional.empty();
    }
}
