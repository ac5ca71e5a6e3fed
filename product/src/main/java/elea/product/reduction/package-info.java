/** Reductions: the steps of a model, changed so that a search meets fewer states. */
@NullMarked
package elea.product.reduction;

import org.jspecify.annotations.NullMarked;
