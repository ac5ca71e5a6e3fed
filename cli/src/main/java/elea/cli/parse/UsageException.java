package elea.cli.parse;

/** Refuses a command line. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String help;

    public UsageException(String message, String help) {
        super(message);
        this.help = help;
    }

    public String help() {
        return help;
    }
}
