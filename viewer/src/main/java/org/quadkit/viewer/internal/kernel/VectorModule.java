package org.quadkit.viewer.internal.kernel;

/**
 * The Vector API's module. The JVM warns of an incubating module in its boot layer, so the launchers ask for it to be
 * loaded later, by the JDK's own method for the modules of agents. quadkit.jar's manifest grants access to that.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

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
            System.getLogger("org.quadkit")
                    .log(
                            System.Logger.Level.WARNING,
                            "drawing is slower, as this Java did not load {0} ({1}); put --add-modules={0} in"
                                    + " QUADKIT_JAVA_OPTS",
                            NAME,
                            failure.getCause() == null ? failure : failure.getCause());
            return false;
        }
    }

    private static boolean isInBootLayer() {
        return ModuleLayer.boot().findModule(NAME).isPresent();
    }
}
