package elea.product.network;

import elea.frontend.analysis.Faults;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.product.analysis.EdgeNumbers;
import elea.product.code.Compiler;
import elea.product.code.Machine;
import elea.storage.Longs;
import elea.storage.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds, among the many groups of one location, those whose leader may move. The edges of {@code c[v]!} differ in a test
 * {@code v == k}, so one evaluation of {@code v} rules out all the others. A group is left out only if each edge of its leader
 * has a guard that is false and cannot fault, and such a group gives no step. Immutable.
 */
final class GuardIndex {
    /** The groups that are always tried, by their positions. */
    private final long[] always;

    /** The code of each expression that is compared. */
    private final int[] selectors;

    /** For each of them, ascending: a value in the upper half, and in the lower the position of a group that needs it. */
    private final long[][] cases;

    /**
     * The network's overflows must wrap, as {@link Faults} assumes.
     *
     * @param leastCases an expression with fewer comparisons gets no table
     */
    GuardIndex(Group[] groups, int location, EdgeNumbers edges, Compiler compiler, int leastCases) {
        IdentityHashMap<Expr, Longs> bySelector = new IdentityHashMap<>();
        List<Expr> inOrder = new ArrayList<>();
        Longs rest = new Longs();
        for (int position = 0; position < groups.length; position++) {
            if (!groups[position].leaderFirst) {
                rest.add(position);
                continue;
            }
            for (int edge : groups[position].leader.edges().from(location)) {
                Expr.Binary test = equality(edges.edge(edge).guard());
                if (test == null) {
                    rest.add(position);
                    continue;
                }
                Longs entries = bySelector.get(test.left());
                if (entries == null) {
                    entries = new Longs();
                    bySelector.put(test.left(), entries);
                    inOrder.add(test.left());
                }
                entries.add(Pair.of(((Expr.Constant) test.right()).value(), position));
            }
        }
        List<long[]> tables = new ArrayList<>();
        int[] code = new int[inOrder.size()];
        for (Expr selector : inOrder) {
            long[] entries = bySelector.getOrDefault(selector, new Longs()).copyFrom(0);
            if (entries.length < leastCases) {
                for (long entry : entries) {
                    rest.add(Pair.second(entry));
                }
            } else {
                Arrays.sort(entries);
                code[tables.size()] = compiler.expression(selector);
                tables.add(entries);
            }
        }
        always = rest.copyFrom(0);
        selectors = Arrays.copyOf(code, tables.size());
        cases = tables.toArray(new long[0][]);
    }

    /** The last conjunct of a guard that cannot fault, if that compares an expression with a constant. */
    private static Expr.@Nullable Binary equality(Condition guard) {
        List<Condition> parts = guard instanceof Condition.All all ? all.parts() : List.of(guard);
        for (Condition part : parts) {
            if (!neverFaults(part)) {
                return null;
            }
        }
        return !parts.isEmpty()
                        && parts.get(parts.size() - 1) instanceof Condition.Test test
                        && test.expr() instanceof Expr.Binary binary
                        && binary.operator() == Operator.EQUAL
                        && binary.right() instanceof Expr.Constant
                ? binary
                : null;
    }

    private static boolean neverFaults(Condition part) {
        if (part instanceof Condition.ClockComparison comparison) {
            return comparison.clock().indices().isEmpty()
                    && comparison.minus() == null
                    && comparison.bound() instanceof Expr.Constant bound
                    && Math.abs((long) bound.value()) <= Network.MAX_CLOCK_CONSTANT;
        }
        return part instanceof Condition.Test test && !Faults.possibleIn(test.expr());
    }

    /** Whether it rules anything out. */
    boolean pays() {
        return selectors.length > 0;
    }

    /** The positions of the groups to try in the machine's state, ascending. One may be there several times. */
    long[] candidates(Machine machine) {
        Longs found = new Longs();
        found.addAll(always);
        for (int s = 0; s < selectors.length; s++) {
            int value = machine.evaluate(selectors[s]);
            long[] entries = cases[s];
            int at = firstAtLeast(entries, Pair.of(value, 0));
            for (; at < entries.length && Pair.first(entries[at]) == value; at++) {
                found.add(Pair.second(entries[at]));
            }
        }
        long[] positions = found.copyFrom(0);
        Arrays.sort(positions);
        return positions;
    }

    private static int firstAtLeast(long[] sorted, long key) {
        int found = Arrays.binarySearch(sorted, key);
        // Equal entries name the same group, so any of them will do.
        return found >= 0 ? found : -found - 1;
    }
}
