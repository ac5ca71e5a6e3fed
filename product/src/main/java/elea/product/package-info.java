/**
 * The product of a network and a Büchi automaton, as one timed automaton whose locations are built on demand. A
 * <em>location</em> here is a whole discrete state, named by an int.
 */
@NullMarked
package elea.product;

import org.jspecify.annotations.NullMarked;
