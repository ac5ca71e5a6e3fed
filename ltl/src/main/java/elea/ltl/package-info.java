/** From the text of a property to an automaton of the runs that break it. */
@NullMarked
package elea.ltl;

import org.jspecify.annotations.NullMarked;
