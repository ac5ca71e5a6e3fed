package elea.engine.result;

/** Watches a check, and may stop it. Called on the thread that runs the check. */
public interface Progress {
    /** Reports the cost so far of the property being checked, several times a second. */
    void update(String property, Statistics soFar);

    /** Reports the plan of the property being checked, once, before its search starts. */
    default void planned(String property, Outline plan) {}

    /** Polled often. Once it is true, each property that is not yet decided is unknown. */
    boolean isCancelled();
}
