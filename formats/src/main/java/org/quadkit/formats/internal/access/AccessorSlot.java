package org.quadkit.formats.internal.access;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.reflect.Reflection;
import org.jspecify.annotations.Nullable;

/**
 * Holds the accessor through which a public class shares its unpromised members with other packages, as the JDK's
 * {@code SharedSecrets} does. The class registers it in its first static initializer.
 *
 * <p>Making a slot does not initialize its owner, so class initialization runs one way only and cannot deadlock.
 */
public final class AccessorSlot<T> {
    private final Class<?> owner;
    private volatile @Nullable T accessor;

    public AccessorSlot(Class<?> owner) {
        this.owner = owner;
    }

    public void register(T given) {
        checkState(accessor == null, "%s has an accessor already", owner);
        accessor = given;
    }

    /** Initializes the owner, if nothing has used it yet. */
    public T get() {
        if (accessor == null) {
            Reflection.initialize(owner);
        }
        return requireNonNull(accessor, "the class has registered no accessor");
    }
}
