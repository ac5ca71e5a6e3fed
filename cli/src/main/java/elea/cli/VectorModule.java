package elea.cli;

/**
 * Adds the Vector API to the running JVM. {@code --add-modules} would do the same, but for an incubator module it prints
 * a warning that no flag turns off, and it keeps the JVM from using most of its start-up archive.
 */
final class VectorModule {
    private VectorModule() {}

    static void load() {
        try {
            // The JDK loads its own agents' modules this way. The jar's manifest gives us access.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException unavailable) {
            // The scalar kernels give the same results.
        }
    }
}
