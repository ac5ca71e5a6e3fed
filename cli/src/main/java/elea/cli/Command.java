package elea.cli;

/** One use of a command. Parsing its arguments fills in the object, so each command line gets a new one. */
interface Command {
    /** Declares the help text and the arguments. */
    void declare(Arguments arguments);

    /** Does the work, and hands what it finds to the reply. Bad input is thrown. */
    Status run(Reply reply, Console console);
}
