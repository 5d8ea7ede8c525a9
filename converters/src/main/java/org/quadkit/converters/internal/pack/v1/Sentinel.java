package org.quadkit.converters.internal.pack.v1;

/** A number that stands for "none" among indices: as it is stored, and as the scene has it. Indices are the same in both. */
public record Sentinel(int stored, int scene) {
    int toScene(int value) {
        return value == stored ? scene : value;
    }

    public int toStored(int value) {
        return value == scene ? stored : value;
    }
}
