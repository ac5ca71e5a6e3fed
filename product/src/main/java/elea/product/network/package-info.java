/** The steps of a network of timed automata. */
@NullMarked
package elea.product.network;

import org.jspecify.annotations.NullMarked;
