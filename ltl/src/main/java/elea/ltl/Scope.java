package elea.ltl;

import elea.frontend.source.Span;
import elea.ltl.formula.Formula;
import java.util.List;

/** What the atoms, constants and types in a part of a formula mean. */
interface Scope {
    Formula atom(Span text);

    int constant(Span text);

    /** One scope for each value of a quantifier's variable. */
    List<Scope> bind(Span variable, Span type);

    /** The values of the quantifiers' variables, such as {@code i = 2, j = 1}; empty outside all quantifiers. */
    String binding();

    /** The text of a part of the formula, with the values that its variables have here. */
    default String describe(Span part) {
        return binding().isEmpty() ? part.text() : part.text() + " with " + binding();
    }
}
