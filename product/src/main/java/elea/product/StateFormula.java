package elea.product;

import elea.frontend.network.Condition;
import elea.product.code.Compiler;
import elea.product.code.Guard;
import elea.product.code.Machine;
import elea.zones.Dbm;
import elea.zones.storage.Budget;
import java.util.ArrayList;
import java.util.List;

/** The state formula of a query, compiled for the locations of one product. */
public final class StateFormula {
    /** The parts of a zone in which a subformula holds. They may overlap. */
    private interface Filter {
        List<Dbm> apply(int location, Dbm zone);
    }

    private final Product product;
    private final Budget budget;
    private final boolean discrete;
    private final Guard necessary;
    private final Filter filter;

    public StateFormula(Product product, Condition condition, Budget budget) {
        this.product = product;
        this.budget = budget;
        discrete = Compiler.isDiscrete(condition);
        necessary = product.compiler().guard(discretePrefix(condition));
        filter = compile(condition);
    }

    /** Whether a condition asks for the absence of a step, which L and U bounds do not preserve. */
    public static boolean mentionsDeadlock(Condition condition) {
        for (Condition part : Compiler.parts(condition)) {
            if (mentionsDeadlock(part)) {
                return true;
            }
        }
        return condition instanceof Condition.Deadlock;
    }

    /** The conjuncts that come before the first clock. */
    private static Condition discretePrefix(Condition condition) {
        if (condition instanceof Condition.All all) {
            int count = 0;
            while (count < all.parts().size() && Compiler.isDiscrete(all.parts().get(count))) {
                count++;
            }
            return new Condition.All(all.parts().subList(0, count));
        }
        return Compiler.isDiscrete(condition) ? condition : Condition.TRUE;
    }

    /** Whether {@link #mayHold} is the whole answer. */
    public boolean isDiscrete() {
        return discrete;
    }

    public boolean mayHold(int location) {
        return product.load(location).test(necessary);
    }

    /** The parts of a zone, within the location's invariant, in which the formula holds. Leaves the zone as it is. */
    public List<Dbm> within(int location, Dbm zone) {
        return filter.apply(location, zone);
    }

    private Filter compile(Condition condition) {
        if (condition instanceof Condition.Deadlock deadlock) {
            return (location, zone) -> deadlock(location, zone, deadlock.negated());
        }
        if (condition instanceof Condition.ClockComparison || Compiler.isDiscrete(condition)) {
            Guard guard = product.compiler().guard(condition);
            return (location, zone) -> {
                Machine machine = product.load(location);
                machine.constraints().truncate(0);
                return machine.test(guard) ? cut(zone, machine.constraints().copyFrom(0)) : List.of();
            };
        }
        List<Filter> parts =
                Compiler.parts(condition).stream().map(this::compile).toList();
        return condition instanceof Condition.All
                ? (location, zone) -> all(parts, location, zone)
                : (location, zone) -> any(parts, location, zone);
    }

    private static List<Dbm> cut(Dbm zone, long[] constraints) {
        Dbm part = zone.copy();
        return part.constrain(constraints) ? List.of(part) : List.of();
    }

    private List<Dbm> all(List<Filter> parts, int location, Dbm zone) {
        List<Dbm> pieces = List.of(zone);
        for (Filter part : parts) {
            List<Dbm> next = new ArrayList<>();
            for (Dbm piece : pieces) {
                addNew(next, part.apply(location, piece));
            }
            pieces = next;
        }
        return pieces;
    }

    private List<Dbm> any(List<Filter> parts, int location, Dbm zone) {
        List<Dbm> pieces = new ArrayList<>();
        for (Filter part : parts) {
            addNew(pieces, part.apply(location, zone));
            if (!pieces.isEmpty() && pieces.get(pieces.size() - 1).includes(zone)) {
                break;
            }
        }
        return pieces;
    }

    private void addNew(List<Dbm> pieces, List<Dbm> more) {
        for (Dbm piece : more) {
            budget.poll();
            if (pieces.stream().noneMatch(known -> known.includes(piece))) {
                pieces.removeIf(piece::includes);
                pieces.add(piece);
            }
        }
    }

    private List<Dbm> deadlock(int location, Dbm zone, boolean negated) {
        long[] invariant = product.invariant(location);
        boolean delays = product.delays(location);
        List<Dbm> pieces = new ArrayList<>(negated ? List.of() : List.of(zone));
        for (long[] precondition : product.preconditions(location)) {
            Dbm live = Dbm.universe(zone.clocks());
            if (!live.constrain(invariant) || !live.constrain(precondition)) {
                continue;
            }
            if (delays) {
                live.past();
            }
            if (negated) {
                addNew(pieces, cut(zone, live.constraints()));
                continue;
            }
            List<Dbm> rest = new ArrayList<>();
            for (Dbm piece : pieces) {
                addNew(rest, piece.minus(live.constraints()));
            }
            pieces = rest;
            if (pieces.isEmpty()) {
                break;
            }
        }
        return pieces;
    }
}
