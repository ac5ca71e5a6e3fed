/** The truth of a formula's parts along one run, and why the whole fails there. */
@NullMarked
package elea.ltl.explain;

import org.jspecify.annotations.NullMarked;
