package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * Makes a surface of sort {@link Material#SORT_PORTAL} whose plane lies within 64 units of {@code marker} show another
 * view.
 *
 * @param exit where that view is taken; without one the surface is a mirror
 */
public record Portal(Vector3fc marker, @Nullable Exit exit) {
    /**
     * Looking straight into the portal, one looks out of {@code origin} along {@code forward}.
     *
     * @param rollDegrees about the backward direction, from where the two ends' sideways axes agree (each is the
     *     world axis nearest to perpendicular); at time T it is {@code roll + spin * T + sway * sin(3 T)}
     */
    public record Exit(
            Vector3fc origin, Vector3fc forward, float rollDegrees, float spinDegreesPerSecond, float swayDegrees) {}
}
