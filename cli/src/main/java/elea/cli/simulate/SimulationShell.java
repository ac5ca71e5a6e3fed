package elea.cli.simulate;

import elea.api.EleaException;
import elea.api.Rational;
import elea.api.Simulation;
import elea.api.Window;
import elea.cli.parse.UsageException;
import elea.cli.parse.Values;
import elea.cli.reply.Failure;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.Output;
import elea.cli.terminal.Words;
import elea.cli.text.TextReply;
import elea.cli.text.TraceText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the commands of {@code elea simulate}, a line each. A mistake is reported, and changes nothing. */
public final class SimulationShell {
    public static final String COMMANDS = """
              N [DELAY]     take step N, after a delay such as 3, 2.5 or 7/3; without one, at the earliest
              wait DELAY    let time pass
              undo [N]      take back the last step or wait, or the last N
              random [N]    take a random step, or N
              next [N]      follow the saved trace; so does an empty line
              restart [N]   go back to the initial state, or to the Nth
              trace         print the steps so far
              help, quit    a command's first letter is enough, but `restart` needs `re`
            """;

    private static final List<String> NAMES =
            List.of("wait", "undo", "random", "next", "restart", "trace", "help", "quit");

    private final SimulationHistory history;
    private final Random random;
    private final Console console;
    private final Output out;

    public SimulationShell(SimulationHistory history, Random random, Console console) {
        this.history = history;
        this.random = random;
        this.console = console;
        out = console.out();
    }

    /** Goes on until {@code quit} or the end of the input, and returns the last state. */
    public Simulation run() {
        BufferedReader in = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        out.line("Type the number of a step, or `help`."
                + (history.starts() > 1
                        ? " The model has " + history.starts() + " initial states: see `restart`."
                        : ""));
        SimulationText.print(history, out);
        for (String line = read(in); line != null; line = read(in)) {
            List<String> words = List.of(line.replace("\uFEFF", "").strip().split("\\s+", -1));
            try {
                String name = name(words.get(0));
                if (name.equals("quit")) {
                    break;
                }
                execute(name, words);
            } catch (UsageException mistake) {
                report(Failure.of(mistake));
            } catch (EleaException error) {
                report(new Failure(Status.BAD_INPUT, "", error.render(), Optional.empty()));
            } catch (ArithmeticException tooFine) {
                report(Failure.of(
                        Status.BAD_INPUT, "the times no longer fit into 64 bits", "undo, and choose rounder delays"));
            }
        }
        return history.state();
    }

    private void report(Failure failure) {
        new TextReply(console).fail(failure);
    }

    private @Nullable String read(BufferedReader in) {
        out.flush();
        if (console.showsProgress()) {
            console.err().print(Output.Style.STRONG, "> ").flush();
        }
        console.setAwaitingInput(true);
        try {
            return out.isBroken() || console.isInterrupted() ? null : in.readLine();
        } catch (IOException closed) {
            return null;
        } finally {
            console.setAwaitingInput(false);
        }
    }

    /** A command's full name; {@code step} for a number, and {@code show} for nothing. */
    private String name(String word) {
        if (word.isEmpty()) {
            return history.saved().isPresent() ? "next" : "show";
        } else if (Character.isDigit(word.charAt(0))) {
            return "step";
        }
        String typed =
                Map.of("?", "help", "exit", "quit", "back", "undo").getOrDefault(word, word.toLowerCase(Locale.ROOT));
        return NAMES.stream()
                .filter(name -> name.startsWith(typed))
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        "there is no command `" + word + "`",
                        Words.didYouMean(word, NAMES).orElse("type `help`")));
    }

    private void execute(String name, List<String> words) {
        if (words.size() > 2) {
            throw new UsageException("unexpected `" + words.get(2) + "`", "give one command on each line");
        }
        Optional<String> argument = words.stream().skip(1).findFirst();
        switch (name) {
            case "help" -> {
                out.print(COMMANDS);
                return;
            }
            case "trace" -> {
                TraceText.print("So far", history.state().trace(), out);
                return;
            }
            case "step" -> step(words.get(0), argument);
            case "wait" ->
                history.delay(delay(
                        argument.orElseThrow(() -> new UsageException("`wait` needs a delay", "write `wait 5`")),
                        history.state().delays(),
                        "the model cannot wait for"));
            case "undo" -> {
                if (!history.undo(count(name, argument, Integer.MAX_VALUE))) {
                    throw new UsageException("there is nothing to undo", "this is the initial state");
                }
            }
            case "restart" -> history.restart(count(name, argument, history.starts()) - 1);
            case "random" ->
                repeat(count(name, argument, RandomRun.MOST_STEPS), () -> {
                    Optional<Simulation> next = RandomRun.step(history.state(), random);
                    next.ifPresent(history::step);
                    return next.isPresent();
                });
            case "next" -> {
                if (history.saved().isEmpty()) {
                    throw new UsageException("there is no saved trace to follow", "start with --trace FILE");
                }
                repeat(count(name, argument, RandomRun.MOST_STEPS), history::follow);
            }
            default -> {}
        }
        SimulationText.print(history, out);
    }

    /** If a later step is an error, the state that it was tried in is shown first. */
    private void repeat(int count, BooleanSupplier step) {
        int done = 0;
        try {
            while (done < count && !console.isInterrupted() && step.getAsBoolean()) {
                done++;
            }
        } catch (EleaException | ArithmeticException error) {
            if (done > 0) {
                SimulationText.print(history, out);
            }
            throw error;
        }
    }

    private static int count(String name, Optional<String> argument, int most) {
        return argument.map(text -> (int) Values.whole("`" + name + "`", text, 1, most))
                .orElse(1);
    }

    private void step(String number, Optional<String> delay) {
        List<Simulation.Choice> choices = history.state().choices();
        int index = number.matches("[0-9]{1,9}") ? Integer.parseInt(number) - 1 : -1;
        if (index < 0 || index >= choices.size()) {
            throw new UsageException(
                    "there is no step " + number,
                    choices.isEmpty() ? "none is possible here; `undo` goes back" : "the last is " + choices.size());
        }
        Window window = choices.get(index).window();
        history.step(choices.get(index)
                .take(delay.map(text -> delay(text, window, "step " + number + " is not possible after"))
                        .orElseGet(window::first)));
    }

    private static Rational delay(String text, Window window, String refusal) {
        Rational delay;
        if (text.matches("[0-9]{1,18}/0*[1-9][0-9]{0,17}")) {
            int slash = text.indexOf('/');
            delay = new Rational(Long.parseLong(text.substring(0, slash)), Long.parseLong(text.substring(slash + 1)));
        } else if (text.length() <= 18 && text.matches("[0-9]+|[0-9]*\\.[0-9]+")) {
            BigDecimal number = new BigDecimal(text);
            delay = new Rational(
                    number.unscaledValue().longValueExact(),
                    BigDecimal.TEN.pow(number.scale()).longValueExact());
        } else {
            throw new UsageException("`" + text + "` is no delay", "write it as 3, 2.5 or 7/3");
        }
        if (!window.contains(delay)) {
            throw new UsageException(refusal + " " + text, "the possible delays are " + window);
        }
        return delay;
    }
}
