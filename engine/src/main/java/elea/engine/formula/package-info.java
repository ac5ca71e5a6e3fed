/** Checks properties of runs: formulas, automata and accepting labels. */
@NullMarked
package elea.engine.formula;

import org.jspecify.annotations.NullMarked;
