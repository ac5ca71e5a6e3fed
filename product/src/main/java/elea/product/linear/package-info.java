/** Exact solutions of linear inequalities over the rationals. */
@NullMarked
package elea.product.linear;

import org.jspecify.annotations.NullMarked;
