package org.quadkit.formats.bsp;

/** Bounds along the axes, as the compiler wrote them. */
public record Box(Vec3 min, Vec3 max) {}
