package org.quadkit.formats.entity;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.quadkit.formats.internal.Numbers;

/**
 * One entity of a map. Keys match in any ASCII case, and of a repeated key the last counts. Numbers are read as the
 * engines read them: the leading number, or 0 if there is none. They are always finite.
 *
 * @param pairs the keys and values in the file's order, repeats included
 */
public record Entity(List<Pair> pairs) {
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    /** A key and its value, as spelled. */
    public record Pair(String key, String value) {}

    /** Keeps immutable copies. */
    public Entity {
        pairs = ImmutableList.copyOf(pairs);
    }

    /** The value of {@code key}. */
    public Optional<String> get(String key) {
        for (int i = pairs.size() - 1; i >= 0; i--) {
            // Old editors left spaces after keys, and Quake ignores them.
            if (Ascii.equalsIgnoreCase(pairs.get(i).key().stripTrailing(), key)) {
                return Optional.of(pairs.get(i).value());
            }
        }
        return Optional.empty();
    }

    /** The value of {@code classname}, or an empty string. */
    public String className() {
        return get("classname").orElse("");
    }

    /** The value of {@code key} as a number, or {@code absent} if there is no such key. */
    public float number(String key, float absent) {
        return get(key).map(Numbers::atof).orElse(absent);
    }

    /** The value of {@code key} as a whole number, or {@code absent} if there is no such key. */
    public int integer(String key, int absent) {
        return get(key).map(Numbers::atoi).orElse(absent);
    }

    /** The value of {@code key} as three numbers, those left out being 0; all 0 if there is no such key. */
    public float[] vector(String key) {
        return vector(key, 0, 0, 0);
    }

    /** The value of {@code key} as three numbers, those left out being 0; x, y and z if there is no such key. */
    public float[] vector(String key, float x, float y, float z) {
        return get(key).map(Entity::threeNumbers).orElseGet(() -> new float[] {x, y, z});
    }

    private static float[] threeNumbers(String text) {
        float[] numbers = new float[3];
        Iterator<String> words = WORDS.split(text).iterator();
        for (int i = 0; i < numbers.length && words.hasNext(); i++) {
            numbers[i] = Numbers.atof(words.next());
        }
        return numbers;
    }
}
