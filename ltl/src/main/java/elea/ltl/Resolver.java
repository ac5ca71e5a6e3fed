package elea.ltl;

import elea.frontend.network.Relation;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import elea.ltl.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Gives the names in a formula their meaning, and expands its quantifiers. */
final class Resolver {

    /** In place of a constant for {@code ?}: its subformula becomes what it tends to as the constant grows. */
    static final int INFINITY = -1;

    private static final int MAX_SIZE = 200_000;

    private final Span place;
    private final int parameter;
    private final boolean strict;
    private int size;
    private int largestBound;

    /**
     * Prepares to resolve one property and its assumptions.
     *
     * @param parameter the constant for {@code ?}, whose bound is then strict or not as {@code strict} says
     */
    Resolver(Span place, int parameter, boolean strict) {
        this.place = place;
        this.parameter = parameter;
        this.strict = strict;
    }

    Formula resolve(Syntax syntax, Scope scope) {
        return syntax.accept(new Syntax.Visitor<Formula>() {
            @Override
            public Formula atom(Syntax.Atom atom) {
                return scope.atom(atom.span());
            }

            @Override
            public Formula apply(Syntax.Apply apply) {
                grow(apply.operands().size());
                TimeBound bound = apply.bound() == null ? null : bound(apply.bound(), apply.span(), scope);
                List<Formula> operands = new ArrayList<>();
                for (Syntax operand : apply.operands()) {
                    operands.add(operand.accept(this));
                }
                return bound != null && bound.constant() == INFINITY
                        ? limit(apply.connective(), operands, bound.relation().isUpperBound())
                        : new Formula.Apply(apply.connective(), operands, bound);
            }

            @Override
            public Formula quantified(Syntax.Quantified quantified) {
                List<Formula> operands = new ArrayList<>();
                for (Scope inner : bind(quantified, scope)) {
                    operands.add(resolve(quantified.body(), inner));
                }
                return new Formula.Apply(quantified.universal() ? Connective.AND : Connective.OR, operands, null);
            }
        });
    }

    /** As time diverges, a goal comes later than any bound if and only if it comes infinitely often. */
    private static Formula limit(Connective connective, List<Formula> operands, boolean upperBound) {
        if (upperBound) {
            return new Formula.Apply(connective, operands, null);
        }
        boolean existential = connective == Connective.FINALLY || connective == Connective.UNTIL;
        Connective outer = existential ? Connective.GLOBALLY : Connective.FINALLY;
        Connective inner = existential ? Connective.FINALLY : Connective.GLOBALLY;
        Formula goal = Formula.of(outer, Formula.of(inner, operands.get(operands.size() - 1)));
        return operands.size() == 1
                ? goal
                : Formula.of(existential ? Connective.AND : Connective.OR, Formula.of(outer, operands.get(0)), goal);
    }

    /** The largest constant of the time bounds that have been resolved, {@code ?} aside. */
    int largestBound() {
        return largestBound;
    }

    List<Scope> bind(Syntax.Quantified quantified, Scope scope) {
        List<Scope> scopes = scope.bind(quantified.variable(), quantified.type());
        grow(scopes.size());
        return scopes;
    }

    private void grow(int operands) {
        size += operands;
        if (size > MAX_SIZE) {
            throw new InputException(
                    place,
                    "the formula passes the size limit of 200,000 subformulas, with its quantifiers expanded",
                    "quantify over a smaller range, or split it into several formulas");
        }
    }

    private TimeBound bound(Syntax.Bound bound, Span subformula, Scope scope) {
        if (bound.isParameter()) {
            Relation relation = bound.relation().isUpperBound()
                    ? (strict ? Relation.LESS : Relation.AT_MOST)
                    : (strict ? Relation.GREATER : Relation.AT_LEAST);
            return new TimeBound(scope.describe(subformula), relation, parameter);
        }
        int constant = scope.constant(bound.constant());
        if (constant < 0) {
            throw new InputException(
                    bound.constant(), "the time bound " + constant + " is negative", "use a natural number");
        }
        Limit.CLOCK_CONSTANT.check(constant, bound.constant());
        largestBound = Math.max(largestBound, constant);
        return new TimeBound(scope.describe(subformula), bound.relation(), constant);
    }
}
