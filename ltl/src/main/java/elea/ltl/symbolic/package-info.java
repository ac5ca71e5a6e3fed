/** Automata under construction, with decision diagrams on their edges, and the reductions that shrink them. */
@NullMarked
package elea.ltl.symbolic;

import org.jspecify.annotations.NullMarked;
