/** Guesses at a run, and how they take turns with a complete search. */
@NullMarked
package elea.emptiness.portfolio;

import org.jspecify.annotations.NullMarked;
