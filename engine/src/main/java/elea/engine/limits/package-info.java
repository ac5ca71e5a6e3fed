/** The limits of work that has no budget: reading input, translating it, and writing output. */
@NullMarked
package elea.engine.limits;

import org.jspecify.annotations.NullMarked;
