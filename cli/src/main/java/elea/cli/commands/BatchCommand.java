package elea.cli.commands;

import elea.cli.json.JsonReply;
import elea.cli.parse.ArgumentParser;
import elea.cli.parse.ShellWords;
import elea.cli.parse.Values;
import elea.cli.reply.Failure;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code elea batch}: many command lines in one JVM. */
@Command(name = "batch", customSynopsis = "elea batch FILE|-", description = """
                Runs one command line after another in one JVM, and answers each at once with one line of JSON.
                A line has the arguments of elea, quoted as in a shell; blank lines and # comments get no answer.
                The exit status is the gravest of all lines: 4, 2, 1, 3, 0, in that order.
                """, footer = """
                Example:
                  echo "check fischer.tck --ltl 'G !(cs1 & cs2)'" | elea batch -
                """)
final class BatchCommand implements Subcommand {

    private volatile Status status = Status.OK;

    @Parameters(index = "0", paramLabel = "FILE", description = "The command lines; - is standard input.")
    String file = "-";

    @Override
    public void bind(ArgumentParser parser) {
        BatchCommandBinding.bind(this, parser);
    }

    @Override
    public Status statusSoFar() {
        return status;
    }

    @Override
    public Status run(Reply reply, Console console) {
        try (InputStream in = file.equals("-") ? console.in() : Files.newInputStream(Values.path(file))) {
            console.setAwaitingInput(true);
            return answer(decoded(in), console);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "no such file"
                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            Failure failure = Failure.of(
                    Status.BAD_INPUT,
                    "cannot read `" + file + "`: " + cause,
                    "name a file of command lines, or - for standard input");
            new JsonReply(console.out()).fail(failure);
            return failure.status();
        }
    }

    /** UTF-8, or UTF-16 with a byte order mark as PowerShell writes it. No UTF-8 starts with either byte of that mark. */
    private static BufferedReader decoded(InputStream in) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(in);
        bytes.mark(1);
        boolean wide = bytes.read() >= 0xFE;
        bytes.reset();
        return new BufferedReader(
                new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    private Status answer(BufferedReader lines, Console console) throws IOException {
        while (true) {
            console.setAwaitingInput(true);
            String line = console.isInterrupted() ? null : lines.readLine();
            console.setAwaitingInput(false);
            if (line == null || console.out().isBroken()) {
                boolean complete = line == null && !console.isInterrupted();
                return complete ? status : status.and(Status.UNDECIDED);
            }
            status = status.and(Commands.attempt(new JsonReply(console.out()), () -> {
                List<String> words = ShellWords.split(line.startsWith("\uFEFF") ? line.substring(1) : line);
                return words.isEmpty() ? Status.OK : Commands.runInBatch(words, console, status);
            }));
        }
    }
}
