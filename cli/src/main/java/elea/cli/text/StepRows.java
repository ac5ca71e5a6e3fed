package elea.cli.text;

import elea.api.Rational;
import elea.api.Trace;
import elea.cli.terminal.Output;
import elea.cli.terminal.Quantities;
import elea.cli.terminal.Ranges;
import elea.cli.terminal.Table;
import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a prefix or a loop in the table of a trace. A step that repeats is shown once, and of very many steps only
 * those at the two ends are kept.
 */
final class StepRows {
    private static final int LONGEST = 120;
    private static final int KEPT = 40;
    private static final int LEAST_REPEATS = 3;
    private static final int CHANGES_WIDTH = 32;

    /** A step, and what follows it that looks the same. */
    private static final class Group {
        private final int number;
        private final Trace.Step step;
        private final List<Ranges.Item<String>> changes;

        /** Of the repeats, the first few and the last. */
        private final List<Rational> times = new ArrayList<>();

        private int repeats;

        Group(int number, Trace.Step step, List<Ranges.Item<String>> changes) {
            this.number = number;
            this.step = step;
            this.changes = changes;
        }
    }

    private final List<Group> groups = new ArrayList<>();
    private int dropped;

    void add(int number, Trace.State before, Trace.Step step) {
        List<Ranges.Item<String>> changes = new ArrayList<>();
        step.state()
                .variablesChangedSince(before)
                .forEach((name, value) -> changes.add(new Ranges.Item<>(name, " = " + value)));
        changes.addAll(ClockText.changes(before, step));
        Group last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
        if (last != null && isRepeat(last, step, changes)) {
            if (++last.repeats > LEAST_REPEATS) {
                last.times.remove(last.times.size() - 1);
            }
            last.times.add(step.time());
            return;
        }
        groups.add(new Group(number, step, changes));
        while (groups.size() > (dropped == 0 ? LONGEST : 2 * KEPT)) {
            dropped += 1 + groups.remove(KEPT).repeats;
        }
    }

    /** Avoids the records' own {@code equals}, which the JVM takes tens of milliseconds to link. */
    private static boolean isRepeat(Group last, Trace.Step step, List<Ranges.Item<String>> changes) {
        Trace.Step earlier = last.step;
        boolean same = earlier.delay().compareTo(step.delay()) == 0
                && earlier.moves().size() == step.moves().size();
        for (int i = 0; same && i < step.moves().size(); i++) {
            Trace.Move one = earlier.moves().get(i);
            Trace.Move other = step.moves().get(i);
            same = one.edge() == other.edge() && one.process().equals(other.process());
        }
        same &= last.changes.size() == changes.size();
        for (int i = 0; same && i < changes.size(); i++) {
            same = last.changes.get(i).name().equals(changes.get(i).name())
                    && last.changes.get(i).value().equals(changes.get(i).value());
        }
        return same;
    }

    void addTo(Table table) {
        for (int i = 0; i < groups.size(); i++) {
            if (i == KEPT && dropped > 0) {
                table.between(
                        "... " + Words.count(dropped, "step") + " left out; --json has them all", Output.Style.FAINT);
            }
            Group group = groups.get(i);
            show(group, 0, group.step.time(), table);
            if (group.repeats >= LEAST_REPEATS) {
                table.between(
                        "... the same step and delay " + Quantities.grouped(group.repeats) + " more times, until time "
                                + group.times.get(group.times.size() - 1),
                        Output.Style.FAINT);
            } else {
                for (int repeat = 1; repeat <= group.repeats; repeat++) {
                    show(group, repeat, group.times.get(repeat - 1), table);
                }
            }
        }
    }

    private static void show(Group group, int repeat, Rational time, Table table) {
        List<Ranges.Item<List<String>>> all = new ArrayList<>();
        for (Trace.Move move : group.step.moves()) {
            all.add(new Ranges.Item<>(move.process(), List.of(move.event(), move.source() + " -> " + move.target())));
        }
        List<Ranges.Item<List<String>>> moves = Ranges.fold(all);
        List<String> changes = Words.wrapped("", TraceText.abridged(group.changes), ",", CHANGES_WIDTH);
        for (int i = 0; i < Math.max(moves.size(), changes.size()); i++) {
            Ranges.Item<List<String>> move = i < moves.size() ? moves.get(i) : new Ranges.Item<>("", List.of("", ""));
            table.row(
                    i == 0 ? Integer.toString(group.number + repeat) : "",
                    i == 0 ? group.step.delay().toString() : "",
                    i == 0 ? time.toString() : "",
                    move.name(),
                    move.value().get(0),
                    move.value().get(1),
                    i < changes.size() ? changes.get(i) : "");
        }
    }
}
