package org.quadkit.converters.internal.importer.spawn;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.scene.DefinedModel;

/**
 * One model of an entity, as a row of a {@link ClassTable} gives it.
 *
 * @param file the model's or sprite's name in the game
 * @param options the row's options by name; one without a value has an empty string
 */
public record Appearance(String file, Map<String, String> options) {
    static Appearance of(DefinedModel model) {
        return new Appearance(
                model.file(),
                Map.of(
                        "skin",
                        Integer.toString(model.skin()),
                        "frames",
                        Integer.toString(model.frame()),
                        "scale",
                        Float.toString(model.scale())));
    }

    /** Whether the game draws the entity without complaint when this file is absent. */
    public boolean isOptional() {
        return has("optional");
    }

    /** The number of the skin that is worn. */
    public int skin() {
        return (int) number("skin", 0);
    }

    public boolean has(String option) {
        return options.containsKey(option);
    }

    public float number(String option, float absent) {
        String value = options.get(option);
        return value == null ? absent : Float.parseFloat(value);
    }

    /** The frames that are played, by their numbers in the file. */
    public FrameRange frames() {
        List<String> ends = Splitter.on('-').splitToList(options.getOrDefault("frames", "0"));
        return new FrameRange(
                Integer.parseInt(ends.get(0)),
                Integer.parseInt(ends.get(ends.size() - 1)),
                number("rate", FrameRange.USUAL_RATE));
    }
}
