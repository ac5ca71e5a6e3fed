package elea.cli.reply;

/** Why a random run ends. */
public enum StopReason {
    STEPS(""),
    TIMELOCK("This is a timelock: no step is possible any more, and time must stop."),
    DEADLOCK("This is a deadlock: no step is possible any more, although time goes on."),
    PRECISION("The run stops here, since its delays have become too fine for 64 bits."),
    INTERRUPTED("The run was interrupted.");

    private final String note;

    StopReason(String note) {
        this.note = note;
    }

    /** The sentence that says so; empty if the run has all the steps that were asked for. */
    public String note() {
        return note;
    }

    public Status status() {
        return this == INTERRUPTED ? Status.UNDECIDED : Status.OK;
    }
}
