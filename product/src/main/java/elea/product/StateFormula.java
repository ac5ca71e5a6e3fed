package elea.product;

import elea.frontend.network.Condition;
import elea.product.code.Compiler;
import elea.product.code.Guard;
import elea.product.code.Machine;
import elea.storage.Budget;
import elea.zones.Dbm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The state formula of a query, compiled for the locations of one product. */
public final class StateFormula {
    private static final long[] NOTHING = {};
    private static final List<long[]> ALWAYS = List.of(NOTHING);

    /** A part of a zone, and the formula's own constraints that cut it out. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
    private record Piece(Dbm zone, long[] constraints) {}

    /** The parts of a piece in which a subformula holds. They may overlap. */
    private interface Filter {
        List<Piece> apply(int location, Piece piece);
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

    /** Whether a condition compares a clock. */
    public static boolean comparesClocks(Condition condition) {
        return condition instanceof Condition.ClockComparison
                || Compiler.parts(condition).stream().anyMatch(StateFormula::comparesClocks);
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
        return filter.apply(location, new Piece(zone, NOTHING)).stream()
                .map(Piece::zone)
                .toList();
    }

    /** Conjunctions of the formula's own constraints, whose union it is within an invariant. Requires no {@code deadlock}. */
    List<long[]> cases(int location) {
        if (discrete) {
            return mayHold(location) ? ALWAYS : List.of();
        }
        return filter.apply(location, new Piece(product.within(location), NOTHING)).stream()
                .map(Piece::constraints)
                .toList();
    }

    private Filter compile(Condition condition) {
        if (condition instanceof Condition.Deadlock deadlock) {
            return (location, piece) -> deadlock(location, piece, deadlock.negated());
        }
        if (condition instanceof Condition.ClockComparison || Compiler.isDiscrete(condition)) {
            Guard guard = product.compiler().guard(condition);
            return (location, piece) -> {
                Machine machine = product.load(location);
                machine.constraints().truncate(0);
                return machine.test(guard) ? cut(piece, machine.constraints().copyFrom(0)) : List.of();
            };
        }
        List<Filter> parts =
                Compiler.parts(condition).stream().map(this::compile).toList();
        return condition instanceof Condition.All
                ? (location, piece) -> all(parts, location, piece)
                : (location, piece) -> any(parts, location, piece);
    }

    private static List<Piece> cut(Piece piece, long[] constraints) {
        Dbm part = piece.zone().copy();
        return part.constrain(constraints)
                ? List.of(new Piece(part, Conjunctions.and(piece.constraints(), constraints)))
                : List.of();
    }

    private List<Piece> all(List<Filter> parts, int location, Piece whole) {
        List<Piece> pieces = List.of(whole);
        for (Filter part : parts) {
            List<Piece> next = new ArrayList<>();
            for (Piece piece : pieces) {
                addNew(next, part.apply(location, piece));
            }
            pieces = next;
        }
        return pieces;
    }

    private List<Piece> any(List<Filter> parts, int location, Piece whole) {
        List<Piece> pieces = new ArrayList<>();
        for (Filter part : parts) {
            addNew(pieces, part.apply(location, whole));
            if (!pieces.isEmpty() && pieces.get(pieces.size() - 1).zone().includes(whole.zone())) {
                break;
            }
        }
        return pieces;
    }

    private void addNew(List<Piece> pieces, List<Piece> more) {
        for (Piece piece : more) {
            budget.poll();
            if (pieces.stream().noneMatch(known -> known.zone().includes(piece.zone()))) {
                pieces.removeIf(known -> piece.zone().includes(known.zone()));
                pieces.add(piece);
            }
        }
    }

    private List<Piece> deadlock(int location, Piece whole, boolean negated) {
        long[] invariant = product.invariant(location);
        List<long[]> preconditions = product.preconditions(location);
        for (long[] precondition : preconditions) {
            if (Arrays.stream(precondition).allMatch(constraint -> Conjunctions.implies(invariant, constraint))) {
                return negated ? List.of(whole) : List.of();
            }
        }
        boolean delays = product.delays(location);
        Dbm allowed = product.within(location);
        List<Piece> pieces = new ArrayList<>(negated ? List.of() : List.of(whole));
        for (int i = 0; i < preconditions.size() && (negated || !pieces.isEmpty()); i++) {
            Dbm live = allowed.copy();
            if (!live.constrain(preconditions.get(i))) {
                continue;
            }
            if (delays) {
                live.past();
            }
            if (negated) {
                addNew(pieces, cut(whole, live.constraints()));
                continue;
            }
            List<Piece> rest = new ArrayList<>();
            for (Piece piece : pieces) {
                addNew(
                        rest,
                        piece.zone().minus(live.constraints()).stream()
                                .map(part -> new Piece(part, NOTHING))
                                .toList());
            }
            pieces = rest;
        }
        return pieces;
    }
}
