package elea.cli;

/** Refuses a command line. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String help;

    UsageException(String message, String help) {
        super(message);
        this.help = help;
    }

    String help() {
        return help;
    }
}
