/** Exact reasoning about one run: whether its loop can repeat for ever, and with which delays. */
@NullMarked
package elea.product.timing;

import org.jspecify.annotations.NullMarked;
