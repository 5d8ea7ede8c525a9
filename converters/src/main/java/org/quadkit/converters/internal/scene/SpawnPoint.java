package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** A player's eye at a start point. Degrees: positive pitch looks down, yaw 0 is +x and yaw 90 is +y. */
public record SpawnPoint(Vector3fc eye, float pitch, float yaw) {}
