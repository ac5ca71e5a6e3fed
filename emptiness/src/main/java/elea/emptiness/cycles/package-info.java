/** What the components of an explored graph say about its accepting runs. */
@NullMarked
package elea.emptiness.cycles;

import org.jspecify.annotations.NullMarked;
