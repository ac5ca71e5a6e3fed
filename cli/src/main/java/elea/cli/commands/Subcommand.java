package elea.cli.commands;

import elea.cli.parse.ArgumentParser;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;

/**
 * One use of a command. Picocli's annotations on its class define its help and its arguments. Parsing fills in the
 * object, so each command line gets a new one.
 */
interface Subcommand {
    /** Tells a parser of its arguments, through the binding that the build generates from its annotations. */
    void bind(ArgumentParser parser);

    /** Does the work, and hands what it finds to the reply. Bad input is thrown. */
    Status run(Reply reply, Console console);

    /** The status of what has been printed. After Ctrl-C, another thread may ask. */
    default Status statusSoFar() {
        return Status.OK;
    }

    /** Leaves a report of what is decided, and no file half written. Another thread may call it while {@link #run} is stuck. */
    default void abandon(Console console) {}
}
