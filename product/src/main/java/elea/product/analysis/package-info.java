/** What the text of a network tells about its clocks, before any search. */
@NullMarked
package elea.product.analysis;

import org.jspecify.annotations.NullMarked;
