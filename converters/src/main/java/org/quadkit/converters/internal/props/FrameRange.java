package org.quadkit.converters.internal.props;

/** The frames of a file from {@code first} to {@code last}, played in a loop. */
record FrameRange(int first, int last, float perSecond) {
    /** The games' logic runs ten times a second. */
    static final float USUAL_RATE = 10;
}
