package org.quadkit.converters.internal.tool.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.tool.archive.Output;
import org.quadkit.formats.FormatException;

/** Exports the maps and models of a source. Thread-safe. */
public final class SceneExport {
    private final GameSource source;
    private final SceneOptions loading;
    private final ExportOptions options;

    public SceneExport(GameSource source, SceneOptions loading, ExportOptions options) {
        this.source = source;
        this.loading = loading;
        this.options = options;
    }

    /** Writes what has that name, or else what the source is, as binary glTF. */
    public void glb(@Nullable String name, OutputStream out) throws IOException {
        GltfWriter.write(document(name, true), options, out);
    }

    /** The OBJ file of that name, last, after the files that it needs beside it. */
    public List<Output> obj(@Nullable String name, String fileName) throws FormatException {
        return ObjWriter.files(document(name, false), fileName);
    }

    private Document document(@Nullable String name, boolean complete) throws FormatException {
        Scene scene = load(name, loading);
        World world = SceneAccess.world(scene);
        if (scene.isMap()) {
            return MapDocument.of(world, options);
        }
        if (world.modelInstances().isEmpty()) {
            throw new FormatException(scene.name(), "is a sky, which has no shape to export");
        }
        List<World> skins = new ArrayList<>(List.of(world));
        List<String> names = complete ? world.modelInstances().get(0).model().skins() : List.of();
        for (String skin : names.stream().skip(1).toList()) {
            skins.add(SceneAccess.world(load(name, loading.withSkin(skin))));
        }
        return ModelDocument.of(skins, names, complete, options);
    }

    private Scene load(@Nullable String name, SceneOptions how) throws FormatException {
        return name == null ? source.load(how) : source.load(name, how);
    }
}
