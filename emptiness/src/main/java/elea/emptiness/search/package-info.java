/** The searches that can prove that there is no run. */
@NullMarked
package elea.emptiness.search;

import org.jspecify.annotations.NullMarked;
