package bspline.shell.launcher;

/** Loads the Vector API into the running JVM. The flag that does the same prints a warning that nothing switches off. */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns false if this Java lacks the module or the means; the plain kernels then serve. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
