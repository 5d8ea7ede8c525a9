package org.quadkit.formats;

/** An axis-aligned bounding box, as stored in the file. */
public record Box(Vec3 min, Vec3 max) {}
