/** Guards, updates and atoms as flat code that runs directly on a bit-packed discrete state. */
@NullMarked
package elea.product.code;

import org.jspecify.annotations.NullMarked;
