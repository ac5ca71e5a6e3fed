/** Depth-first search on the control graphs of automata and processes. */
@NullMarked
package elea.ltl.graph;

import org.jspecify.annotations.NullMarked;
