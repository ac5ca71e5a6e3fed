package elea.ltl;

import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import elea.ltl.syntax.Syntax;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The time bounds that some formulas contain. */
final class Bounds {
    private @Nullable Span first;
    private Specification.@Nullable Parameter parameter;

    Optional<Span> first() {
        return Optional.ofNullable(first);
    }

    Optional<Specification.Parameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    /**
     * Adds the bounds of a formula.
     *
     * @param polarity 1 if the whole gets easier when this part does, -1 if it gets harder, and 0 if it may do both
     */
    void scan(Syntax syntax, int polarity) {
        syntax.accept(new Syntax.Visitor<Void>() {
            @Override
            public Void atom(Syntax.Atom atom) {
                return null;
            }

            @Override
            public Void apply(Syntax.Apply apply) {
                for (int i = 0; i < apply.operands().size(); i++) {
                    if (apply.bound() != null && i == apply.operands().size() - 1) {
                        add(apply.bound(), apply.connective(), polarity);
                    }
                    scan(apply.operands().get(i), polarity * sign(apply.connective(), i));
                }
                return null;
            }

            @Override
            public Void quantified(Syntax.Quantified quantified) {
                quantified.body().accept(this);
                return null;
            }
        });
    }

    private static int sign(Connective connective, int operand) {
        return switch (connective) {
            case NOT -> -1;
            case IMPLIES -> operand == 0 ? -1 : 1;
            case IFF, XOR -> 0;
            case AND, OR, NEXT, FINALLY, GLOBALLY, UNTIL, RELEASE, WEAK_UNTIL, STRONG_RELEASE -> 1;
        };
    }

    private void add(Syntax.Bound bound, Connective connective, int polarity) {
        first = first == null ? bound.span() : first;
        if (!bound.isParameter()) {
            return;
        }
        if (parameter != null) {
            throw new InputException(bound.constant(), "only one bound may be `?`", "give the others a constant");
        }
        if (polarity == 0) {
            throw new InputException(
                    bound.constant(),
                    "a bound under `<->` or `xor` has no tightest value, since it counts both ways",
                    "ask for each direction on its own, with `->`");
        }
        boolean upper = bound.relation().isUpperBound();
        boolean existential = connective == Connective.FINALLY || connective == Connective.UNTIL;
        parameter = new Specification.Parameter(bound.constant(), upper, (upper == existential) == (polarity > 0));
    }
}
