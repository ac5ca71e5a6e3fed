/** Formulas with their atoms numbered and their quantifiers expanded. */
@NullMarked
package elea.ltl.formula;

import org.jspecify.annotations.NullMarked;
