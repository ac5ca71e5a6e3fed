/** Files that Elea writes for the user. */
@NullMarked
package elea.engine.output;

import org.jspecify.annotations.NullMarked;
