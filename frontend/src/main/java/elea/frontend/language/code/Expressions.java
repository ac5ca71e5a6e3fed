package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.ClockSum;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Elaborates expressions. */
public final class Expressions implements Term.Visitor<Value> {
    private final Context context;

    private Expressions(Context context) {
        this.context = context;
    }

    public static Value value(Context context, Term term) {
        try {
            context.state().enter(term.span());
            context.effects().term();
            return term.accept(new Expressions(context));
        } finally {
            context.state().leave();
        }
    }

    /** The value of a term that is to be stored in something of a type. */
    static Value valueFor(Context context, Type type, Term term) {
        return Values.isReal(type) ? Reals.wanted(context, term) : value(context, term);
    }

    public static Expr integer(Context context, Term term) {
        return Values.integer(context, value(context, term), term.span());
    }

    public static Condition condition(Context context, Term term) {
        return Values.condition(context, value(context, term), term.span());
    }

    public static int constant(Context context, Term term) {
        Expr expr = integer(context.readOnly("a constant expression"), term);
        try {
            return context.state().constants.value(expr, term.span());
        } catch (InputException notConstant) {
            Unknowns.refuse(expr);
            throw notConstant;
        }
    }

    /** Runs expressions one after the other, for what they change. */
    public static Statement effects(Context context, List<Term> terms) {
        List<Statement> statements = new ArrayList<>();
        for (Term term : terms) {
            Value value = term instanceof Term.Assign assign
                    ? Assignments.assign(context, assign, false)
                    : value(context, term);
            statements.add(Values.effect(context, value, term.span()));
        }
        return Statements.block(statements);
    }

    @Override
    public Value literal(Term.Literal literal) {
        return Value.Int.of(Exprs.of(literal.value()));
    }

    @Override
    public Value realLiteral(Term.RealLiteral literal) {
        return Value.Real.of(literal.value());
    }

    @Override
    public Value name(Term.Name name) {
        return Names.name(context, name);
    }

    @Override
    public Value unsupported(Term.Unsupported use) {
        throw new UnsupportedFeature(use.feature(), use.span());
    }

    @Override
    public Value index(Term.Index index) {
        return Names.index(context, value(context, index.array()), index.array().span(), index.index(), index.span());
    }

    @Override
    public Value member(Term.Member member) {
        return Names.member(context, member);
    }

    @Override
    public Value took(Term.Took took) {
        return ProcessNames.took(context, took);
    }

    @Override
    public Value call(Term.Call call) {
        return Calls.call(context, call);
    }

    @Override
    public Value not(Term.Not not) {
        Condition operand = condition(context, not.operand());
        Rates.refuse(operand, "be negated, or stand before `imply`");
        return new Value.Truth(Conditions.not(operand));
    }

    @Override
    public Value primed(Term.Primed primed) {
        throw Rates.misplaced(primed.span(), "stand here");
    }

    @Override
    public Value power(Term.Power power) {
        return Builtins.power(context, power);
    }

    @Override
    public Value assign(Term.Assign assign) {
        return Assignments.assign(context, assign, true);
    }

    @Override
    public Value braces(Term.Braces braces) {
        throw new InputException(braces.span(), "a single value is needed here, and no list in braces", null);
    }

    @Override
    public Value domain(Term.Domain domain) {
        throw new InputException(domain.span(), "a value is needed here, and no type", null);
    }

    @Override
    public Value binary(Term.Binary binary) {
        if (binary.operator() == Operator.EQUAL && binary.left() instanceof Term.Primed primed) {
            return Rates.equation(context, primed, binary.right(), binary.span());
        }
        if (binary.operator() == Operator.EQUAL && binary.right() instanceof Term.Primed primed) {
            return Rates.equation(context, primed, binary.left(), binary.span());
        }
        return binary(context, binary, value(context, binary.left()), value(context, binary.right()));
    }

    static Value binary(Context context, Term.Binary term, Value left, Value right) {
        Operator operator = term.operator();
        Span span = term.span();
        boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        boolean timed = Values.isClock(Values.representative(left)) || Values.isClock(Values.representative(right));
        boolean additive = operator == Operator.ADD || operator == Operator.SUBTRACT || Exprs.isComparison(operator);
        if ((Values.isReal(left) || Values.isReal(right)) && !(timed && additive)) {
            return Reals.binary(context, term, left, right);
        }
        if (timed) {
            return overClocks(
                    context, left, span, a -> overClocks(context, right, span, b -> clocks(context, term, a, b)));
        }
        if (equality && Values.isCompound(Values.representative(left))) {
            Value same = Values.map(
                    context,
                    left,
                    span,
                    a -> Values.map(context, right, span, b -> Assignments.same(context, a, b, term)));
            Expr equal = Values.integer(context, same, span);
            return Value.Int.of(operator == Operator.EQUAL ? equal : Exprs.not(equal));
        }
        Value.Int a = Values.number(context, left, term.left().span());
        Value.Int b = Values.number(context, right, term.right().span());
        ScalarType scalars = !equality ? null : a.scalars() != null ? a.scalars() : b.scalars();
        return Value.Int.of(Exprs.binary(
                operator,
                Values.element(context, a, scalars, term.left().span()),
                Values.element(context, b, scalars, term.right().span()),
                span));
    }

    /** A choice between clocks has to become a choice between results; one between integers need not. */
    private static Value overClocks(Context context, Value operand, Span span, UnaryOperator<Value> operation) {
        return Values.isClock(Values.representative(operand))
                ? Values.map(context, operand, span, operation)
                : operation.apply(operand);
    }

    private static Value clocks(Context context, Term.Binary term, Value left, Value right) {
        ClockSum a = Values.clockSum(context, left, term.left().span());
        ClockSum b = Values.clockSum(context, right, term.right().span());
        Place clock = a.anyClock() != null ? a.anyClock() : b.anyClock();
        Operator operator = term.operator();
        if (clock == null) {
            return binary(context, term, left, right);
        }
        if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
            return new Value.Clocks(a.combine(operator == Operator.ADD, b, term.span()));
        }
        if (!Exprs.isComparison(operator) || context.state().mode == ElaborationState.Mode.ATOM) {
            throw Values.misplacedClock(context, clock.span());
        }
        return new Value.Truth(a.compare(operator, b, term.span()));
    }

    @Override
    public Value junction(Term.Junction junction) {
        return junction(
                context,
                junction.all(),
                junction.parts().size(),
                i -> condition(context, junction.parts().get(i)));
    }

    private static Value junction(Context context, boolean all, int count, IntFunction<Condition> part) {
        List<Condition> parts = new ArrayList<>();
        boolean decided = false;
        for (int i = 0; i < count; i++) {
            int position = i;
            Condition next = reached(context, !decided, () -> part.apply(position));
            if (!decided) {
                parts.add(next);
                decided = Conditions.is(next, !all);
            }
        }
        return new Value.Truth(Conditions.junction(all, parts));
    }

    @Override
    public Value ternary(Term.Ternary term) {
        Expr test = integer(context, term.test());
        Value then = reached(context, !Exprs.is(test, 0), () -> value(context, term.then()));
        Value otherwise = reached(
                context, !(test instanceof Expr.Constant) || Exprs.is(test, 0), () -> value(context, term.otherwise()));
        if (Values.isReal(then) != Values.isReal(otherwise)) {
            then = Reals.of(context, then, term.then().span());
            otherwise = Reals.of(context, otherwise, term.otherwise().span());
        }
        if (test instanceof Expr.Constant constant) {
            return constant.value() != 0 ? then : otherwise;
        }
        return new Value.Conditional(test, then, otherwise);
    }

    /** Elaborates a part even if it never runs, so that its mistakes are found. */
    private static <T> T reached(Context context, boolean reached, Supplier<T> part) {
        int dead = reached ? 0 : 1;
        context.state().dead += dead;
        try {
            return part.get();
        } finally {
            context.state().dead -= dead;
        }
    }

    @Override
    public Value quantified(Term.Quantified term) {
        Type.Range range = TypeResolver.domain(context, term.binder());
        context.state().countTerms(range.count(), term.span());
        IntFunction<Context> bound = i -> context.bind(term.binder().name(), range, range.min() + i);
        if (term.quantifier() != Term.Quantifier.SUM) {
            return junction(
                    context,
                    term.quantifier() == Term.Quantifier.FORALL,
                    (int) range.count(),
                    i -> condition(bound.apply(i), term.body()));
        }
        List<Expr> summands = new ArrayList<>();
        Value real = null;
        for (int i = 0; i < range.count(); i++) {
            Value summand = value(bound.apply(i), term.body());
            if (Values.isReal(summand)) {
                real = real == null ? summand : Reals.combine(context, real, summand, Double::sum, term.span());
            } else {
                summands.add(Values.integer(context, summand, term.body().span()));
            }
        }
        if (real != null) {
            assert summands.isEmpty();
            return real;
        }
        return Value.Int.of(summands.isEmpty() ? Exprs.of(0) : sum(summands, term.span()));
    }

    /** A balanced tree, so that no walk of it goes deep. */
    private static Expr sum(List<Expr> summands, Span span) {
        int half = summands.size() / 2;
        return half == 0
                ? summands.get(0)
                : Exprs.binary(
                        Operator.ADD,
                        sum(summands.subList(0, half), span),
                        sum(summands.subList(half, summands.size()), span),
                        span);
    }
}
