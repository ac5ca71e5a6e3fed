/** Büchi automata with generalized acceptance on their edges. */
@NullMarked
package elea.ltl.automaton;

import org.jspecify.annotations.NullMarked;
