package elea.frontend.tchecker;

import static elea.frontend.parsing.Tokens.span;

import elea.frontend.grammar.TCheckerParser;
import elea.frontend.grammar.TCheckerParser.FactorContext;
import elea.frontend.grammar.TCheckerParser.FormulaContext;
import elea.frontend.grammar.TCheckerParser.LiteralContext;
import elea.frontend.grammar.TCheckerParser.ProductContext;
import elea.frontend.grammar.TCheckerParser.ReferenceContext;
import elea.frontend.grammar.TCheckerParser.SumContext;
import elea.frontend.lowering.ClockSum;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Variable;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the formulas and terms of TChecker's attributes. */
final class FormulaReader {
    private final Namespace<Variable> globals;
    private final Map<String, Variable> locals;
    private int chain;

    FormulaReader(Namespace<Variable> globals, Map<String, Variable> locals) {
        this.globals = globals;
        this.locals = locals;
    }

    /** A guard or an invariant. */
    Condition guard(FormulaContext formula) {
        List<Condition> parts = new ArrayList<>();
        for (LiteralContext literal : formula.literal()) {
            Condition part = comparison(literal);
            if (literal.NOT().size() % 2 == 0) {
                parts.add(part);
            } else if (part instanceof Condition.ClockComparison) {
                parts.add(part.negate());
            } else {
                parts.add(Conditions.test(
                        Exprs.not(integers(part, "cannot be under this `!`, which makes a disjunction"))));
            }
        }
        return Conditions.all(parts);
    }

    /** The condition of an {@code if} or a {@code while}. */
    Expr test(FormulaContext formula) {
        return integers(guard(formula), "cannot be tested by `if` or `while`");
    }

    Expr term(FormulaContext formula) {
        return integer(sum(formula));
    }

    /** A term that may hold clocks. */
    ClockSum sum(FormulaContext formula) {
        LiteralContext literal = formula.literal(0);
        if (formula.getChildCount() > 1 || literal.getChildCount() > 1) {
            throw new InputException(
                    span(formula),
                    span(formula).quoted() + " is a condition, but a number is needed here",
                    "write `(if CONDITION then 1 else 0)`");
        }
        return sum(literal.sum(0));
    }

    Place place(ReferenceContext reference) {
        Span name = span(reference.NAME());
        Variable variable = locals.get(name.text());
        if (variable == null) {
            variable = globals.get(name);
        }
        int size = variable.cells().size();
        Place whole = new Place(variable, 0, List.of(), name);
        if (reference.formula() != null) {
            return Exprs.index(whole, new Place.Index(term(reference.formula()), 0, size - 1, 1), span(reference));
        }
        if (size > 1) {
            throw new InputException(
                    name,
                    name.quoted() + " is an array of " + size + " cells, and needs an index",
                    "write `" + name.text() + "[0]`");
        }
        return whole;
    }

    /** A literal without its negations. */
    private Condition comparison(LiteralContext literal) {
        List<SumContext> sides = literal.sum();
        if (sides.size() == 1) {
            FormulaContext enclosed = enclosed(sides.get(0));
            return enclosed != null ? guard(enclosed) : Conditions.test(integer(sum(sides.get(0))));
        }
        List<Condition> parts = new ArrayList<>();
        ClockSum left = sum(sides.get(0));
        for (int i = 1; i < sides.size(); i++) {
            Token symbol = literal.operators.get(i - 1);
            Operator operator = operator(symbol);
            if (i > 2 || (sides.size() > 2 && operator != Operator.LESS && operator != Operator.AT_MOST)) {
                throw new InputException(
                        span(symbol),
                        "a chain of comparisons has three terms, and only `<` and `<=`",
                        "join comparisons with `&&`");
            }
            ClockSum right = sum(sides.get(i));
            parts.add(compare(left, operator, right, span(sides.get(i - 1)).to(span(sides.get(i)))));
            left = right;
        }
        return Conditions.all(parts);
    }

    private static Condition compare(ClockSum left, Operator operator, ClockSum right, Span span) {
        Place clock = left.anyClock() != null ? left.anyClock() : right.anyClock();
        if (clock == null) {
            return Conditions.test(Exprs.binary(operator, left.offset(), right.offset(), span));
        }
        if (operator == Operator.NOT_EQUAL) {
            throw new InputException(
                    span,
                    "the clock " + clock.span().quoted() + " cannot be compared by `!=`",
                    "use one edge for `<` and one for `>`");
        }
        for (ClockSum side : List.of(left, right)) {
            Place own = side.anyClock();
            if (own != null && (side.plus() == null || !Exprs.is(side.offset(), 0))) {
                throw new InputException(
                        own.span(),
                        "a comparison cannot compute with the clock "
                                + own.span().quoted(),
                        "put `x` or `x - y` on one side, and the integers on the other");
            }
        }
        return left.compare(operator, right, span);
    }

    /** The formula that a sum consists of, if it is nothing but one pair of parentheses. */
    private static @Nullable FormulaContext enclosed(SumContext sum) {
        FactorContext factor = sum.product(0).factor(0);
        boolean alone = sum.getChildCount() == 1 && sum.product(0).getChildCount() == 1;
        return alone && factor.getStart().getType() == TCheckerParser.LEFT && factor.IF() == null
                ? factor.formula(0)
                : null;
    }

    private ClockSum sum(SumContext sum) {
        List<ProductContext> terms = sum.product();
        lengthen(terms.size() - 1, sum.getStart());
        ClockSum result = product(terms.get(0));
        for (int i = 1; i < terms.size(); i++) {
            boolean add = sum.operators.get(i - 1).getType() == TCheckerParser.PLUS;
            result = result.combine(
                    add, product(terms.get(i)), span(sum.getStart()).to(span(terms.get(i))));
        }
        chain -= terms.size() - 1;
        return result;
    }

    private ClockSum product(ProductContext product) {
        List<FactorContext> factors = product.factor();
        lengthen(factors.size() - 1, product.getStart());
        ClockSum result = factor(factors.get(0));
        for (int i = 1; i < factors.size(); i++) {
            Span span = span(product.getStart()).to(span(factors.get(i)));
            Operator operator = operator(product.operators.get(i - 1));
            result = ClockSum.of(Exprs.binary(operator, integer(result), integer(factor(factors.get(i))), span));
        }
        chain -= factors.size() - 1;
        return result;
    }

    private ClockSum factor(FactorContext factor) {
        boolean negated = factor.MINUS().size() % 2 == 1;
        if (factor.NUMBER() != null) {
            return ClockSum.of(Exprs.of(Tokens.number(factor.NUMBER().getSymbol(), negated)));
        }
        ClockSum value;
        if (factor.reference() != null) {
            Place place = place(factor.reference());
            value = place.variable().kind() == Variable.Kind.CLOCK
                    ? ClockSum.of(place)
                    : ClockSum.of(new Expr.Read(place));
        } else if (factor.IF() != null) {
            value = ClockSum.of(
                    Exprs.conditional(test(factor.formula(0)), term(factor.formula(1)), term(factor.formula(2))));
        } else {
            value = sum(factor.formula(0));
        }
        return negated ? ClockSum.of(Exprs.negate(integer(value), span(factor))) : value;
    }

    private void lengthen(int operators, Token start) {
        chain += operators;
        if (operators > 0) {
            Limit.OPERATOR_CHAIN.check(chain, span(start));
        }
    }

    private static Expr integer(ClockSum sum) {
        Place clock = sum.anyClock();
        if (clock != null) {
            throw new InputException(
                    clock.span(),
                    clock.span().quoted() + " is a clock, but an integer is needed here",
                    "a clock can only be compared in a guard or an invariant, or be assigned to a clock");
        }
        return sum.offset();
    }

    private static Expr integers(Condition condition, String complaint) {
        if (Conditions.firstTimed(condition) instanceof Condition.ClockComparison comparison) {
            Span clock = comparison.clock().span();
            throw new InputException(
                    clock, "the clock " + clock.quoted() + " " + complaint, "use one edge for each case");
        }
        return Conditions.value(condition);
    }

    private static Operator operator(Token symbol) {
        return switch (symbol.getType()) {
            case TCheckerParser.TIMES -> Operator.MULTIPLY;
            case TCheckerParser.DIVIDE -> Operator.DIVIDE;
            case TCheckerParser.REMAINDER -> Operator.REMAINDER;
            case TCheckerParser.EQUAL -> Operator.EQUAL;
            case TCheckerParser.NOT_EQUAL -> Operator.NOT_EQUAL;
            case TCheckerParser.LESS -> Operator.LESS;
            case TCheckerParser.AT_MOST -> Operator.AT_MOST;
            case TCheckerParser.AT_LEAST -> Operator.AT_LEAST;
            default -> Operator.GREATER;
        };
    }
}
