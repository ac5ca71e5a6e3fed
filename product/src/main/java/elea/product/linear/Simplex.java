package elea.product.linear;

import elea.storage.Budget;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides a conjunction of linear inequalities over variables that are not negative, exactly.
 *
 * <p>Each inequality bounds a variable of its own, which a row of the tableau defines. The variables without a row
 * always lie within their bounds. While one with a row does not, it trades places with one of its terms that can move
 * the right way; if none can, the row proves that there is no solution. A strict bound is a weak one that is
 * tighter by an infinitesimal.
 *
 * <p>To keep the rows short, it takes the term that the fewest rows have, and leaves out a variable once its bounds
 * have fixed it. After many trades it takes the first term instead, which rules out cycling.
 *
 * @see "Dutertre and de Moura, A Fast Linear-Arithmetic Solver for DPLL(T), §4 and §5"
 */
public final class Simplex {
    private static final int BYTES_PER_TERM = 80;
    private static final long PIVOTS_PER_VARIABLE = 4;
    private static final Fraction HALF = Fraction.of(2).inverse();

    /** A number plus a multiple of the infinitesimal. */
    private record Value(Fraction real, Fraction tiny) {
        static final Value ZERO = new Value(Fraction.ZERO, Fraction.ZERO);

        Value plus(Value other, Fraction factor) {
            return new Value(real.plus(other.real.times(factor)), tiny.plus(other.tiny.times(factor)));
        }

        boolean isBelow(Value other) {
            int order = real.compareTo(other.real);
            return order < 0 || (order == 0 && tiny.compareTo(other.tiny) < 0);
        }

        Fraction at(Fraction infinitesimal) {
            return real.plus(tiny.times(infinitesimal));
        }
    }

    private static final class Variable {
        final int number;
        Value value = Value.ZERO;

        @Nullable
        Value lower;

        @Nullable
        Value upper;

        /** Its definition in terms of the variables that have none. */
        @Nullable
        Map<Variable, Fraction> row;

        /** The variables in whose rows it occurs. */
        final Set<Variable> users = new HashSet<>();

        Variable(int number) {
            this.number = number;
        }

        boolean canMove(int direction) {
            return direction > 0 ? (upper == null || value.isBelow(upper)) : (lower == null || lower.isBelow(value));
        }

        /** The bound that its value breaks, if any. */
        @Nullable
        Value broken() {
            return (lower != null && value.isBelow(lower))
                    ? lower
                    : (upper != null && upper.isBelow(value)) ? upper : null;
        }
    }

    private final Budget budget;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Variable> unknowns = new ArrayList<>();

    /** The variable of each sum whose first coefficient is positive, by its terms. */
    private final Map<LongBuffer, Variable> bySum = new HashMap<>();

    /** Includes every variable that breaks a bound. */
    private final BitSet suspects = new BitSet();

    private boolean contradictory;
    private long pivots;

    /** The tableau is charged to the budget, which should be a scratch one. */
    public Simplex(Budget budget) {
        this.budget = budget;
    }

    /** A new unknown, which is at least 0. They are numbered from 0. */
    public Sum unknown() {
        Variable unknown = variable();
        unknown.lower = Value.ZERO;
        unknowns.add(unknown);
        return Sum.of(unknowns.size() - 1);
    }

    private Variable variable() {
        budget.claim(4 * BYTES_PER_TERM);
        variables.add(new Variable(variables.size()));
        return variables.get(variables.size() - 1);
    }

    /** Demands that a sum is below 0, or at most 0. All demands must precede {@link #solve}. */
    public void require(Sum sum, boolean strict) {
        if (sum.variables.length == 0) {
            contradictory |= strict ? sum.constant >= 0 : sum.constant > 0;
            return;
        }
        int sign = Long.signum(sum.coefficients[0]);
        Variable bounded = variableOf(sum, sign);
        Value bound = new Value(Fraction.of(-sign * sum.constant), Fraction.of(strict ? -sign : 0));
        if (sign > 0 && (bounded.upper == null || bound.isBelow(bounded.upper))) {
            bounded.upper = bound;
        } else if (sign < 0 && (bounded.lower == null || bounded.lower.isBelow(bound))) {
            bounded.lower = bound;
        }
        contradictory |= bounded.lower != null && bounded.upper != null && bounded.upper.isBelow(bounded.lower);
        suspects.set(bounded.number);
    }

    private Variable variableOf(Sum sum, int sign) {
        long[] terms = new long[2 * sum.variables.length];
        for (int i = 0; i < sum.variables.length; i++) {
            terms[2 * i] = sum.variables[i];
            terms[2 * i + 1] = sign * sum.coefficients[i];
        }
        Variable known = bySum.get(LongBuffer.wrap(terms));
        if (known != null) {
            return known;
        }
        Variable defined = variable();
        defined.row = new HashMap<>();
        for (int i = 0; i < terms.length; i += 2) {
            add(defined, unknowns.get((int) terms[i]), Fraction.of(terms[i + 1]));
        }
        bySum.put(LongBuffer.wrap(terms), defined);
        return defined;
    }

    /** Adds a term to a row. */
    private void add(Variable defined, Variable term, Fraction coefficient) {
        Map<Variable, Fraction> row = Objects.requireNonNull(defined.row);
        Fraction old = row.get(term);
        Fraction sum = old == null ? coefficient : old.plus(coefficient);
        if (sum.signum() == 0) {
            budget.claim(-BYTES_PER_TERM);
            row.remove(term);
            term.users.remove(defined);
        } else if (row.put(term, sum) == null) {
            budget.claim(BYTES_PER_TERM);
            term.users.add(defined);
        }
    }

    /**
     * A value for each unknown, if there is a solution.
     *
     * @throws ArithmeticException if a number does not fit into 64 bits
     */
    public Optional<List<Fraction>> solve() {
        for (int next; !contradictory && (next = suspects.nextSetBit(0)) >= 0; ) {
            suspects.clear(next);
            Variable wrong = variables.get(next);
            Value bound = wrong.broken();
            if (bound != null) {
                contradictory = !repair(wrong, bound);
            }
        }
        return contradictory ? Optional.empty() : Optional.of(solution());
    }

    private boolean repair(Variable wrong, Value bound) {
        Map<Variable, Fraction> row = Objects.requireNonNull(wrong.row);
        int direction = wrong.value.isBelow(bound) ? 1 : -1;
        Variable entering = null;
        for (Map.Entry<Variable, Fraction> term : row.entrySet()) {
            Variable candidate = term.getKey();
            if ((entering == null || isPreferred(candidate, entering))
                    && candidate.canMove(direction * term.getValue().signum())) {
                entering = candidate;
            }
        }
        if (entering != null) {
            Fraction inverse = Objects.requireNonNull(row.get(entering)).inverse();
            move(entering, Value.ZERO.plus(bound, inverse).plus(wrong.value, inverse.negated()));
            pivot(wrong, entering, inverse);
        }
        return entering != null;
    }

    private boolean isPreferred(Variable candidate, Variable other) {
        int order = pivots > PIVOTS_PER_VARIABLE * variables.size() ? 0 : candidate.users.size() - other.users.size();
        return order != 0 ? order < 0 : candidate.number < other.number;
    }

    private void move(Variable free, Value change) {
        free.value = free.value.plus(change, Fraction.ONE);
        suspects.set(free.number);
        for (Variable user : free.users) {
            user.value = user.value.plus(
                    change,
                    Objects.requireNonNull(Objects.requireNonNull(user.row).get(free)));
            suspects.set(user.number);
        }
    }

    /** Solves the row of one variable for another, and puts the result into every row that has the latter. */
    private void pivot(Variable leaving, Variable entering, Fraction inverse) {
        Map<Variable, Fraction> old = Objects.requireNonNull(leaving.row);
        Map<Variable, Fraction> solved = new HashMap<>();
        entering.row = solved;
        leaving.row = null;
        budget.claim(-BYTES_PER_TERM * (long) old.size());
        pivots++;
        if (leaving.canMove(1) || leaving.canMove(-1)) {
            add(entering, leaving, inverse);
        }
        for (Map.Entry<Variable, Fraction> term : old.entrySet()) {
            term.getKey().users.remove(leaving);
            if (term.getKey() != entering) {
                add(entering, term.getKey(), term.getValue().times(inverse).negated());
            }
        }
        for (Variable user : List.copyOf(entering.users)) {
            budget.poll();
            Fraction factor =
                    Objects.requireNonNull(Objects.requireNonNull(user.row).get(entering));
            add(user, entering, factor.negated());
            solved.forEach((term, coefficient) -> add(user, term, coefficient.times(factor)));
        }
    }

    /** Replaces the infinitesimal by the largest power of two, up to 1, that keeps every bound. */
    private List<Fraction> solution() {
        Fraction small = Fraction.ONE;
        for (Variable variable : variables) {
            while (exceeds(variable.lower, variable.value, small) || exceeds(variable.value, variable.upper, small)) {
                small = small.times(HALF);
            }
        }
        List<Fraction> values = new ArrayList<>();
        for (Variable unknown : unknowns) {
            values.add(unknown.value.at(small));
        }
        return values;
    }

    private static boolean exceeds(@Nullable Value first, @Nullable Value second, Fraction infinitesimal) {
        return first != null && second != null && first.at(infinitesimal).compareTo(second.at(infinitesimal)) > 0;
    }
}
