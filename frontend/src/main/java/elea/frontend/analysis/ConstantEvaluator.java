package elea.frontend.analysis;

import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Runs, while a model is read, the expressions and functions that need no state. */
public final class ConstantEvaluator {
    private static final int STEPS_PER_ATTEMPT = 20_000;

    /** The variables of the state whose initial values may be read: the parameters of templates. */
    private final Set<Variable> parameters = new HashSet<>();

    /** The reads of such variables so far. */
    private final List<Place> parameterReads = new ArrayList<>();

    private long required;
    private long attempted;

    public void allow(Variable parameter) {
        parameters.add(parameter);
    }

    /** The places where the initial value of a parameter has been taken, in order. */
    public List<Place> parameterReads() {
        return Collections.unmodifiableList(parameterReads);
    }

    /** The value of an expression that has to be constant. */
    public int value(Expr expr, Span span) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value();
        }
        Evaluation evaluation = new Evaluation(Limit.CONSTANT_STEPS.maximum() - required, parameters, span);
        try {
            return evaluation.evaluate(expr);
        } catch (Failure failure) {
            throw new InputException(failure.diagnostic.get());
        } finally {
            required += evaluation.steps;
        }
    }

    /** The value of an expression, or the expression itself if it reads the state, faults or takes long. */
    public Expr attempt(Expr expr, Span span) {
        Evaluation evaluation =
                new Evaluation(Math.min(STEPS_PER_ATTEMPT, Limit.CONSTANT_STEPS.maximum() - attempted), Set.of(), span);
        try {
            return Exprs.of(evaluation.evaluate(expr));
        } catch (Failure failure) {
            return expr;
        } finally {
            attempted += evaluation.steps;
        }
    }

    /** The cells of a variable, with their initial values. */
    public record Initial(List<Variable.Cell> integers, List<Variable.Cell> clocks) {}

    /** The cells of two locals, with the values that a statement leaves in them as their initial values. */
    public Initial initialise(Variable integers, Variable clocks, Statement statement) {
        Evaluation evaluation = new Evaluation(Limit.CONSTANT_STEPS.maximum() - required, parameters, integers.span());
        try {
            evaluation.execute(statement);
        } catch (Failure failure) {
            throw new InputException(failure.diagnostic.get());
        }
        required += evaluation.steps;
        return new Initial(
                startingAt(integers, evaluation.cells(integers)), startingAt(clocks, evaluation.cells(clocks)));
    }

    private static List<Variable.Cell> startingAt(Variable local, int[] values) {
        List<Variable.Cell> cells = new ArrayList<>();
        for (Variable.Cell cell : local.cells()) {
            cells.add(new Variable.Cell(cell.name(), cell.min(), cell.max(), values[cells.size()]));
        }
        return cells;
    }

    /** Ends a run. Most are only attempts, so the message is not built until it is needed. */
    private static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Supplier<Diagnostic> diagnostic;

        Failure(Span span, Supplier<String> message) {
            super(null, null, false, false);
            this.diagnostic = () -> new Diagnostic(span, message.get(), null);
        }
    }

    /** A statement gives whether it ended in a return. */
    private final class Evaluation implements Expr.Visitor<Integer>, Statement.Visitor<Boolean> {
        private final IdentityHashMap<Variable, int[]> locals = new IdentityHashMap<>();
        private final long allowed;
        private final Set<Variable> readable;
        private final Span span;
        long steps;

        Evaluation(long allowed, Set<Variable> readable, Span span) {
            this.allowed = allowed;
            this.readable = readable;
            this.span = span;
        }

        int evaluate(Expr expr) {
            step();
            return expr.accept(this);
        }

        boolean execute(Statement statement) {
            step();
            return statement.accept(this);
        }

        @Override
        public Integer constant(Expr.Constant constant) {
            return constant.value();
        }

        @Override
        public Integer binary(Expr.Binary binary) {
            int left = evaluate(binary.left());
            int right = evaluate(binary.right());
            if (!binary.operator().accepts(right)) {
                throw new Failure(binary.span(), () -> right == 0 ? "division by zero" : "a shift by a negative count");
            }
            return (int) binary.operator().apply(left, right);
        }

        @Override
        public Integer conditional(Expr.Conditional conditional) {
            return evaluate(evaluate(conditional.test()) != 0 ? conditional.then() : conditional.otherwise());
        }

        @Override
        public Integer sequence(Expr.Sequence sequence) {
            execute(sequence.first());
            return evaluate(sequence.value());
        }

        @Override
        public Integer at(Expr.At at) {
            throw notConstant(span);
        }

        @Override
        public Integer took(Expr.Took took) {
            throw notConstant(span);
        }

        @Override
        public Boolean setClock(Statement.SetClock set) {
            // Only while a clock is declared does a local stand in for it.
            if (set.source() != null || set.target().variable().kind() != Variable.Kind.LOCAL) {
                throw notConstant(set.span());
            }
            int value = evaluate(set.offset());
            if (value < 0) {
                throw new Failure(set.span(), () -> "a clock cannot start at the negative value " + value);
            }
            Limit.CLOCK_CONSTANT.check(value, set.span());
            cells(set.target().variable())[offset(set.target())] = value;
            return false;
        }

        @Override
        public Boolean clear(Statement.Clear clear) {
            locals.remove(clear.local());
            cells(clear.local());
            return false;
        }

        @Override
        public Boolean block(Statement.Block block) {
            for (Statement part : block.statements()) {
                if (execute(part)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Boolean ifElse(Statement.If branch) {
            return execute(evaluate(branch.test()) != 0 ? branch.then() : branch.otherwise());
        }

        @Override
        public Boolean whileLoop(Statement.While loop) {
            while (evaluate(loop.test()) != 0) {
                if (execute(loop.body())) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Boolean call(Statement.Call call) {
            execute(call.procedure().body());
            return false;
        }

        @Override
        public Boolean returning(Statement.Return exit) {
            return true;
        }

        @Override
        public Boolean fail(Statement.Fail fail) {
            throw new Failure(fail.span(), fail::message);
        }

        int[] cells(Variable local) {
            int[] values = locals.get(local);
            if (values == null) {
                values = new int[local.cells().size()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = local.cells().get(i).initial();
                }
                steps += values.length;
                locals.put(local, values);
            }
            return values;
        }

        @Override
        public Integer read(Expr.Read read) {
            Place place = read.place();
            Variable variable = place.variable();
            boolean parameter = readable.contains(variable);
            if (parameter) {
                parameterReads.add(place);
            }
            if (parameter || variable.kind() == Variable.Kind.CONSTANT) {
                return variable.cells().get(offset(place)).initial();
            }
            // A local that this run has not assigned belongs to a function around the expression.
            if (!locals.containsKey(variable)) {
                throw notConstant(place.span());
            }
            int offset = offset(place);
            return cells(variable)[offset];
        }

        @Override
        public Boolean assign(Statement.Assign assign) {
            Variable variable = assign.target().variable();
            if (variable.kind() != Variable.Kind.LOCAL) {
                throw notConstant(assign.span());
            }
            int offset = offset(assign.target());
            int value = evaluate(assign.value());
            Variable.Cell cell = variable.cells().get(offset);
            if (value < cell.min() || value > cell.max()) {
                throw new Failure(
                        assign.span(),
                        () -> "the value " + value + " is outside the range " + cell.min() + ".." + cell.max() + " of `"
                                + cell.name() + "`");
            }
            cells(variable)[offset] = value;
            return false;
        }

        private int offset(Place place) {
            int offset = place.offset();
            for (Place.Index index : place.indices()) {
                int value = evaluate(index.value());
                if (value < index.low() || value > index.high()) {
                    throw new Failure(
                            place.span(),
                            () -> "the index " + value + " is outside the range " + index.low() + ".." + index.high()
                                    + " of `" + place.variable().name() + "`");
                }
                offset += (value - index.low()) * index.stride();
            }
            return offset;
        }

        private void step() {
            if (++steps > allowed) {
                throw new Failure(span, () -> "this is beyond " + Limit.CONSTANT_STEPS);
            }
        }

        private static Failure notConstant(Span use) {
            return new Failure(
                    use, () -> use.quoted() + " is not constant, but its value is needed before the model runs");
        }
    }
}
