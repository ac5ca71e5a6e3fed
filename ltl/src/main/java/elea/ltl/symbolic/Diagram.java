package elea.ltl.symbolic;

import elea.ltl.automaton.Label;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * A label as a decision diagram in an array that the labels of one automaton share. A test asks for a proposition only
 * if the answer depends on it, given those before.
 */
public final class Diagram implements Label {
    /** Node {@code n} is three ints from {@code 3 * n}: a proposition, the node if false, the node if true. */
    private final int[] nodes;

    private final int root;

    Diagram(int[] nodes, int root) {
        this.nodes = nodes;
        this.root = root;
    }

    @Override
    public boolean test(IntPredicate letter) {
        int node = root;
        while (node > Bdd.TRUE) {
            node = nodes[3 * node + (letter.test(nodes[3 * node]) ? 2 : 1)];
        }
        return node == Bdd.TRUE;
    }

    @Override
    public boolean isSettled(IntPredicate hasValue, IntPredicate letter) {
        Set<Integer> reached = new HashSet<>(List.of(root));
        for (Deque<Integer> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            int node = open.remove();
            if (node > Bdd.TRUE) {
                int proposition = nodes[3 * node];
                for (boolean value :
                        hasValue.test(proposition) ? List.of(letter.test(proposition)) : List.of(false, true)) {
                    int next = nodes[3 * node + (value ? 2 : 1)];
                    if (reached.add(next)) {
                        open.add(next);
                    }
                }
            }
        }
        return !(reached.contains(Bdd.FALSE) && reached.contains(Bdd.TRUE));
    }

    @Override
    public boolean isTrue() {
        return root == Bdd.TRUE;
    }

    /** The label as an expression with these operators and {@code !}. Requires that it is not constant. */
    public String print(IntFunction<String> names, String and, String or) {
        assert root > Bdd.TRUE;
        Bdd bdd = new Bdd();
        return new LabelPrinter(bdd, names, and, or).print(copy(root, bdd, new HashMap<>()));
    }

    private int copy(int node, Bdd bdd, Map<Integer, Integer> copies) {
        Integer copy = node <= Bdd.TRUE ? Integer.valueOf(node) : copies.get(node);
        if (copy == null) {
            int low = copy(nodes[3 * node + 1], bdd, copies);
            copy = bdd.node(nodes[3 * node], low, copy(nodes[3 * node + 2], bdd, copies));
            copies.put(node, copy);
        }
        return copy;
    }
}
