package org.quadkit.converters.internal.access;

import com.google.common.collect.MoreCollectors;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;

/**
 * Reads the one field of a given type in a public class. A public getter would be a promise, and an accessor that the
 * class registers would make a cycle of packages.
 */
public final class HiddenField<O, T> {
    private final Field field;
    private final Class<T> type;

    public HiddenField(Class<O> owner, Class<T> type) {
        this.type = type;
        field = Arrays.stream(owner.getDeclaredFields())
                .filter(candidate -> candidate.getType() == type)
                .collect(MoreCollectors.onlyElement());
        field.setAccessible(true);
    }

    public T of(O owner) {
        try {
            return type.cast(Objects.requireNonNull(field.get(owner)));
        } catch (IllegalAccessException e) {
            throw new LinkageError("cannot read " + field, e);
        }
    }
}
