package elea.cli.text;

import elea.api.Rational;
import elea.api.Trace;
import elea.cli.terminal.Ranges;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The clocks of states and steps, each as its name and the text that follows it. */
public final class ClockText {
    private ClockText() {}

    /** Lists a running clock that is 0 only {@code withZeros}. */
    public static List<Ranges.Item<String>> values(Trace.State state, boolean withZeros) {
        Set<String> stopped = Set.copyOf(state.stoppedClocks());
        List<Ranges.Item<String>> items = new ArrayList<>();
        for (Map.Entry<String, Rational> clock : state.clocks().entrySet()) {
            boolean still = stopped.contains(clock.getKey());
            if (withZeros || still || clock.getValue().numerator() != 0) {
                items.add(new Ranges.Item<>(clock.getKey(), " = " + clock.getValue() + (still ? " (stopped)" : "")));
            }
        }
        return items;
    }

    /** The clocks that a step sets, stops and starts. */
    public static List<Ranges.Item<String>> changes(Trace.State before, Trace.Step step) {
        List<Ranges.Item<String>> items = new ArrayList<>();
        for (String clock : step.assignedClocks()) {
            items.add(new Ranges.Item<>(clock, " = " + step.state().clocks().get(clock)));
        }
        addStoppedOnlyIn(step.state(), before, " stops", items);
        addStoppedOnlyIn(before, step.state(), " runs", items);
        return items;
    }

    private static void addStoppedOnlyIn(
            Trace.State state, Trace.State other, String text, List<Ranges.Item<String>> items) {
        Set<String> clocks = new LinkedHashSet<>(state.stoppedClocks());
        clocks.removeAll(Set.copyOf(other.stoppedClocks()));
        for (String clock : clocks) {
            items.add(new Ranges.Item<>(clock, text));
        }
    }
}
