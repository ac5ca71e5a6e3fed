package elea.cli;

import elea.api.Rational;
import elea.api.Trace;
import elea.cli.Output.Style;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows a trace as a table of steps, with the whole state at its start, at the start of its loop and at its end. */
final class TraceText {
    /** A prefix or loop with more steps shows only {@link #KEPT} at each of its ends. */
    private static final int LONGEST = 120;

    private static final int KEPT = 40;
    private static final int MOST_VALUES = 120;
    private static final int WIDTH = 98;
    private static final String INDENT = "  ";

    private final Trace trace;
    private final int length;
    private final Table table = new Table("rrrllll");

    private TraceText(Trace trace) {
        this.trace = trace;
        length = trace.steps().size();
    }

    static void print(String title, Trace trace, Output out) {
        TraceText text = new TraceText(trace);
        out.line("").print(INDENT).print(Style.STRONG, title).line(": " + text.shape());
        text.tabulate();
        text.table.print(out, INDENT);
        for (String sentence : text.ending()) {
            for (String line : wrapped("", List.of(sentence.split(" ", -1)), "")) {
                out.line(INDENT + line);
            }
        }
    }

    private String shape() {
        String prefix = trace.loopStart() == 0 ? "" : Words.count(trace.loopStart(), "step") + ", then ";
        String loop = "a loop of " + Words.count(length - trace.loopStart(), "step");
        return switch (trace.ending()) {
            case FINITE -> length == 0 ? "no step is needed" : Words.count(length, "step");
            case LOOP -> prefix + loop;
            case ZENO_LOOP -> prefix + loop + " (Zeno)";
            case IDLE -> prefix + "idling";
            case TIMELOCK -> prefix + "a timelock";
        };
    }

    private void tabulate() {
        Trace.State state = trace.initial();
        showState("start: ", state, true);
        if (length > 0) {
            table.heading("step", "delay", "time", "process", "event", "move", "changes");
        }
        int index = 0;
        for (Trace.Step step : trace.steps()) {
            boolean inLoop = index >= trace.loopStart();
            int first = inLoop ? trace.loopStart() : 0;
            int end = inLoop ? length : trace.loopStart();
            if (index == trace.loopStart()) {
                showState("loop from: ", state, false);
            }
            if (end - first <= LONGEST || index < first + KEPT || index >= end - KEPT) {
                showStep(index + 1, state, step);
            } else if (index == first + KEPT) {
                table.between(
                        "... " + Words.count(end - first - 2 * KEPT, "step") + " left out; --json has them all",
                        Style.FAINT);
            }
            state = step.state();
            index++;
        }
        boolean waits = trace.lastDelay().numerator() != 0;
        if (waits) {
            table.between("then a delay of " + trace.lastDelay(), Style.STRONG);
        }
        if (length > 0 || waits) {
            showState(trace.loopStart() < length ? "back to: " : "end: ", delayed(state, trace.lastDelay()), false);
        }
    }

    private void showStep(int number, Trace.State before, Trace.Step step) {
        List<String> changes = new ArrayList<>();
        step.state().variables().forEach((name, value) -> {
            if (!value.equals(before.variables().get(name))) {
                changes.add(name + " = " + value);
            }
        });
        for (String clock : step.assignedClocks()) {
            changes.add(clock + " = " + step.state().clocks().get(clock));
        }
        List<String> changeLines = wrapped("", abridged(changes), ",", WIDTH / 3);
        for (int i = 0; i < Math.max(step.moves().size(), changeLines.size()); i++) {
            Trace.Move move = i < step.moves().size() ? step.moves().get(i) : null;
            table.row(
                    i == 0 ? Integer.toString(number) : "",
                    i == 0 ? step.delay().toString() : "",
                    i == 0 ? step.time().toString() : "",
                    move == null ? "" : move.process(),
                    move == null ? "" : move.event(),
                    move == null ? "" : move.source() + " -> " + move.target(),
                    i < changeLines.size() ? changeLines.get(i) : "");
        }
    }

    /** @param initial whether to leave out the clocks, which are all 0 */
    private void showState(String label, Trace.State state, boolean initial) {
        List<String> items = new ArrayList<>();
        state.locations().forEach((process, location) -> items.add(process + "." + location));
        List<String> values = new ArrayList<>();
        state.variables().forEach((name, value) -> values.add(name + " = " + value));
        List<String> clocks = new ArrayList<>();
        state.clocks().forEach((name, value) -> {
            if (!initial || value.numerator() != 0) {
                clocks.add(name + " = " + value);
            }
        });
        items.addAll(abridged(values));
        items.addAll(abridged(clocks));
        for (String line : wrapped(label, items, ",")) {
            table.between(line, Style.STRONG);
        }
    }

    private List<String> ending() {
        String drift = " Later turns take the same steps after other delays: those shown cannot simply repeat.";
        List<String> sentences = new ArrayList<>();
        switch (trace.ending()) {
            case FINITE -> {}
            case LOOP ->
                sentences.add("The loop repeats for ever, and time diverges." + (trace.periodic() ? "" : drift));
            case ZENO_LOOP ->
                sentences.add("The loop repeats for ever in a bounded time: the run is Zeno."
                        + (trace.periodic() ? "" : drift));
            case IDLE -> sentences.add("The run ends by idling: no more steps are taken, and time passes for ever.");
            case TIMELOCK -> sentences.add("This is a timelock: no step is possible, and time cannot pass.");
        }
        sentences.addAll(trace.notes());
        return sentences;
    }

    private static Trace.State delayed(Trace.State state, Rational delay) {
        Map<String, Rational> clocks = new LinkedHashMap<>();
        state.clocks().forEach((name, value) -> clocks.put(name, sum(value, delay)));
        return new Trace.State(state.locations(), state.variables(), clocks);
    }

    private static Rational sum(Rational a, Rational b) {
        long common = BigInteger.valueOf(a.denominator())
                .gcd(BigInteger.valueOf(b.denominator()))
                .longValueExact();
        long toA = b.denominator() / common;
        long toB = a.denominator() / common;
        return new Rational(
                Math.addExact(Math.multiplyExact(a.numerator(), toA), Math.multiplyExact(b.numerator(), toB)),
                Math.multiplyExact(a.denominator(), toA));
    }

    private static List<String> abridged(List<String> values) {
        if (values.size() <= MOST_VALUES) {
            return values;
        }
        List<String> shown = new ArrayList<>(values.subList(0, MOST_VALUES));
        shown.add(Quantities.grouped(values.size() - MOST_VALUES) + " more in --json");
        return shown;
    }

    private static List<String> wrapped(String label, List<String> items, String separator) {
        return wrapped(label, items, separator, WIDTH);
    }

    /** At least one line. Further ones are indented by the width of the label. */
    private static List<String> wrapped(String label, List<String> items, String separator, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(label);
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) + (i + 1 < items.size() ? separator : "");
            if (i > 0 && line.length() + 1 + item.length() > width) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(label.length()));
            } else if (i > 0) {
                line.append(' ');
            }
            line.append(item);
        }
        lines.add(line.toString());
        return lines;
    }
}
