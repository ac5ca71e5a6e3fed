/** Reads the text of a formula, before its names are resolved. */
@NullMarked
package elea.ltl.syntax;

import org.jspecify.annotations.NullMarked;
