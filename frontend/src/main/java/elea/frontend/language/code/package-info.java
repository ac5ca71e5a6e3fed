/** Checks the names and types in UPPAAL's expressions and functions, and lowers them to a network's code. */
@NullMarked
package elea.frontend.language.code;

import org.jspecify.annotations.NullMarked;
