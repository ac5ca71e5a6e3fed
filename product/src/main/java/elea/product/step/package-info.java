/** The seam between a modelling language and all that follows: the steps of a packed state, and their labels. */
@NullMarked
package elea.product.step;

import org.jspecify.annotations.NullMarked;
