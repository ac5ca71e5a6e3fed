/** Answers UPPAAL's queries. */
@NullMarked
package elea.engine.query;

import org.jspecify.annotations.NullMarked;
