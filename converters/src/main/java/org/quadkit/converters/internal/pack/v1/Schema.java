package org.quadkit.converters.internal.pack.v1;

import java.util.List;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

/** A version that has the manifest, maps and assets of version 1, and a reader of its own for scenes. */
public record Schema(int version, SceneReader scenes) {
    public static final Schema VERSION_1 = new Schema(1, WorldReader::read);

    /** Reads a scene's file, whose textures have been read. */
    @FunctionalInterface
    public interface SceneReader {
        World read(Node scene, List<Texture> textures, PackInput pack) throws FormatException;
    }
}
