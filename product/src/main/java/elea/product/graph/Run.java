package elea.product.graph;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A path from an initial discrete state, or a lasso. Step {@code i}, from 1, enters discrete state {@code i} by action
 * {@code i}.
 */
public final class Run {
    private final int[] states;
    private final int[] actions;
    private final int loopStart;

    /**
     * @param actions the first is the number that the graph gave the initial state
     * @param loopStart the earlier index of the last discrete state, for a lasso; else the last index
     */
    public Run(int[] states, int[] actions, int loopStart) {
        this.states = states;
        this.actions = actions;
        this.loopStart = loopStart;
    }

    public int steps() {
        return states.length - 1;
    }

    public int state(int index) {
        return states[index];
    }

    public int[] states() {
        return states.clone();
    }

    public int action(int index) {
        return actions[index];
    }

    public int loopStart() {
        return loopStart;
    }

    public int loopLength() {
        return steps() - loopStart;
    }

    /** This run's steps, and then another run that starts where it ends. The loop is the other's. */
    public Run then(Run next) {
        return new Run(join(states, next.states), join(actions, next.actions), steps() + next.loopStart);
    }

    /** The same infinite run, with some turns moved into the prefix, and with a loop of several turns. */
    public Run unrolled(int turnsInPrefix, int turnsInLoop) {
        Run loop = new Run(
                Arrays.copyOfRange(states, loopStart, states.length),
                Arrays.copyOfRange(actions, loopStart, actions.length),
                0);
        Run longer = this;
        for (int turn = 1; turn < turnsInPrefix + turnsInLoop; turn++) {
            longer = longer.then(loop);
        }
        return new Run(longer.states, longer.actions, loopStart + turnsInPrefix * loopLength());
    }

    /** The lasso whose loop starts at an index of this path. Requires the last discrete state there. */
    public Run loopingFrom(int start) {
        assert states[start] == states[steps()];
        return new Run(states, actions, start);
    }

    /** The path of the first steps. */
    public Run prefix(int steps) {
        return new Run(Arrays.copyOf(states, steps + 1), Arrays.copyOf(actions, steps + 1), steps);
    }

    /**
     * The same infinite run, with its loop turned until both it and the prefix end with a wanted action, if it has one.
     */
    public Run endingWith(IntPredicate wanted) {
        if (wanted.test(actions[steps()]) && (loopStart == 0 || wanted.test(actions[loopStart]))) {
            return this;
        }
        for (int start = loopStart + 1; start <= steps(); start++) {
            if (wanted.test(actions[start])) {
                Run longer = unrolled(1, 1).prefix(start + loopLength());
                return new Run(longer.states, longer.actions, start);
            }
        }
        return this;
    }

    /**
     * The same infinite run with the shortest prefix and loop, where {@code alike} tells which steps count as equal.
     */
    public Run rolledUp(IntBinaryOperator alike) {
        int period = 1;
        while (loopLength() % period != 0 || repeatsFrom(steps(), period, alike) > loopStart) {
            period++;
        }
        int start = repeatsFrom(loopStart + period, period, alike);
        return new Run(Arrays.copyOf(states, start + period + 1), Arrays.copyOf(actions, start + period + 1), start);
    }

    private int repeatsFrom(int end, int period, IntBinaryOperator alike) {
        int start = end - period;
        while (start > 0
                && states[start - 1] == states[start - 1 + period]
                && states[start] == states[start + period]
                && alike.applyAsInt(actions[start], actions[start + period]) == 0) {
            start--;
        }
        return start;
    }

    Run mapStates(IntUnaryOperator mapping) {
        return new Run(Arrays.stream(states).map(mapping).toArray(), actions, loopStart);
    }

    private static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length - 1);
        System.arraycopy(second, 1, both, first.length, second.length - 1);
        return both;
    }
}
