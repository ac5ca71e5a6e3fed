/** Puts a timed run into the model's own names, and explains it. */
@NullMarked
package elea.engine.trace;

import org.jspecify.annotations.NullMarked;
