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
        if (syntax instanceof Syntax.Quantified quantified) {
            scan(quantified.body(), polarity);
        } else if (syntax instanceof Syntax.Apply apply) {
            for (int i = 0; i < apply.operands().size(); i++) {
                if (apply.bound() != null && i == apply.operands().size() - 1) {
                    add(apply.bound(), apply.connective(), polarity);
                }
                int sign =
                        switch (apply.connective()) {
                            case NOT -> -1;
                            case IMPLIES -> i == 0 ? -1 : 1;
                            case IFF, XOR -> 0;
                            default -> 1;
                        };
                scan(apply.operands().get(i), polarity * sign);
            }
        }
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
