package org.quadkit.formats.bsp;

/** The points whose dot product with {@code normal} is {@code distance}. */
public record BspPlane(Vec3 normal, float distance) {}
