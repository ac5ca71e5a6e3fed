package elea.cli;

import elea.api.Verdict;

/** The exit statuses. */
enum Status {
    OK(0, 0),
    UNDECIDED(3, 1),
    VIOLATED(1, 2),
    BAD_INPUT(2, 3),
    BUG(4, 4);

    private final int code;
    private final int gravity;

    Status(int code, int gravity) {
        this.code = code;
        this.gravity = gravity;
    }

    static Status of(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> OK;
            case VIOLATED -> VIOLATED;
            case UNKNOWN, UNSUPPORTED -> UNDECIDED;
        };
    }

    int code() {
        return code;
    }

    /** The status of a command that met both. */
    Status and(Status other) {
        return other.gravity > gravity ? other : this;
    }
}
