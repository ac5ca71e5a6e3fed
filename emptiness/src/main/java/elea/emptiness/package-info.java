/**
 * The searches. Each returns the {@link elea.product.graph.Run} that it found, in the product's terms, or an empty
 * result if it has shown that there is none. One that cannot tell throws {@link elea.storage.Undecided}.
 */
@NullMarked
package elea.emptiness;

import org.jspecify.annotations.NullMarked;
