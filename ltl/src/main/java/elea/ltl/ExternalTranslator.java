package elea.ltl;

import elea.frontend.source.Diagnostic;
import elea.frontend.source.InputException;
import elea.frontend.source.Sources;
import elea.frontend.source.Span;
import elea.ltl.formula.Formula;
import elea.ltl.hoa.HoaAutomaton;
import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Reductions;
import elea.ltl.symbolic.Tgba;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;

/** Runs a program that prints a HOA automaton for a formula. It sees the atoms as {@code p0}, {@code p1} and so on. */
final class ExternalTranslator extends Translator {
    private static final String FORMULA = "%f";
    private static final String EXAMPLE = "write a command such as `ltl2tgba -f %f` or `owl ltl2ngba -f %f`";
    private static final int MAX_OUTPUT = 32 << 20;
    private static final int MAX_QUOTED = 300;

    private final List<String> words;
    private final Duration limit;

    ExternalTranslator(String command, Duration limit) {
        words = split(command);
        this.limit = limit;
        if (words.stream().skip(1).noneMatch(word -> word.contains(FORMULA))) {
            throw new InputException(
                    null, "the translator's command lacks `" + FORMULA + "`, the place of the formula", EXAMPLE);
        }
    }

    /** Splits at blanks outside quotes. Nothing else is special, since no shell takes part. */
    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i <= command.length(); i++) {
            char c = i < command.length() ? command.charAt(i) : ' ';
            if (quote == 0 && Character.isWhitespace(c)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new InputException(null, "a quote in the translator's command is never closed", EXAMPLE);
        }
        return words;
    }

    @Override
    Tgba translate(Formula formula, Bdd bdd) {
        refuseBounds(formula);
        Map<Integer, String> names = new HashMap<>();
        String text = formula.print(atom -> names.computeIfAbsent(atom, fresh -> "p" + names.size()));
        Map<String, Formula> atoms = new HashMap<>();
        names.forEach((atom, name) -> atoms.put(name, new Formula.Atom(atom)));
        byte[] output = run(text);
        try {
            HoaAutomaton automaton = new HoaAutomaton(Sources.decode("output", output));
            List<Formula> meanings = new ArrayList<>();
            for (Span proposition : automaton.propositions()) {
                Formula atom = atoms.get(proposition.text());
                if (atom == null) {
                    throw new InputException(proposition, proposition.quoted() + " is no atom of the formula", null);
                }
                meanings.add(atom);
            }
            return Reductions.reduce(automaton.tgba(bdd, meanings));
        } catch (InputException e) {
            Diagnostic fault = e.diagnostic();
            throw new InputException(
                    fault.span(), name() + " printed no usable HOA automaton: " + fault.message(), fault.help());
        }
    }

    private static void refuseBounds(Formula formula) {
        formula.accept(new Formula.Visitor<Void>() {
            @Override
            public Void atom(Formula.Atom atom) {
                return null;
            }

            @Override
            public Void apply(Formula.Apply apply) {
                if (apply.bound() != null) {
                    throw new InputException(
                            null,
                            "an outside translator cannot take the time bound of `"
                                    + apply.bound().text() + "`",
                            "leave out --translator for formulas with time bounds");
                }
                apply.operands().forEach(operand -> operand.accept(this));
                return null;
            }
        });
    }

    private byte[] run(String formula) {
        Process process;
        try {
            process = new ProcessBuilder(words.stream()
                            .map(word -> word.replace(FORMULA, formula))
                            .toList())
                    .start();
        } catch (IOException e) {
            String reason =
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
            throw new InputException(
                    null,
                    "cannot start " + name() + ": "
                            + reason.replaceFirst("^error=\\d+, |^Exec failed, error: \\d+ \\((.*)\\)", "$1")
                                    .strip(),
                    "check that it is installed and on the PATH, or leave out --translator to use Elea's own");
        }
        try {
            return output(process);
        } catch (TimeoutException e) {
            throw new InputException(
                    null,
                    name() + " timed out after " + limit.toMillis() / 1000.0 + " s",
                    "simplify the formula, or leave out --translator to use Elea's own");
        } catch (IOException | ExecutionException e) {
            throw new InputException(null, "cannot read from " + name() + ": " + e.getMessage(), null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(name() + " was interrupted");
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private byte[] output(Process process)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        long start = System.nanoTime();
        LongSupplier left = () -> TimeUnit.NANOSECONDS.convert(limit) - (System.nanoTime() - start);
        process.getOutputStream().close();
        Future<byte[]> complaints = drain(process.getErrorStream());
        byte[] output = drain(process.getInputStream()).get(left.getAsLong(), TimeUnit.NANOSECONDS);
        if (output.length > MAX_OUTPUT) {
            throw new InputException(null, name() + " printed more than the limit of 32 MB", "simplify the formula");
        }
        if (!process.waitFor(left.getAsLong(), TimeUnit.NANOSECONDS)) {
            throw new TimeoutException();
        }
        if (process.exitValue() != 0) {
            String said = new String(complaints.get(left.getAsLong(), TimeUnit.NANOSECONDS), StandardCharsets.UTF_8);
            said = said.substring(0, Math.min(said.length(), MAX_QUOTED))
                    .replaceAll("[\\s\\p{Cntrl}]+", " ")
                    .strip();
            throw new InputException(
                    null,
                    name() + " failed with exit status " + process.exitValue() + (said.isEmpty() ? "" : ": " + said),
                    "try the command by hand, with a formula for `" + FORMULA + "`");
        }
        return output;
    }

    /** Reads on a thread of its own, so that a full pipe never blocks the program and a silent one never blocks us. */
    private static Future<byte[]> drain(InputStream stream) {
        FutureTask<byte[]> task = new FutureTask<>(() -> {
            try (stream) {
                return stream.readNBytes(MAX_OUTPUT + 1);
            }
        });
        Thread reader = new Thread(task, "elea-translator");
        reader.setDaemon(true);
        reader.start();
        return task;
    }

    private String name() {
        return "the translator `" + words.get(0) + "`";
    }
}
