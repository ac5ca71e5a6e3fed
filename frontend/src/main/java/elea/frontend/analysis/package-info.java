/** Tells what the lowered code of a network reads, which values it has and whether it may fault, without a search. */
@NullMarked
package elea.frontend.analysis;

import org.jspecify.annotations.NullMarked;
