package elea.cli.reply;

import elea.api.Verdict;

/** The exit statuses. */
public enum Status {
    OK(0, 0),
    UNDECIDED(3, 1),
    VIOLATED(1, 2),
    BAD_INPUT(2, 3),
    BUG(4, 4);

    private final int code;
    private final int severity;

    Status(int code, int severity) {
        this.code = code;
        this.severity = severity;
    }

    public static Status of(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> OK;
            case VIOLATED -> VIOLATED;
            case UNKNOWN, UNSUPPORTED -> UNDECIDED;
        };
    }

    public int code() {
        return code;
    }

    /** The status of a command that met both. */
    public Status and(Status other) {
        return other.severity > severity ? other : this;
    }
}
