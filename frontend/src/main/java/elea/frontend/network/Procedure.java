package elea.frontend.network;

/**
 * A statement that several callers share, equal only to itself. There is no recursion, so its arguments and its result
 * pass through locals of its own.
 */
public final class Procedure {
    private final String name;
    private final Statement body;

    public Procedure(String name, Statement body) {
        this.name = name;
        this.body = body;
    }

    public String name() {
        return name;
    }

    public Statement body() {
        return body;
    }
}
