package elea.tests.semantics;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Walks expressions, conditions and statements, starting from one state, which it leaves as it is. */
public final class Evaluator<C extends Clocks<C>> {
    private static final int MAX_ITERATIONS = 1_000_000;

    private final Network network;
    private final Discrete start;
    private final List<Move> entering;
    private int[] integers;
    private boolean copied;
    private C clocks;
    private long assigned;

    /** @param entering the moves of the step into the state, for atoms that speak of events */
    public Evaluator(Network network, State<C> state, List<Move> entering) {
        this.network = network;
        this.start = state.discrete();
        this.entering = entering;
        this.integers = start.integers;
        this.clocks = state.clocks();
    }

    public boolean holds(Condition condition, BooleanSupplier deadlocked) {
        if (condition instanceof Condition.ClockComparison comparison) {
            return clocks.satisfies(
                    cell(comparison.clock()),
                    clockOrZero(comparison.minus()),
                    comparison.relation(),
                    value(comparison.bound()));
        }
        if (condition instanceof Condition.Test test) {
            return value(test.expr()) != 0;
        }
        if (condition instanceof Condition.All all) {
            return !somePartIs(false, all.parts(), deadlocked);
        }
        if (condition instanceof Condition.Any any) {
            return somePartIs(true, any.parts(), deadlocked);
        }
        if (condition instanceof Condition.Rate) {
            return true;
        }
        return deadlocked.getAsBoolean() != ((Condition.Deadlock) condition).negated();
    }

    private boolean somePartIs(boolean truth, List<Condition> parts, BooleanSupplier deadlocked) {
        for (Condition part : parts) {
            if (holds(part, deadlocked) == truth) {
                return true;
            }
        }
        return false;
    }

    public int value(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        }
        if (expr instanceof Expr.Read read) {
            int cell = cell(read.place());
            return integers[cell];
        }
        if (expr instanceof Expr.Binary binary) {
            return apply(binary.operator(), value(binary.left()), value(binary.right()));
        }
        if (expr instanceof Expr.Conditional conditional) {
            return value(value(conditional.test()) != 0 ? conditional.then() : conditional.otherwise());
        }
        if (expr instanceof Expr.Sequence sequence) {
            run(sequence.first());
            return value(sequence.value());
        }
        if (expr instanceof Expr.At at) {
            return at.locations().contains(start.location(at.process())) ? 1 : 0;
        }
        Expr.Took took = (Expr.Took) expr;
        List<Edge> edges = network.processes().get(took.process()).edges();
        for (Move move : entering) {
            if (move.process() == took.process()
                    && took.events().contains(edges.get(move.edge()).event())) {
                return 1;
            }
        }
        return 0;
    }

    private int apply(Operator operator, int left, int right) {
        if (!operator.accepts(right)) {
            throw new ModelError(operator + " by " + right);
        }
        long result = operator.apply(left, right);
        if (result != (int) result && !network.overflowWraps()) {
            throw new ModelError("a result beyond 32 bits");
        }
        return (int) result;
    }

    public int cell(Place place) {
        int cell = place.base();
        for (Place.Index index : place.indices()) {
            int value = value(index.value());
            if (value < index.low() || value > index.high()) {
                throw new ModelError("an index outside " + place.variable().name());
            }
            cell += (value - index.low()) * index.stride();
        }
        return cell;
    }

    private int clockOrZero(@Nullable Place place) {
        return place == null ? Clocks.ZERO : cell(place);
    }

    /** Returns false if the statement ends in a {@code return}. */
    boolean run(Statement statement) {
        if (statement instanceof Statement.Block block) {
            for (Statement part : block.statements()) {
                if (!run(part)) {
                    return false;
                }
            }
        } else if (statement instanceof Statement.Assign assign) {
            store(assign.target().variable(), cell(assign.target()), value(assign.value()));
        } else if (statement instanceof Statement.SetClock set) {
            int clock = cell(set.target());
            int source = clockOrZero(set.source());
            int offset = value(set.offset());
            clocks = clocks.assign(clock, source, offset);
            assigned |= 1L << clock;
        } else if (statement instanceof Statement.Clear clear) {
            clear(clear.local());
        } else if (statement instanceof Statement.If choice) {
            return run(value(choice.test()) != 0 ? choice.then() : choice.otherwise());
        } else if (statement instanceof Statement.While loop) {
            return repeat(loop);
        } else if (statement instanceof Statement.Call call) {
            run(call.procedure().body());
        } else if (statement instanceof Statement.Fail fail) {
            throw new ModelError(fail.message());
        }
        return !(statement instanceof Statement.Return);
    }

    private boolean repeat(Statement.While loop) {
        for (int turns = 0; value(loop.test()) != 0; turns++) {
            if (turns == MAX_ITERATIONS) {
                throw new ModelError("a loop does not end");
            }
            if (!run(loop.body())) {
                return false;
            }
        }
        return true;
    }

    private void clear(Variable variable) {
        for (int i = 0; i < variable.cells().size(); i++) {
            write(variable.first() + i, variable.cells().get(i).initial());
        }
    }

    private void store(Variable variable, int cell, int value) {
        Variable.Cell declared = variable.cells().get(cell - variable.first());
        if (value < declared.min() || value > declared.max()) {
            throw new ModelError(declared.name() + " leaves its range");
        }
        write(cell, value);
    }

    private void write(int cell, int value) {
        if (!copied) {
            integers = integers.clone();
            copied = true;
        }
        integers[cell] = value;
    }

    /** The step that the statements run so far amount to. */
    Step<C> finish(List<Move> moves, int[] locations) {
        for (Variable variable : network.variables()) {
            if (variable.kind() == Variable.Kind.META || variable.kind() == Variable.Kind.LOCAL) {
                clear(variable);
            }
        }
        return new Step<>(moves, assigned, new State<>(new Discrete(locations, integers), clocks));
    }
}
