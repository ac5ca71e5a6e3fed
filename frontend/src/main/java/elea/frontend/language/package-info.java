/** Resolves the names of UPPAAL's expressions, functions and declarations, checks their types, and lowers them. */
@NullMarked
package elea.frontend.language;

import org.jspecify.annotations.NullMarked;
