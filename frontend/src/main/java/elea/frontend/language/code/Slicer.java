package elea.frontend.language.code;

import elea.frontend.analysis.Traversal;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.syntax.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Removes the code that depends on {@link Unknowns}, by a forward slice over data and control.
 *
 * <p>A variable is unknown if some assignment to it has an unknown value or index, or runs under an unknown test or
 * after a return that does. All assignments to it go, and every other variable keeps exactly its values. A variable of
 * the state is unknown everywhere. A local is assigned before it is read, so it is unknown in one guard or update only.
 *
 * <p>Each method throws {@link UnsupportedFeature} where a guard, an invariant, a clock or an assertion would depend on
 * an unknown value.
 *
 * @see "Weiser, Program Slicing (1984)"
 */
public final class Slicer {
    private final ElaborationState state;

    /** One procedure for each sliced body, so that callers keep sharing it. */
    private final Map<List<Object>, Procedure> copies = new HashMap<>();

    public Slicer(ElaborationState state) {
        this.state = state;
    }

    public Statement update(Statement update) {
        return stable(update::accept);
    }

    /** An expression whose value must be known. */
    public Expr needed(Expr expr) {
        return stable(pass -> pass.needed(expr));
    }

    /** A guard or an invariant, without the rates of hybrid clocks. */
    public Condition condition(Condition condition) {
        return stable(condition::accept);
    }

    /** Repeats a pass until it finds no more unknown variables, since a loop may read one before its assignment. */
    private <T> T stable(Function<Pass, T> work) {
        Map<Variable, Place> locals = new HashMap<>();
        while (true) {
            int before = locals.size() + state.reals.dropped.size();
            T result = work.apply(new Pass(locals));
            if (before == locals.size() + state.reals.dropped.size()) {
                return result;
            }
        }
    }

    /** The unknown integer that a sliced expression gives, after its statements; or null if its value is known. */
    private static @Nullable Place unknown(Expr sliced) {
        if (sliced instanceof Expr.Sequence sequence) {
            return unknown(sequence.value());
        }
        return sliced instanceof Expr.Read read && Unknowns.cause(read.place().variable()) != null
                ? read.place()
                : null;
    }

    private static Feature cause(Place unknown) {
        return Objects.requireNonNull(Unknowns.cause(unknown.variable()));
    }

    private static @Nullable Place firstUnknown(List<Expr> sliced) {
        for (Expr expr : sliced) {
            Place unknown = unknown(expr);
            if (unknown != null) {
                return unknown;
            }
        }
        return null;
    }

    private static Statement effects(List<Expr> sliced) {
        return Statements.block(sliced.stream().map(Discarded::of).toList());
    }

    private static List<Expr> indices(Place place) {
        return place.indices().stream().map(Place.Index::value).toList();
    }

    private final class Pass implements Condition.Visitor<Condition>, Expr.Visitor<Expr>, Statement.Visitor<Statement> {
        private final Map<Variable, Place> locals;
        private final Map<Procedure, Procedure> procedures = new HashMap<>();

        /** The unknown value that decides whether the current function has returned, or null. */
        private @Nullable Place returned;

        Pass(Map<Variable, Place> locals) {
            this.locals = locals;
        }

        Expr needed(Expr expr) {
            Expr sliced = expr.accept(this);
            Place unknown = unknown(sliced);
            if (unknown != null) {
                throw new UnsupportedFeature(cause(unknown), unknown.span());
            }
            return sliced;
        }

        private Place place(Place place, UnaryOperator<Expr> slice) {
            List<Place.Index> indices = new ArrayList<>();
            for (Place.Index index : place.indices()) {
                indices.add(new Place.Index(slice.apply(index.value()), index.low(), index.high(), index.stride()));
            }
            return new Place(place.variable(), place.offset(), List.copyOf(indices), place.span());
        }

        private Place clock(Place clock) {
            return place(clock, this::needed);
        }

        private @Nullable Place unknownIn(Place place) {
            Variable variable = place.variable();
            if (variable.kind() == Variable.Kind.LOCAL) {
                return locals.get(variable);
            }
            Feature cause = state.reals.dropped.get(variable.span());
            return cause == null ? null : Unknowns.place(cause, place.span());
        }

        private void makeUnknown(Variable variable, Place unknown) {
            if (variable.kind() == Variable.Kind.LOCAL) {
                locals.putIfAbsent(variable, unknown);
            } else {
                state.reals.dropped.putIfAbsent(variable.span(), cause(unknown));
            }
        }

        @Override
        public Condition test(Condition.Test test) {
            return new Condition.Test(needed(test.expr()));
        }

        @Override
        public Condition clockComparison(Condition.ClockComparison comparison) {
            return new Condition.ClockComparison(
                    clock(comparison.clock()),
                    comparison.minus() == null ? null : clock(comparison.minus()),
                    comparison.relation(),
                    needed(comparison.bound()),
                    comparison.span());
        }

        @Override
        public Condition all(Condition.All all) {
            return Conditions.all(
                    all.parts().stream().map(part -> part.accept(this)).toList());
        }

        @Override
        public Condition any(Condition.Any any) {
            return setsOnlyHybridRates(any)
                    ? Condition.TRUE
                    : Conditions.junction(
                            false,
                            any.parts().stream().map(part -> part.accept(this)).toList());
        }

        /** Such a condition is true whatever its tests read, as in {@code d > 1 imply cost' == 2}. */
        private boolean setsOnlyHybridRates(Condition condition) {
            List<Condition> parts = Conditions.parts(condition);
            if (condition instanceof Condition.Any) {
                return parts.stream().anyMatch(this::setsOnlyHybridRates);
            }
            return condition instanceof Condition.Rate rate
                    ? Unknowns.cause(rate.clock().variable()) != null
                    : !parts.isEmpty() && parts.stream().allMatch(this::setsOnlyHybridRates);
        }

        @Override
        public Condition rate(Condition.Rate rate) {
            return setsOnlyHybridRates(rate)
                    ? Condition.TRUE
                    : new Condition.Rate(clock(rate.clock()), needed(rate.value()), rate.span());
        }

        @Override
        public Condition deadlock(Condition.Deadlock deadlock) {
            return deadlock;
        }

        @Override
        public Expr constant(Expr.Constant constant) {
            return constant;
        }

        @Override
        public Expr read(Expr.Read read) {
            Place place = place(read.place(), index -> index.accept(this));
            Place unknown = firstUnknown(indices(place));
            unknown = unknown != null ? unknown : unknownIn(place);
            return unknown == null ? new Expr.Read(place) : Exprs.sequence(checks(place), new Expr.Read(unknown));
        }

        /** What is left of finding a cell: the statements in its indices, and the checks of those that are known. */
        private Statement checks(Place sliced) {
            List<Statement> checks = new ArrayList<>();
            for (Place.Index index : sliced.indices()) {
                checks.add(
                        unknown(index.value()) != null
                                ? Discarded.of(index.value())
                                : Discarded.index(index.value(), index.low(), index.high(), sliced.span()));
            }
            return Statements.block(checks);
        }

        @Override
        public Expr binary(Expr.Binary binary) {
            List<Expr> operands =
                    List.of(binary.left().accept(this), binary.right().accept(this));
            Place unknown = firstUnknown(operands);
            return unknown == null
                    ? new Expr.Binary(binary.operator(), operands.get(0), operands.get(1), binary.span())
                    : Exprs.sequence(effects(operands), new Expr.Read(unknown));
        }

        @Override
        public Expr conditional(Expr.Conditional conditional) {
            Expr test = conditional.test().accept(this);
            Place unknown = unknown(test);
            if (unknown != null) {
                conditional.then().accept(new Dropped(unknown));
                conditional.otherwise().accept(new Dropped(unknown));
                return Exprs.sequence(Discarded.of(test), new Expr.Read(unknown));
            }
            Expr then = conditional.then().accept(this);
            Expr otherwise = conditional.otherwise().accept(this);
            unknown = firstUnknown(List.of(then, otherwise));
            return unknown == null
                    ? new Expr.Conditional(test, then, otherwise)
                    : Exprs.sequence(
                            Statements.branch(test, Discarded.of(then), Discarded.of(otherwise)),
                            new Expr.Read(unknown));
        }

        @Override
        public Expr sequence(Expr.Sequence sequence) {
            return Exprs.sequence(
                    sequence.first().accept(this), sequence.value().accept(this));
        }

        @Override
        public Expr at(Expr.At at) {
            return at;
        }

        @Override
        public Expr took(Expr.Took took) {
            return took;
        }

        @Override
        public Statement assign(Statement.Assign assign) {
            Place target = place(assign.target(), index -> index.accept(this));
            Expr value = assign.value().accept(this);
            Place unknown = unknown(value) != null ? unknown(value) : firstUnknown(indices(target));
            if (unknown != null) {
                makeUnknown(target.variable(), unknown);
            }
            return unknownIn(target) == null
                    ? new Statement.Assign(target, value, assign.span())
                    : Statements.block(List.of(checks(target), Discarded.of(value)));
        }

        @Override
        public Statement setClock(Statement.SetClock set) {
            return new Statement.SetClock(
                    clock(set.target()),
                    set.source() == null ? null : clock(set.source()),
                    needed(set.offset()),
                    set.span());
        }

        @Override
        public Statement clear(Statement.Clear clear) {
            return clear;
        }

        @Override
        public Statement block(Statement.Block block) {
            List<Statement> statements = new ArrayList<>();
            for (Statement part : block.statements()) {
                if (returned == null) {
                    statements.add(part.accept(this));
                } else {
                    part.accept(new Dropped(returned));
                }
            }
            return Statements.block(statements);
        }

        @Override
        public Statement ifElse(Statement.If branch) {
            Expr test = branch.test().accept(this);
            Place unknown = unknown(test);
            if (unknown != null) {
                branch.then().accept(new Dropped(unknown));
                branch.otherwise().accept(new Dropped(unknown));
                return Discarded.of(test);
            }
            Statement then = branch.then().accept(this);
            Place afterThen = returned;
            returned = null;
            Statement otherwise = branch.otherwise().accept(this);
            returned = afterThen != null ? afterThen : returned;
            return new Statement.If(test, then, otherwise);
        }

        @Override
        public Statement whileLoop(Statement.While loop) {
            Expr test = loop.test().accept(this);
            Statement body = loop.body().accept(this);
            Place unknown = returned != null ? returned : unknown(test);
            if (unknown == null) {
                return new Statement.While(test, body, loop.span());
            }
            loop.accept(new Dropped(unknown));
            return Statement.SKIP;
        }

        @Override
        public Statement call(Statement.Call call) {
            Procedure original = call.procedure();
            Procedure sliced = procedures.get(original);
            if (sliced == null) {
                Statement body = original.body().accept(this);
                returned = null;
                sliced = copies.computeIfAbsent(List.of(original, body), k -> new Procedure(original.name(), body));
                procedures.put(original, sliced);
            }
            return new Statement.Call(sliced);
        }

        @Override
        public Statement returning(Statement.Return exit) {
            return exit;
        }

        @Override
        public Statement fail(Statement.Fail fail) {
            return fail;
        }

        /** Visits code that may or may not run, by an unknown value. */
        private final class Dropped extends Traversal {
            private final Place unknown;
            private int calls;

            Dropped(Place unknown) {
                this.unknown = unknown;
            }

            @Override
            public Void assign(Statement.Assign assign) {
                makeUnknown(assign.target().variable(), unknown);
                return super.assign(assign);
            }

            @Override
            public Void setClock(Statement.SetClock set) {
                throw new UnsupportedFeature(cause(unknown), unknown.span());
            }

            @Override
            public Void fail(Statement.Fail fail) {
                if (state.assertions.contains(fail.span())) {
                    throw new UnsupportedFeature(cause(unknown), unknown.span());
                }
                return null;
            }

            @Override
            public Void call(Statement.Call call) {
                calls++;
                super.call(call);
                calls--;
                return null;
            }

            @Override
            public Void returning(Statement.Return exit) {
                if (calls == 0 && returned == null) {
                    returned = unknown;
                }
                return null;
            }
        }
    }
}
