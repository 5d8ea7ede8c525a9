package org.quadkit.converters.internal.pack.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;

/** A model, sprite, player or picture in a pack. It has a preview scene for each of its skins. Thread-safe. */
public interface PackedAsset {
    /** What is known of a picture without decoding it. */
    record Picture(int width, int height, boolean indexed) {}

    /** As in its source. */
    String name();

    /** Under the asset's name: a picture's PNG, or else JSON. */
    Entry entry();

    /** In the pack's own word. */
    String kind() throws FormatException;

    /** At least one. */
    List<String> skinNames() throws FormatException;

    /** Empty unless it is a picture. */
    Optional<Picture> picture() throws FormatException;

    /** The model of the first skin's scene. */
    Model model() throws FormatException;

    /** A scene with exactly one model instance. The warnings from loading its source are given again. */
    PackedScene scene(int skin, PackSettings settings, Warnings warnings) throws FormatException;

    /** Reads each distinct variant of each skin in turn. {@code damage} hears only of faults in the pack itself. */
    void forEachScene(Warnings damage, Consumer<PackedScene> action) throws FormatException;
}
