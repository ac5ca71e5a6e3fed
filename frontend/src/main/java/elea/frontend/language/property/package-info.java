/** Reads the queries and the LTL atoms of a model of any format. */
@NullMarked
package elea.frontend.language.property;

import org.jspecify.annotations.NullMarked;
