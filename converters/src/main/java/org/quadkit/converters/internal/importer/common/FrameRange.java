package org.quadkit.converters.internal.importer.common;

/** The frames of a file from {@code first} to {@code last}, played in a loop. */
public record FrameRange(int first, int last, float perSecond) {
    /** The games' logic runs ten times a second. */
    public static final float USUAL_RATE = 10;
}
