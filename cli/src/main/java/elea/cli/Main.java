package elea.cli;

import elea.cli.commands.Commands;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.Output;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The process: its streams, its signals and its exit status. */
public final class Main {
    /** Parsers and evaluators recurse as deep as the input nests. Only the part that is used takes memory. */
    private static final long STACK_BYTES = 256L << 20;

    /** How long an interrupted command may take to give its answer. */
    private static final long GRACE_MILLIS = 3000;

    /**
     * The system property by which the launcher says that nothing, such as a profiler, waits for the JVM's shutdown. An
     * orderly exit first sets up a logger, which a small check would notice.
     */
    private static final String HALT = "elea.halt";

    private Main() {}

    public static void main(String[] arguments) {
        String examples = System.getProperty(TrainingRun.PROPERTY);
        if (examples != null) {
            TrainingRun.run(Path.of(examples));
        }

        // Java cannot ask whether a stream is a terminal, so the launcher says.
        String terminals = System.getProperty("elea.terminals", "");
        boolean capable = !"dumb".equals(System.getenv("TERM"));
        boolean colour = capable && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        Console console = new Console(
                System.in,
                new Output(new FileOutputStream(FileDescriptor.out), colour && terminals.contains("1")),
                new Output(new FileOutputStream(FileDescriptor.err), colour && terminals.contains("2")),
                capable && terminals.contains("2"));
        Job job = new Job(List.of(arguments), console);
        Thread onSignal = new Thread(() -> Runtime.getRuntime().halt(job.interrupt()));
        Runtime.getRuntime().addShutdownHook(onSignal);
        job.start();

        int status = job.complete();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException signalled) {
            return;
        }
        if (Boolean.getBoolean(HALT)) {
            Runtime.getRuntime().halt(status);
        }
        System.exit(status);
    }

    /** Runs one command line inside this JVM, on streams that are no terminals, and returns its exit status. */
    public static int run(List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
        Job job = new Job(arguments, new Console(in, new Output(out, false), new Output(err, false), false));
        job.start();
        return job.complete();
    }

    /** A command line on a thread of its own. */
    private static final class Job implements Runnable {
        private final List<String> arguments;
        private final Console console;
        private final Thread thread = new Thread(null, this, "elea", STACK_BYTES);
        private volatile Status status = Status.BUG;

        Job(List<String> arguments, Console console) {
            this.arguments = arguments;
            this.console = console;
        }

        @Override
        public void run() {
            status = Commands.run(arguments, console);
        }

        void start() {
            try {
                thread.start();
            } catch (OutOfMemoryError noRoom) {
                // A limit on address space, as clusters set one. Only deeply nested input needs the large stack.
                run();
            }
        }

        int complete() {
            return await(0) ? status.code() : Status.UNDECIDED.code();
        }

        /** Asks the command to end with what it knows, and returns the status that the process should have. */
        int interrupt() {
            console.interrupt();
            // An outside translator would outlive us, and the command would wait for it.
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            if (!console.isAwaitingInput() && await(GRACE_MILLIS)) {
                return status.code();
            }
            Console.Fallback fallback = console.fallback();
            if (fallback == null) {
                return await(GRACE_MILLIS) ? status.code() : Status.UNDECIDED.code();
            }
            // On a thread of its own, since a reader that has stopped reading would block it.
            Thread finalReply = new Thread(fallback::abandon);
            finalReply.start();
            await(finalReply, GRACE_MILLIS);
            return fallback.exitStatus();
        }

        private boolean await(long millis) {
            return await(thread, millis);
        }

        private boolean await(Thread other, long millis) {
            try {
                other.join(millis);
            } catch (InterruptedException e) {
                console.interrupt();
                Thread.currentThread().interrupt();
            }
            return !other.isAlive();
        }
    }
}
