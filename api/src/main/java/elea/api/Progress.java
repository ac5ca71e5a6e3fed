package elea.api;

/** Watches a check, and may stop it. Called on the thread that runs the check. */
public interface Progress {
    Progress NONE = new Progress() {};

    /**
     * Reports the plan of the property being checked, before its search starts. Each result has at most one: none if
     * no search began, and the first if it takes several. Neither the linter nor {@link Evidence} reports any.
     */
    default void planned(String property, Plan plan) {}

    /** Reports the cost so far of the property being checked, several times a second. */
    default void update(String property, Statistics soFar) {}

    /** Polled often. Once it is true, each property that is not yet decided is unknown. */
    default boolean isCancelled() {
        return false;
    }
}
