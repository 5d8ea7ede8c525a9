package org.quadkit.viewer.internal.kernel;

import java.util.function.BiConsumer;

/**
 * The Vector API's module. The JVM warns of an incubating module in its boot layer, so the launchers ask for it to be
 * loaded later, by the JDK's own method for the modules of agents. quadkit.jar's manifest grants access to that.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private static volatile BiConsumer<String, Throwable> failureListener = (module, cause) -> {};

    private VectorModule() {}

    /** Sets who is told, with the module's name and the cause, if a launcher asked for it and it does not load. */
    public static void onFailure(BiConsumer<String, Throwable> listener) {
        failureListener = listener;
    }

    static boolean isWanted() {
        return isInBootLayer() || Boolean.getBoolean("quadkit.loadVectorModule");
    }

    /** Returns whether its classes can now be used. */
    static boolean load() {
        if (isInBootLayer()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException failure) {
            failureListener.accept(NAME, failure.getCause() == null ? failure : failure.getCause());
            return false;
        }
    }

    private static boolean isInBootLayer() {
        return ModuleLayer.boot().findModule(NAME).isPresent();
    }
}
