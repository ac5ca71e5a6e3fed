/** Reads automata in the Hanoi Omega-Automata format. */
@NullMarked
package elea.ltl.hoa;

import org.jspecify.annotations.NullMarked;
