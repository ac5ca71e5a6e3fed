package elea.ltl.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * Writes a decision diagram as an expression. A node that lies on every path to true splits it into a conjunction, and
 * one on every path to false into a disjunction, which keeps {@code (a|b) & (c|d) & ...} short.
 */
final class LabelPrinter {
    private static final int MAX_LENGTH = 1_000_000;

    private final Bdd bdd;
    private final IntFunction<String> names;
    private final String and;
    private final String or;
    private final StringBuilder text = new StringBuilder();

    LabelPrinter(Bdd bdd, IntFunction<String> names, String and, String or) {
        this.bdd = bdd;
        this.names = names;
        this.and = and;
        this.or = or;
    }

    /** Requires that the function is not constant. */
    String print(int f) {
        assert f > Bdd.TRUE;
        print(f, false);
        return text.toString();
    }

    private void print(int f, boolean inConjunction) {
        if (text.length() > MAX_LENGTH) {
            throw new Limits.Exceeded(MAX_LENGTH, "characters in a label");
        }
        int variable = bdd.variable(f);
        int low = bdd.low(f);
        int high = bdd.high(f);
        if (low <= Bdd.TRUE && high <= Bdd.TRUE) {
            text.append(high == Bdd.TRUE ? "" : "!").append(names.apply(variable));
            return;
        }
        int cut = cut(f, Bdd.TRUE);
        if (cut != Bdd.TRUE) {
            print(replace(f, cut, Bdd.TRUE, new HashMap<>()), true);
            text.append(and);
            print(cut, true);
            return;
        }
        cut = cut(f, Bdd.FALSE);
        int left = replace(f, cut, Bdd.FALSE, new HashMap<>());
        int right = cut;
        if (cut == Bdd.FALSE) {
            left = bdd.implies(high, low) ? high : bdd.node(variable, Bdd.FALSE, high);
            right = bdd.implies(low, high) ? low : bdd.node(variable, low, Bdd.FALSE);
        }
        text.append(inConjunction ? "(" : "");
        print(left, false);
        text.append(or);
        print(right, false);
        text.append(inConjunction ? ")" : "");
    }

    /** The first node below {@code f} that every path to {@code constant} passes; at the latest, the constant. */
    private int cut(int f, int constant) {
        TreeSet<Long> frontier = new TreeSet<>();
        int node = f;
        do {
            for (int child : new int[] {bdd.low(node), bdd.high(node)}) {
                if (child > Bdd.TRUE || child == constant) {
                    frontier.add((long) bdd.variable(child) << Integer.SIZE | child);
                }
            }
            node = Objects.requireNonNull(frontier.pollFirst()).intValue();
            bdd.spend(1);
        } while (!frontier.isEmpty());
        return node;
    }

    private int replace(int f, int node, int constant, Map<Integer, Integer> done) {
        if (f == node || f <= Bdd.TRUE) {
            return f == node ? constant : f;
        }
        Integer result = done.get(f);
        if (result == null) {
            int low = replace(bdd.low(f), node, constant, done);
            result = bdd.node(bdd.variable(f), low, replace(bdd.high(f), node, constant, done));
            done.put(f, result);
        }
        return result;
    }
}
