package elea.ltl.tableau;

import elea.ltl.symbolic.Bdd;
import elea.ltl.symbolic.Conditions;
import elea.ltl.symbolic.Limits;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The ways to satisfy a term at one position: for each set of obligations on the next position, the condition under
 * which that set is enough. Immutable.
 */
final class Moves {
    private final Conditions conditions;
    private final Map<BitSet, Integer> byObligations = new LinkedHashMap<>();

    private Moves(Conditions conditions) {
        this.conditions = conditions;
    }

    static Moves of(Conditions conditions, int condition, BitSet obligations) {
        Moves moves = new Moves(conditions);
        moves.add(obligations, condition);
        return moves;
    }

    Set<Map.Entry<BitSet, Integer>> entries() {
        return byObligations.entrySet();
    }

    Moves or(Moves other) {
        return any(List.of(this, other));
    }

    /** Requires at least one choice. */
    static Moves any(List<Moves> choices) {
        assert !choices.isEmpty();
        Moves union = new Moves(choices.get(0).conditions);
        for (Moves choice : choices) {
            choice.byObligations.forEach(union::add);
        }
        return union.pruned();
    }

    /** Requires at least one part. Starts from the last, so that each new variable lands on top of the diagrams. */
    static Moves all(List<Moves> parts) {
        assert !parts.isEmpty();
        Moves product = parts.get(parts.size() - 1);
        for (int i = parts.size() - 2; i >= 0; i--) {
            product = parts.get(i).and(product);
        }
        return product;
    }

    Moves and(Moves other) {
        Bdd bdd = conditions.bdd();
        Moves product = new Moves(conditions);
        for (Map.Entry<BitSet, Integer> mine : entries()) {
            bdd.spend(other.byObligations.size());
            for (Map.Entry<BitSet, Integer> theirs : other.entries()) {
                int condition = bdd.and(mine.getValue(), theirs.getValue());
                if (condition != Bdd.FALSE) {
                    BitSet both = (BitSet) mine.getKey().clone();
                    both.or(theirs.getKey());
                    product.add(both, condition);
                }
            }
        }
        // Each side is pruned already, and choices that share no obligation cannot outdo each other.
        return mentioned().intersects(other.mentioned()) ? product.pruned() : product;
    }

    private BitSet mentioned() {
        BitSet all = new BitSet();
        byObligations.keySet().forEach(all::or);
        return all;
    }

    private void add(BitSet obligations, int condition) {
        if (condition != Bdd.FALSE) {
            Bdd bdd = conditions.bdd();
            bdd.spend(16L + obligations.size() / Long.SIZE);
            byObligations.put(obligations, bdd.or(condition, byObligations.getOrDefault(obligations, Bdd.FALSE)));
            if (byObligations.size() > Limits.STATES) {
                throw new Limits.Exceeded(Limits.STATES, "states");
            }
        }
    }

    /** Takes from each move the letters on which another, with fewer obligations, does as well. */
    private Moves pruned() {
        int size = byObligations.size();
        if (size < 2) {
            return this;
        }
        Bdd bdd = conditions.bdd();
        long[][] words = new long[size][];
        int[] offered = new int[size];
        int index = 0;
        for (Map.Entry<BitSet, Integer> move : entries()) {
            words[index] = move.getKey().toLongArray();
            offered[index++] = move.getValue();
        }
        Moves pruned = new Moves(conditions);
        int i = 0;
        for (BitSet obligations : byObligations.keySet()) {
            bdd.spend(size / 2);
            int better = Bdd.FALSE;
            for (int j = 0; j < size; j++) {
                if (i != j && isSubset(words[j], words[i])) {
                    better = bdd.or(better, offered[j]);
                }
            }
            pruned.add(obligations, conditions.beyond(offered[i++], better));
        }
        return pruned;
    }

    private static boolean isSubset(long[] part, long[] whole) {
        if (part.length > whole.length) {
            return false;
        }
        for (int i = 0; i < part.length; i++) {
            if ((part[i] & ~whole[i]) != 0) {
                return false;
            }
        }
        return true;
    }
}
