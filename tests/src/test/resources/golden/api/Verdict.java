package elea.api;

public enum Verdict {
    HOLDS, VIOLATED, UNKNOWN, UNSUPPORTED;
}
