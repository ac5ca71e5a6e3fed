package elea.cli.simulate;

import elea.api.EleaException;
import elea.api.Simulation;
import elea.api.Trace;
import elea.api.Window;
import elea.cli.terminal.Output;
import elea.cli.terminal.Output.Style;
import elea.cli.terminal.Quantities;
import elea.cli.terminal.Ranges;
import elea.cli.terminal.Table;
import elea.cli.terminal.Words;
import elea.cli.text.ClockText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows where a simulation stands, and what can happen next. */
final class SimulationText {
    private static final int MOST_CHOICES = 200;
    private static final int WIDTH = 98;
    private static final String INDENT = "  ";

    private SimulationText() {}

    static void print(SimulationHistory history, Output out) {
        Simulation state = history.state();
        out.line("")
                .print(Style.STRONG, history.steps() == 0 ? "Start" : "Step " + Quantities.grouped(history.steps()));
        state.lastStep()
                .ifPresent(step -> out.print(", after a delay of " + step.delay() + ": " + moves(step.moves())));
        out.line("");
        printState(state, out);
        List<Simulation.Choice> choices = state.choices();
        Window delays = state.delays();
        if (choices.isEmpty()) {
            out.print(INDENT)
                    .print(Style.BAD, delays.latest().isPresent() ? "Timelock:" : "Deadlock:")
                    .line(" no step is possible, now or after a delay.");
        } else {
            printChoices(state, choices, history.savedChoice(choices), out);
        }
        out.print(INDENT).print(Style.FAINT, describeDelays(delays)).line("");
        history.saved().ifPresent(saved -> out.line(INDENT + advice(history, saved, choices)));
    }

    private static String describeDelays(Window delays) {
        return delays.latest()
                .map(limit -> limit.numerator() == 0
                        ? "Time cannot pass."
                        : "Time may pass by " + (delays.includesLatest() ? "at most " : "less than ") + limit + ".")
                .orElse("Time may pass for ever.");
    }

    private static void printState(Simulation simulation, Output out) {
        Trace.State state = simulation.state();
        List<String> items = new ArrayList<>(listed(state.locations(), "."));
        items.addAll(listed(state.variables(), " = "));
        items.addAll(folded(ClockText.values(state, true)));
        for (String line : Words.wrapped("time " + simulation.time() + ": ", items, ",", WIDTH)) {
            out.line(INDENT + line);
        }
    }

    private static List<String> listed(Map<String, ?> values, String between) {
        return folded(items(values, between));
    }

    private static List<Ranges.Item<String>> items(Map<String, ?> values, String between) {
        List<Ranges.Item<String>> items = new ArrayList<>();
        values.forEach((name, value) -> items.add(new Ranges.Item<>(name, between + value)));
        return items;
    }

    private static List<String> folded(List<Ranges.Item<String>> items) {
        return Ranges.fold(items).stream()
                .map(item -> item.name() + item.value())
                .toList();
    }

    private static void printChoices(
            Simulation state, List<Simulation.Choice> choices, Optional<Simulation.Choice> asSaved, Output out) {
        Table table = new Table("rlll");
        table.heading("step", "delay", "moves", "changes");
        Trace.State before = state.state();
        for (int i = 0; i < Math.min(choices.size(), MOST_CHOICES); i++) {
            Simulation.Choice choice = choices.get(i);
            List<String> moves = Words.wrapped("", eachMove(choice.moves()), ",", WIDTH / 2 + 10);
            String number = (asSaved.equals(Optional.of(choice)) ? "* " : "") + (i + 1);
            table.row(number, choice.window().toString(), moves.get(0), changes(choice, before));
            moves.stream().skip(1).forEach(more -> table.row("", "", more, ""));
        }
        if (choices.size() > MOST_CHOICES) {
            table.between("... and more, up to step " + choices.size(), Style.FAINT);
        }
        table.print(out, INDENT);
    }

    /** The edges of one selection often differ in nothing else. */
    private static String changes(Simulation.Choice choice, Trace.State before) {
        try {
            Trace.Step step = choice.take(choice.window().first()).lastStep().orElseThrow();
            Map<String, Integer> variables = new LinkedHashMap<>(step.state().variables());
            variables.entrySet().removeAll(before.variables().entrySet());
            List<Ranges.Item<String>> changes = items(variables, " = ");
            changes.addAll(ClockText.changes(before, step));
            return String.join(", ", folded(changes));
        } catch (EleaException error) {
            return "a run-time error";
        } catch (ArithmeticException tooFine) {
            return "";
        }
    }

    private static String moves(List<Trace.Move> moves) {
        return String.join(", ", eachMove(moves));
    }

    private static List<String> eachMove(List<Trace.Move> moves) {
        List<Ranges.Item<String>> items = new ArrayList<>();
        for (Trace.Move move : moves) {
            items.add(new Ranges.Item<>(
                    move.process(), " " + move.event() + " " + move.source() + " -> " + move.target()));
        }
        return Ranges.fold(items).stream()
                .map(item -> item.name() + item.value())
                .toList();
    }

    private static String advice(SimulationHistory history, Trace saved, List<Simulation.Choice> choices) {
        if (!history.isOnSavedTrace()) {
            return "You have left the saved trace; `undo` leads back to it.";
        }
        Optional<Simulation.Choice> choice = history.savedChoice(choices);
        if (choice.isPresent()) {
            int index = history.savedIndex().orElseThrow();
            String place = index != saved.loopStart()
                    ? ""
                    : history.steps() == index ? ", which begins its loop" : ", which begins its loop again";
            return "Enter takes * after a delay of " + history.savedDelay(choice.get()) + ": step " + (index + 1)
                    + " of " + saved.steps().size() + " in the saved trace" + place + ".";
        } else if (history.savedIndex().isPresent()) {
            return "The loop of the saved trace needs other delays than these to go on.";
        } else if (history.hasLastDelayLeft()) {
            return "Enter waits for " + saved.lastDelay() + ", as the saved trace does at its end.";
        }
        return "The saved trace ends here" + (saved.ending() == Trace.Ending.IDLE ? ", by idling for ever." : ".");
    }
}
