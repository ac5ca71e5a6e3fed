package elea.ltl.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Reduction by direct simulation (Somenzi and Bloem, "Efficient Büchi Automata from LTL Formulae", 2000): merges the
 * states that simulate each other, and takes from each edge the letters on which another leads to a better state.
 *
 * <p>A state is simulated only by one whose active clocks are among its own, and an edge only by one that treats the
 * clocks of its target alike. The two runs then agree on every clock that the simulating one will test.
 */
final class Simulation {
    /** The relation takes time quadratic in the edges, so larger automata stay as they are. */
    private static final int MAX_ARCS = 3_000;

    /** No round of the fixpoint starts once the translation has used this many steps. */
    private static final long MAX_STEPS = Limits.STEPS / 3;

    private final Tgba tgba;
    private final Bdd bdd;
    private final List<BitSet> active;

    /** Whether the second state simulates the first. */
    private final boolean[][] below;

    private Simulation(Tgba tgba) {
        this.tgba = tgba;
        bdd = tgba.conditions().bdd();
        active = tgba.activeClocks();
        below = new boolean[tgba.states()][tgba.states()];
        for (int state = 0; state < tgba.states(); state++) {
            for (int other = 0; other < tgba.states(); other++) {
                below[state][other] = isSubset(active.get(other), active.get(state));
            }
        }
    }

    static boolean fits(Tgba tgba) {
        return tgba.arcCount() <= MAX_ARCS && tgba.conditions().bdd().spent() < MAX_STEPS;
    }

    static Tgba reduce(Tgba tgba) {
        if (tgba.states() < 2 || !fits(tgba)) {
            return tgba;
        }
        Simulation simulation = new Simulation(tgba);
        return simulation.refine() ? simulation.quotient() : tgba;
    }

    /** Shrinks the relation to the greatest simulation, and says whether it got there within its steps. */
    private boolean refine() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int state = tgba.states() - 1; state >= 0; state--) {
                for (int other = 0; other < tgba.states(); other++) {
                    if (bdd.spent() > MAX_STEPS) {
                        return false;
                    }
                    if (state != other && below[state][other] && !answers(other, state)) {
                        below[state][other] = false;
                        changed = true;
                    }
                }
            }
        }
        return true;
    }

    private boolean answers(int other, int state) {
        List<Tgba.Arc> answers = tgba.arcs().get(other);
        for (Tgba.Arc arc : tgba.arcs().get(state)) {
            bdd.spend(answers.size());
            int covered = Bdd.FALSE;
            for (Tgba.Arc answer : answers) {
                if (leadsAtLeastAsWell(answer, arc)) {
                    covered = bdd.or(covered, answer.condition());
                }
            }
            if (!bdd.implies(arc.condition(), covered)) {
                return false;
            }
        }
        return true;
    }

    private boolean leadsAtLeastAsWell(Tgba.Arc answer, Tgba.Arc arc) {
        if (!below[arc.target()][answer.target()]) {
            return false;
        }
        BitSet clocks = active.get(answer.target());
        for (int clock = clocks.nextSetBit(0); clock >= 0; clock = clocks.nextSetBit(clock + 1)) {
            if (arc.resets().contains(clock) != answer.resets().contains(clock)) {
                return false;
            }
        }
        return true;
    }

    private Tgba quotient() {
        int[] representative = new int[tgba.states()];
        for (int state = 0; state < tgba.states(); state++) {
            while (!below[state][representative[state]] || !below[representative[state]][state]) {
                representative[state]++;
            }
        }
        List<Integer> initial = new ArrayList<>();
        for (int state : tgba.initial()) {
            boolean outdone = false;
            for (int other : tgba.initial()) {
                outdone |= below[state][other] && !below[other][state];
            }
            if (!outdone) {
                initial.add(representative[state]);
            }
        }
        return Tgba.explore(tgba.conditions(), tgba.clocks(), initial, (state, sink) -> {
            for (Tgba.Arc arc : tgba.arcs().get(state)) {
                int better = Bdd.FALSE;
                for (Tgba.Arc other : tgba.arcs().get(state)) {
                    if (leadsAtLeastAsWell(other, arc) && !leadsAtLeastAsWell(arc, other)) {
                        better = bdd.or(better, other.condition());
                    }
                }
                sink.arc(tgba.conditions().beyond(arc.condition(), better), arc.resets(), representative[arc.target()]);
            }
        });
    }

    private static boolean isSubset(BitSet part, BitSet whole) {
        for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
            if (!whole.get(i)) {
                return false;
            }
        }
        return true;
    }
}
