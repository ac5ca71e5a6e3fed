/** Where searches keep their states. A stored state is a <em>node</em>, numbered from 0 as it is found. */
@NullMarked
package elea.emptiness.store;

import org.jspecify.annotations.NullMarked;
