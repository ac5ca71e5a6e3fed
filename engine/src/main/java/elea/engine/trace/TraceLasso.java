package elea.engine.trace;

import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.frontend.parsing.DeepStack;
import elea.ltl.explain.TimedLasso;
import elea.ltl.explain.Truth;
import elea.product.code.Guard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The positions of a trace, with the truth of some atoms at each. They are the start, the steps, and then one of:
 * the state after the last delay, which repeats; nothing, if the loop repeats as it is; or the loop once more, which
 * stands for all later turns and has no known delays.
 */
final class TraceLasso implements TimedLasso {
    private final int steps;
    private final int turn;
    private final int length;
    private final boolean drifts;
    private final List<Rational> times = new ArrayList<>(List.of(Rational.ZERO));
    private final Map<Integer, Truth[]> atoms = new HashMap<>();
    private final long unit;

    TraceLasso(Network network, Trace trace, Map<Integer, Condition> meanings) {
        steps = trace.steps().size();
        turn = steps - trace.loopStart();
        drifts = turn > 0 && !trace.periodic();
        length = steps + 1 + (turn == 0 ? 1 : drifts ? turn : 0);
        TraceReader reader = new TraceReader(network);
        IdentityHashMap<Truth[], Guard> guards = new IdentityHashMap<>();
        meanings.forEach((atom, meaning) -> {
            Truth[] values = new Truth[steps + 2];
            atoms.put(atom, values);
            guards.put(values, reader.compile(meaning));
        });
        IntConsumer read = position -> guards.forEach((values, guard) -> values[position] = reader.test(guard));
        reader.start(trace.initial());
        read.accept(0);
        long denominator = 1;
        for (Trace.Step step : trace.steps()) {
            DeepStack.checkpoint();
            reader.follow(step);
            read.accept(times.size());
            times.add(step.time());
            denominator = step.time().commonDenominator(denominator);
        }
        unit = denominator;
        reader.delay(trace.lastDelay());
        read.accept(steps + 1);
    }

    /** The number of the step that shows a position; one more than the last for the time after it. */
    int shown(int position) {
        return position > steps ? position - turn : position;
    }

    /** How many positions have a place of their own in a picture of the trace. */
    int places() {
        return steps + (turn == 0 ? 2 : 1);
    }

    /** A position as the end of a sentence. */
    String describe(int position) {
        if (position > steps) {
            return turn == 0 ? "while the run idles" : "at step " + shown(position) + " of a later turn";
        }
        return position == 0 ? "at the start" : "at step " + position + " (time " + times.get(position) + ")";
    }

    /** The time of a position, unless the trace leaves it open. */
    Optional<Rational> time(int position) {
        return position > steps ? Optional.empty() : Optional.of(times.get(position));
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int loopStart() {
        return length - Math.max(1, turn);
    }

    @Override
    public Truth atom(int proposition, int position) {
        return Objects.requireNonNull(atoms.get(proposition))[shown(position)];
    }

    @Override
    public double delay(int position) {
        if (position >= steps && (turn == 0 || drifts)) {
            return Double.NaN;
        }
        int next = next(position);
        return (double)
                (times.get(next).numeratorOver(unit) - times.get(next - 1).numeratorOver(unit));
    }

    @Override
    public double unit() {
        return (double) unit;
    }
}
