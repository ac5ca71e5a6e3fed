/** Writes automata in the formats of other tools. */
@NullMarked
package elea.ltl.print;

import org.jspecify.annotations.NullMarked;
