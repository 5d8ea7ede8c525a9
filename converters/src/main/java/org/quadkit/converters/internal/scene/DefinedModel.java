package org.quadkit.converters.internal.scene;

/** The model that a mod's entity definitions give one entity. */
public record DefinedModel(String file, int skin, int frame, float scale) {
    public static final float MAX_SCALE = 1024;

    /** A negative skin or frame becomes the first, and a scale out of range becomes 1. */
    public DefinedModel {
        skin = Math.max(0, skin);
        frame = Math.max(0, frame);
        scale = scale >= 1 / MAX_SCALE && scale <= MAX_SCALE ? scale : 1;
    }
}
