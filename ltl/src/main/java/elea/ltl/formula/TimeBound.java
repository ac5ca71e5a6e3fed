package elea.ltl.formula;

import elea.frontend.network.Relation;

/**
 * The bound of a subformula such as {@code F[<=5] done}.
 *
 * @param text the whole subformula as the user wrote it, with the values of the quantifiers around it
 */
public record TimeBound(String text, Relation relation, int constant) {}
