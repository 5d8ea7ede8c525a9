package org.quadkit.formats.shader;

/** A direction, or a colour's red, green and blue. */
public record Triple(float x, float y, float z) {}
