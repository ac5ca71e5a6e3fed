/** The typed network of timed automata that every format is read into. All of it is immutable. */
@NullMarked
package elea.frontend.network;

import org.jspecify.annotations.NullMarked;
