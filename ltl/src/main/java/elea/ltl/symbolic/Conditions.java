package elea.ltl.symbolic;

import java.util.BitSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * The conditions on the edges of one automaton. A condition is a function of an acceptance set, of the outcome of each
 * clock's test, and of a letter, in this order of variables. It says whether the edge can be taken so that it counts
 * for that set. For a number that is no set's, it says whether the edge can be taken at all.
 *
 * <p>So one edge stands for all the parallel edges of an ordinary automaton, whose marks may be exponentially many:
 * a run that uses it infinitely often can collect its marks in turn. Product, union and inclusion of edges are the
 * "and", "or" and implication of their conditions.
 */
public final class Conditions {
    static final int FIRST_CLOCK = Integer.SIZE;
    static final int FIRST_PROPOSITION = FIRST_CLOCK + Limits.CLOCKS;

    private final Bdd bdd;
    private final int sets;

    /** The number of a set is held in the variables below this one, lowest bit first. */
    private final int bits;

    public Conditions(Bdd bdd, int sets) {
        this.bdd = bdd;
        this.sets = sets;
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(sets);
    }

    public static int proposition(Bdd bdd, int proposition) {
        return bdd.node(FIRST_PROPOSITION + proposition, Bdd.FALSE, Bdd.TRUE);
    }

    /** Holds where a clock meets the bound of its subformula. */
    public static int withinBound(Bdd bdd, int clock) {
        return bdd.node(FIRST_CLOCK + clock, Bdd.FALSE, Bdd.TRUE);
    }

    public Bdd bdd() {
        return bdd;
    }

    public int sets() {
        return sets;
    }

    /** The condition of an edge that can always be taken, and counts for all sets but this one. */
    public int without(int set) {
        int condition = Bdd.FALSE;
        for (int bit = bits - 1; bit >= 0; bit--) {
            boolean one = (set >> bit & 1) != 0;
            condition = one ? bdd.node(bit, Bdd.TRUE, condition) : bdd.node(bit, condition, Bdd.TRUE);
        }
        return condition;
    }

    /** Where the edge can be taken. As a condition, this counts for all sets. */
    int label(int condition) {
        return marked(condition, sets);
    }

    /** Where the edge can be taken so that it counts for a set. */
    int marked(int condition, int set) {
        int node = condition;
        while (bdd.variable(node) < bits) {
            node = (set >> bdd.variable(node) & 1) != 0 ? bdd.high(node) : bdd.low(node);
        }
        return node;
    }

    /** The condition with this label that counts for each set where {@code marked}, a part of the label, says. */
    public int of(int label, IntUnaryOperator marked) {
        bdd.spend(sets);
        return of(label, marked, 0, 0);
    }

    private int of(int label, IntUnaryOperator marked, int bit, int set) {
        if (set >= sets) {
            return label;
        }
        return bit == bits
                ? marked.applyAsInt(set)
                : bdd.node(bit, of(label, marked, bit + 1, set), of(label, marked, bit + 1, set | 1 << bit));
    }

    /** What is left of an edge without the letters on which {@code better} offers all that it does. */
    public int beyond(int condition, int better) {
        return better == Bdd.FALSE ? condition : bdd.and(condition, forSomeSet(bdd.andNot(condition, better)));
    }

    private int forSomeSet(int f) {
        bdd.spend(1);
        return bdd.variable(f) >= bits ? f : bdd.or(forSomeSet(bdd.low(f)), forSomeSet(bdd.high(f)));
    }

    /** Adds the clocks that a condition tests. */
    void addClocks(int condition, BitSet clocks, Set<Integer> seen) {
        int variable = bdd.variable(condition);
        if (variable < FIRST_PROPOSITION && seen.add(condition)) {
            if (variable >= FIRST_CLOCK) {
                clocks.set(variable - FIRST_CLOCK);
            }
            addClocks(bdd.low(condition), clocks, seen);
            addClocks(bdd.high(condition), clocks, seen);
        }
    }
}
