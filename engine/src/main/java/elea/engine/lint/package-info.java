/** Finds the flaws of a model itself. */
@NullMarked
package elea.engine.lint;

import org.jspecify.annotations.NullMarked;
