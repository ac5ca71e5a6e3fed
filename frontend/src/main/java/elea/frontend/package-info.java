/** Reads models and queries. */
@NullMarked
package elea.frontend;

import org.jspecify.annotations.NullMarked;
