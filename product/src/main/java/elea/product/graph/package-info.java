/** Zone graphs behind the narrow interface that the searches see, and the layers that change them. */
@NullMarked
package elea.product.graph;

import org.jspecify.annotations.NullMarked;
