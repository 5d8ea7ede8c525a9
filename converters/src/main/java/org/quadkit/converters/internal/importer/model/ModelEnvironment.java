package org.quadkit.converters.internal.importer.model;

import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;

/** The light and fog that a map gives to the models in it. */
public interface ModelEnvironment {
    ModelLight light(Vector3fc origin);

    /** The index of the world's fog volume that holds the point, or {@link Surface#NO_FOG}. */
    int fog(Vector3fc origin);
}
