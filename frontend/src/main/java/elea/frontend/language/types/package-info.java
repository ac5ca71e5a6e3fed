/** UPPAAL's types with their bounds evaluated, and the cells that they take. */
@NullMarked
package elea.frontend.language.types;

import org.jspecify.annotations.NullMarked;
