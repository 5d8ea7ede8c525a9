package org.quadkit.converters.internal.importer.model;

import java.util.Optional;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** How a game places and draws its entities' models. The default methods stand for the absence of a quirk. */
public interface ModelRules {
    /** How far below an item the game looks for a floor. */
    float longestDrop();

    /** Whether an item stays in the air. */
    default boolean isSuspended(Entity item) {
        return false;
    }

    /** Whether the game sets the angles of all models, whatever the map says. */
    default boolean overridesAngles() {
        return false;
    }

    /** The pitch, yaw and roll of a sprite whose entity states these; all in degrees. */
    default float[] spriteAngles(Entity entity, float[] angles) {
        return angles;
    }

    /** Whether every sprite that is parallel to the screen rolls, and not only one whose file says so. */
    default boolean rollsParallelSprites() {
        return false;
    }

    /** How opaque an entity's model is, from 0 to 1. A sprite is either hidden or whole. */
    default float opacity(Entity entity) {
        return 1;
    }

    /** A sprite's material as its entity shows it. */
    default Material spriteMaterial(Material material, Entity entity, int frameGain) {
        return material;
    }

    /** The file as a small map, if it is one and the game shows such maps as items. */
    default Optional<World> itemBox(Entry file, SearchPath files, ImportOptions options) throws FormatException {
        return Optional.empty();
    }
}
