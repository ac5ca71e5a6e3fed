package elea.cli.text;

import elea.api.Trace;
import elea.cli.terminal.Output;
import elea.cli.terminal.Output.Style;
import elea.cli.terminal.Ranges;
import elea.cli.terminal.Table;
import elea.cli.terminal.TraceTimer;
import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shows a trace as a table of steps, with the whole state at its start, at the start of its loop and at its end. */
public final class TraceText {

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

    public static void print(String title, Trace trace, Output out) {
        TraceText text = new TraceText(trace);
        out.line("").print(INDENT).print(Style.STRONG, title).line(": " + text.shape());
        text.tabulate(out.timer());
        text.table.print(out, INDENT);
        for (String sentence : text.ending()) {
            for (String line : Words.wrapped("", List.of(sentence.split(" ", -1)), "", WIDTH)) {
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

    private void tabulate(TraceTimer timer) {
        timer.start();
        Trace.State state = trace.initial();
        showState("start: ", state, true);
        if (length > 0) {
            table.heading("step", "delay", "time", "process", "event", "move", "changes");
        }
        StepRows rows = new StepRows();
        int index = 0;
        for (Trace.Step step : trace.steps()) {
            Optional<String> cut = timer.expired();
            if (cut.isPresent()) {
                rows.addTo(table);
                table.between(
                        "... the last " + Words.count(length - index, "step") + " left out: " + cut.get(), Style.FAINT);
                return;
            }
            if (index == trace.loopStart()) {
                rows.addTo(table);
                rows = new StepRows();
                showState("loop from: ", state, false);
            }
            rows.add(++index, state, step);
            state = step.state();
        }
        rows.addTo(table);
        boolean waits = trace.lastDelay().numerator() != 0;
        if (waits) {
            table.between("then a delay of " + trace.lastDelay(), Style.STRONG);
        }
        if (length > 0 || waits) {
            showState(trace.loopStart() < length ? "back to: " : "end: ", state.after(trace.lastDelay()), false);
        }
    }

    /** @param initial whether to leave out the running clocks, which are all 0 */
    private void showState(String label, Trace.State state, boolean initial) {
        List<Ranges.Item<String>> locations = new ArrayList<>();
        state.locations().forEach((process, location) -> locations.add(new Ranges.Item<>(process, "." + location)));
        List<Ranges.Item<String>> values = new ArrayList<>();
        state.variables().forEach((name, value) -> values.add(new Ranges.Item<>(name, " = " + value)));
        List<String> items = abridged(locations);
        items.addAll(abridged(values));
        items.addAll(abridged(ClockText.values(state, !initial)));
        for (String line : Words.wrapped(label, items, ",", WIDTH)) {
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

    /** Each name with the text that follows it, in ranges where possible, and no more than a reader would look at. */
    static List<String> abridged(List<Ranges.Item<String>> values) {
        List<Ranges.Item<String>> folded = Ranges.fold(values);
        List<String> shown = new ArrayList<>();
        for (Ranges.Item<String> item : folded.subList(0, Math.min(folded.size(), MOST_VALUES))) {
            shown.add(item.name() + item.value());
        }
        if (folded.size() > MOST_VALUES) {
            shown.add("more in --json");
        }
        return shown;
    }
}
