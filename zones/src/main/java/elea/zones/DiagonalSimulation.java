package elea.zones;

import java.util.ArrayList;
import java.util.List;

/**
 * G-simulation between zones of a square layout with diagonals. A valuation that satisfies a diagonal must be simulated
 * by one that does too; so the test splits the smaller zone on each diagonal, and ends in the aLU test. See Mukherjee,
 * "Reachability in Timed Automata with Diagonal Constraints and Updates", §4.3.
 */
final class DiagonalSimulation {
    private final List<Zone> scratch = new ArrayList<>();
    private final Covering covering;

    DiagonalSimulation(Covering covering) {
        this.covering = covering;
    }

    boolean simulates(Zone large, Zone small) {
        return simulates(large, small, 0, 0);
    }

    private boolean simulates(Zone large, Zone small, int first, int depth) {
        MatrixLayout layout = small.layout;
        if (!covering.simulates(large, small)) {
            return false;
        }
        for (int k = first; k < layout.diagonals(); k++) {
            long diagonal = layout.diagonal(k);
            int entry = Constraint.x(diagonal) * layout.columns() + Constraint.y(diagonal);
            int opposite = Constraint.y(diagonal) * layout.columns() + Constraint.x(diagonal);
            long bound = Constraint.bound(diagonal);
            if (large.bounds[entry] <= bound || Bound.add(small.bounds[opposite], bound) < Bound.AT_MOST_ZERO) {
                continue;
            }
            Zone largeInside = copy(large, 2 * depth);
            Zone part = copy(small, 2 * depth + 1);
            part.tighten(diagonal);
            if (!largeInside.tighten(diagonal) || !simulates(largeInside, part, k + 1, depth + 1)) {
                return false;
            }
            part.copy(small);
            return !part.tighten(Constraint.negate(diagonal)) || simulates(large, part, k + 1, depth + 1);
        }
        return true;
    }

    private Zone copy(Zone zone, int slot) {
        while (scratch.size() <= slot) {
            scratch.add(new Zone());
        }
        scratch.get(slot).copy(zone);
        scratch.get(slot).kernels = covering.kernels;
        return scratch.get(slot);
    }
}
