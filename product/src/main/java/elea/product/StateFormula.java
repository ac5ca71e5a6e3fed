package elea.product;

import elea.frontend.network.Condition;
import elea.product.code.Compiler;
import elea.product.code.Guard;
import elea.product.code.Machine;
import elea.product.step.Conjunctions;
import elea.storage.Budget;
import elea.zones.Dbm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The state formula of a query, compiled for the discrete states of one product. */
public final class StateFormula {
    private static final long[] NOTHING = {};
    private static final List<long[]> ALWAYS = List.of(NOTHING);

    /** A part of a zone, and the formula's own constraints that cut it out. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
    private record Piece(Dbm zone, long[] constraints) {}

    /** The parts of a piece in which a subformula holds. They may overlap. */
    private interface Filter {
        List<Piece> apply(StateFormula workspace, int state, Piece piece);
    }

    /** What all threads share. */
    private record Compiled(boolean discrete, boolean mentionsDeadlock, Guard necessary, Filter filter) {}

    private final Compiled compiled;
    private final Product product;
    private final Budget budget;

    public StateFormula(Product product, Condition condition, Budget budget) {
        this(compile(condition, product.model().code().compiler()), product, budget);
    }

    private StateFormula(Compiled compiled, Product product, Budget budget) {
        this.compiled = compiled;
        this.product = product;
        this.budget = budget;
    }

    /** The same formula, for the thread of another fork of its product. */
    StateFormula on(Product fork, Budget forkBudget) {
        return new StateFormula(compiled, fork, forkBudget);
    }

    private static Compiled compile(Condition condition, Compiler compiler) {
        return new Compiled(
                Compiler.isDiscrete(condition),
                QueryConditions.mentionsDeadlock(condition),
                compiler.guard(discretePrefix(condition)),
                condition.accept(new Filters(compiler)));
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
        return compiled.discrete();
    }

    public boolean mayHold(int state) {
        return product.load(state).test(compiled.necessary());
    }

    /**
     * The parts of a zone, within the discrete state's invariant, in which the formula holds. Leaves the zone as it is.
     */
    public List<Dbm> within(int state, Dbm zone) {
        return compiled.filter().apply(this, state, new Piece(zone, NOTHING)).stream()
                .map(Piece::zone)
                .toList();
    }

    /**
     * Conjunctions of the formula's own constraints, whose union it is within an invariant. Requires no {@code
     * deadlock}.
     */
    List<long[]> cases(int state) {
        assert !compiled.mentionsDeadlock();
        if (isDiscrete()) {
            return mayHold(state) ? ALWAYS : List.of();
        }
        return compiled.filter().apply(this, state, new Piece(product.within(state), NOTHING)).stream()
                .map(Piece::constraints)
                .toList();
    }

    private record Filters(Compiler compiler) implements Condition.Visitor<Filter> {
        @Override
        public Filter test(Condition.Test test) {
            return convex(test);
        }

        @Override
        public Filter clockComparison(Condition.ClockComparison comparison) {
            return convex(comparison);
        }

        @Override
        public Filter all(Condition.All all) {
            if (Compiler.isDiscrete(all)) {
                return convex(all);
            }
            List<Filter> parts = each(all.parts());
            return (workspace, state, piece) -> workspace.all(parts, state, piece);
        }

        @Override
        public Filter any(Condition.Any any) {
            if (Compiler.isDiscrete(any)) {
                return convex(any);
            }
            List<Filter> parts = each(any.parts());
            return (workspace, state, piece) -> workspace.any(parts, state, piece);
        }

        @Override
        public Filter rate(Condition.Rate rate) {
            throw new IllegalArgumentException("a rate stands only in an invariant");
        }

        @Override
        public Filter deadlock(Condition.Deadlock deadlock) {
            return (workspace, state, piece) -> workspace.deadlock(state, piece, deadlock.negated());
        }

        private List<Filter> each(List<Condition> parts) {
            return parts.stream().map(part -> part.accept(this)).toList();
        }

        private Filter convex(Condition condition) {
            Guard guard = compiler.guard(condition);
            return (workspace, state, piece) -> {
                Machine machine = workspace.product.load(state);
                machine.constraints().truncate(0);
                return machine.test(guard) ? cut(piece, machine.constraints().copyFrom(0)) : List.of();
            };
        }
    }

    private static List<Piece> cut(Piece piece, long[] constraints) {
        Dbm part = piece.zone().copy();
        return part.constrain(constraints)
                ? List.of(new Piece(part, Conjunctions.and(piece.constraints(), constraints)))
                : List.of();
    }

    private List<Piece> all(List<Filter> parts, int state, Piece whole) {
        List<Piece> pieces = List.of(whole);
        for (Filter part : parts) {
            List<Piece> next = new ArrayList<>();
            for (Piece piece : pieces) {
                addNew(next, part.apply(this, state, piece));
            }
            pieces = next;
        }
        return pieces;
    }

    private List<Piece> any(List<Filter> parts, int state, Piece whole) {
        List<Piece> pieces = new ArrayList<>();
        for (Filter part : parts) {
            addNew(pieces, part.apply(this, state, whole));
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

    private List<Piece> deadlock(int state, Piece whole, boolean negated) {
        long[] invariant = product.invariant(state);
        List<long[]> preconditions = product.preconditions(state, whole.zone());
        for (long[] precondition : preconditions) {
            if (Arrays.stream(precondition).allMatch(constraint -> Conjunctions.implies(invariant, constraint))) {
                return negated ? List.of(whole) : List.of();
            }
        }
        boolean delays = product.delays(state);
        BitSet stopped = product.stopped(state);
        Dbm allowed = product.within(state);
        List<Piece> pieces = new ArrayList<>(negated ? List.of() : List.of(whole));
        for (int i = 0; i < preconditions.size() && (negated || !pieces.isEmpty()); i++) {
            Dbm live = allowed.copy();
            if (!live.constrain(preconditions.get(i))) {
                continue;
            }
            if (delays) {
                live.past(stopped);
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
