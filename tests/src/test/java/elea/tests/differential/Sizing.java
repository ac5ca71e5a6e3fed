package elea.tests.differential;

import java.util.concurrent.Callable;

/** The thresholds at which the engine's searches change their ways. They hold for the whole JVM. */
enum Sizing {
    USUAL,
    /** So low that a small network reaches the code for large searches. */
    SMALL;

    private static final String PROPERTY = "elea.thresholds";

    /** Requires that no check outside the task runs meanwhile. */
    <T> T during(Callable<T> task) throws Exception {
        assert current() == USUAL;
        if (this == SMALL) {
            System.setProperty(PROPERTY, "small");
        }
        try {
            return task.call();
        } finally {
            System.clearProperty(PROPERTY);
        }
    }

    static Sizing current() {
        return System.getProperty(PROPERTY) == null ? USUAL : SMALL;
    }

    /** What a command line needs before it to run with these thresholds. */
    String environment() {
        return this == SMALL ? "ELEA_JAVA_OPTS=-D" + PROPERTY + "=small " : "";
    }
}
