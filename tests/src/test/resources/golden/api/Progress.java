package elea.api;

public interface Progress {
    public static final Progress NONE = null;
    default boolean isCancelled() { throw null; }
    default void update(String a, Statistics b) { throw null; }
}
