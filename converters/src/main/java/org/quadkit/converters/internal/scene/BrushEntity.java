package org.quadkit.converters.internal.scene;

import org.joml.Vector3fc;

/** A door, lift or wall: a run of the world's surfaces, drawn moved by {@code origin}. */
public record BrushEntity(int firstSurface, int surfaceCount, Vector3fc origin) {}
