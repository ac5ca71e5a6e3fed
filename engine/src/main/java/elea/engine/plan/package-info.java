/** Chooses the abstraction and the search for a question, refuses unsound choices, and keeps the limits. */
@NullMarked
package elea.engine.plan;

import org.jspecify.annotations.NullMarked;
