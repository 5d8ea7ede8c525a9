package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3fc;

/**
 * What a running map shows at one time, in the game's own terms.
 *
 * @param models the map, its brush models, and the files that the game loads
 */
public record SpawnList(List<Item> entities, List<String> models, List<String> sounds) {
    /** The time that a pack keeps the list for, and the usual one to ask for. */
    public static final double USUAL_SECONDS = 2;

    /**
     * One model of an entity.
     *
     * @param model a file's name, or {@code *n}
     * @param angles pitch, yaw and roll in degrees
     * @param frame a model's, or which of a brush's textures show
     */
    public record Item(String className, String model, Vector3fc origin, Vector3fc angles, int frame, int skin) {}
}
