/** Rewrites a formula, and expands it into an automaton. */
@NullMarked
package elea.ltl.tableau;

import org.jspecify.annotations.NullMarked;
